import * as v from 'valibot';
import { type FieldValue, type FieldValues, isBlank } from '../contract/fields';
import type { PluginRecord } from '../contract/plugin';
import { hostsInValues, isHostAllowed } from '../urls/hosts';
import { digest } from './digest';
import type { Choices } from './engine-choices';
import { defineStore } from './storage/store';

// A secret is bound to the hosts that its owner had when it was entered, and is withheld while the owner has another.
// That is checked where a secret is handed over, so it holds however the host came: by an update, a file or a command.

const bindingSchema = v.object({
  hosts: v.array(v.string()),
  /** It was entered before the address that its owner needs, so the first one that the user types is its own. */
  awaitsAddress: v.optional(v.boolean()),
});
export type Binding = v.InferOutput<typeof bindingSchema>;

/** By the owner's id, and then by `markOf`. A secret that comes back, as after an Undo, finds its hosts again. */
export const secretHostsStore = defineStore({
  key: 'secret-hosts',
  mayLose: 'nothing',
  schema: v.record(v.string(), v.record(v.string(), bindingSchema)),
});

const LOGIN = /(?<=[a-z\d]:\/\/)[^\s/?#"]+@/gi;

/** Turns `https://name:password@host` into `https://host`. */
export function withoutLogin(value: FieldValue): FieldValue {
  return typeof value === 'string' ? value.replace(LOGIN, '') : value.map((item) => item.replace(LOGIN, ''));
}

export const hasLogin = (value: FieldValue) => String(withoutLogin(value)) !== String(value);

export const markOf = (key: string, value: FieldValue | undefined) => `${key} ${digest(value ?? '')}`;

/** All that decides where an owner's secrets can go. */
export interface Owners {
  installed: readonly PluginRecord[];
  choices: Record<string, Choices>;
  secrets: Record<string, FieldValues>;
}

/** An owner's secrets by key. An address with a login counts as one, whatever field it was typed into. */
export function secretsOf(id: string, { choices, secrets }: Omit<Owners, 'installed'>): [string, FieldValue][] {
  const logins = Object.entries(choices[id]?.values ?? {}).filter(([, value]) => hasLogin(value));
  return [...logins, ...Object.entries(secrets[id] ?? {})].filter(([, value]) => !isBlank(value));
}

export const typedHosts = (id: string, { choices, secrets }: Owners) =>
  hostsInValues({ ...choices[id]?.values, ...secrets[id] });

/**
 * The hosts that an owner's own code can contact, or with `wanted` those that it asks for. A built-in's own hosts are
 * not counted, since its code sends a key to one provider alone.
 */
export function ownHostsOf(id: string, owners: Owners, which: 'hosts' | 'wanted' = 'hosts'): string[] {
  const record = owners.installed.find(({ parts }) =>
    parts.some((part) => part.id === id && (part.settings.length > 0 || part.kind === 'transport')),
  );
  const own = record ? [...record.hosts, ...record[which]] : [];
  // Where all sites are asked for, one that is approved singly is nothing new.
  const allowed = record && !record.wanted.includes('*') ? (owners.choices[id]?.extraHosts ?? []) : [];
  const all = record?.wanted.includes('*') ? ['*'] : [];
  return [...new Set([...own, ...all, ...allowed, ...typedHosts(id, owners)])];
}

/** The hosts to which an owner's secrets can go. A plugin's transport sees every request, so its hosts count too. */
export function reachOf(id: string, owners: Owners, which: 'hosts' | 'wanted' = 'hosts'): string[] {
  const transport = owners.choices[id]?.transport;
  return [...new Set([id, ...(transport ? [transport] : [])].flatMap((one) => ownHostsOf(one, owners, which)))];
}

/** Those of `reach` for which the secret was not entered. All sites do not stand for an address that is typed later. */
export function newHosts({ hosts }: Binding, reach: readonly string[]): string[] {
  const named = hosts.filter((host) => host !== '*');
  return reach.filter((host) => !hosts.includes(host) && !isHostAllowed(host, named));
}
