import type { ExtensionCalls } from '../../companion/protocol/calls';
import type { Handlers } from '../../contract/peer';
import { choicesStore, saveChoices } from '../../settings/engine-choices';
import { addProxy, proxiesStore, removeProxy } from '../../settings/proxies';
import { parseProxy } from '../../settings/proxy-address';
import { webUrl } from '../../urls/hosts';
import { isHeadless } from '../connections';
import { loadCatalogue } from '../engines';
import { approveFromFolder, folderPlugins } from './folder-plugins';
import { importBackup } from './headless-backup';
import { setUpEngines } from './headless-engines';
import { changeRules } from './headless-rules';
import { applySnowChoices } from './snow-takeover';

function readHost(text: string): string {
  if (text === '*') return text;
  const [, below = '', rest = ''] = /^(\*\.)?(.*)$/s.exec(text) ?? [];
  const host = rest.includes('*') ? undefined : webUrl(rest.includes('://') ? rest : `http://${rest}`)?.hostname;
  if (!host) throw new Error(`"${text}" is not a host. Write one as example.org or *.example.org.`);
  return below + host;
}

/** The name is a plugin's, its path, or the id of an engine. */
async function approve(request: { name: string; hosts: string[] }): Promise<string[]> {
  const { name } = request;
  const hosts = request.hosts.map(readHost);
  const named = (await folderPlugins()).filter((plugin) => [plugin.name, plugin.path, ...plugin.ids].includes(name));
  if (named.length > 1)
    throw new Error(`"${name}" could be ${named.map(({ path }) => path).join(' or ')}. Give the path.`);
  if (named[0]) return approveFromFolder(named[0].path, hosts.length > 0 ? hosts : undefined);

  const engine = (await loadCatalogue()).engines.find(({ id }) => id === name);
  if (!engine) throw new Error(`There is no plugin or engine named "${name}". "sheaf plugins" lists the plugins.`);
  const extraHosts = [...new Set([...((await choicesStore.get())[name]?.extraHosts ?? []), ...hosts])];
  await saveChoices(name, { extraHosts });
  return [...engine.hosts, ...extraHosts];
}

async function proxies(addresses: string[] | null): Promise<string[]> {
  if (addresses) {
    // The new ones come first, so that no search meanwhile finds the list empty.
    const kept: string[] = [];
    for (const proxy of addresses.map(parseProxy)) kept.push(await addProxy(proxy));
    for (const { id } of (await proxiesStore.get()).list) if (!kept.includes(id)) await removeProxy(id);
  }
  return (await proxiesStore.get()).list.map(({ address }) => address);
}

function headlessOnly<Argument, Value>(handler: (argument: Argument) => Value): (argument: Argument) => Value {
  return (argument) => {
    if (!isHeadless()) throw new Error("In your own browser this is done in Sheaf's options, not from outside.");
    return handler(argument);
  };
}

/** What the options page does for the user's own browser. */
export const headlessCommands: Handlers<
  Pick<
    ExtensionCalls,
    'folderPlugins' | 'approve' | 'takeOverSnow' | 'proxies' | 'setUpEngines' | 'rules' | 'importBackup'
  >
> = {
  folderPlugins: headlessOnly(folderPlugins),
  approve: headlessOnly(approve),
  takeOverSnow: headlessOnly(applySnowChoices),
  proxies: headlessOnly(proxies),
  setUpEngines: headlessOnly(setUpEngines),
  rules: headlessOnly(changeRules),
  importBackup: headlessOnly(importBackup),
};
