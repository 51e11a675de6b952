import type { CustomSite } from '../../contract/custom-site';
import type { FieldValues } from '../../contract/fields';
import type { Choices } from '../../settings/engine-choices';
import { hostsInValues, webUrl } from '../../urls/hosts';

/** The stores that say where an engine's secrets are sent. */
export interface EngineSettings {
  choices: Record<string, Choices>;
  secrets: Record<string, FieldValues>;
  sites: readonly CustomSite[];
}

/** Every address that was typed for an engine, as one text to compare. Another port or scheme is another address. */
export function addressesOf(id: string, { choices, secrets, sites }: EngineSettings): string {
  const site = sites.find((known) => known.id === id);
  const values = { ...choices[id]?.values, ...secrets[id], ...(site && { address: site.address }) };
  const typed = Object.values(values).flatMap((value) => String(value).match(/https?:\/\/[^\s"',\\]+/gi) ?? []);
  const all = [...typed.map((url) => webUrl(url)?.origin), ...hostsInValues(values), ...(site?.moreHosts ?? [])];
  return [...new Set(all)].sort().join(' ');
}

/** Whether what an engine was trusted with under the first settings could reach someone else under the second. */
export function hasMoved(id: string, from: EngineSettings, to: EngineSettings): boolean {
  const isNew = (host: string) => !from.choices[id]?.extraHosts?.includes(host);
  return addressesOf(id, from) !== addressesOf(id, to) || (to.choices[id]?.extraHosts ?? []).some(isNew);
}
