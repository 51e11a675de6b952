import { plain } from '../clean-text';
import { pluginFolders } from '../host/plugin-folders';
import { readSnowChoices, snowConfigPath } from '../host/snow-config';
import { changeHeadless } from '../link/known-offer';
import { allowDirect, needsProxy } from '../link/proxy-rule';
import type { FolderPluginStatus } from '../protocol/calls';
import { shellWord } from '../shell-word';
import { UsageError } from './usage';
import { readSecret } from './user-input';

const hostList = (hosts: string[]) => hosts.map((host) => (host === '*' ? 'every site' : host)).join(', ');

function describe({ name, path, ids, approved, awaiting, error, isWaiting }: FolderPluginStatus): string {
  const lines = [
    `${name} (${path})`,
    ids.length > 0 && `Supplies: ${ids.join(', ')}`,
    approved.length > 0 && `May contact: ${hostList(approved)}`,
    awaiting.length > 0 && `Asks for: ${hostList(awaiting)}`,
    (isWaiting || awaiting.length > 0) && `To approve it: sheaf approve ${shellWord(name)}`,
    error && `Error: ${error}`,
  ];
  return lines.flatMap((line) => (line ? plain(line) : [])).join('\n  ');
}

export async function plugins(): Promise<void> {
  const found = await changeHeadless((extension) => extension.call('folderPlugins', null));
  if (found.length > 0) console.log(found.map(describe).join('\n\n'));
  else console.log(`There is no plugin in:\n  ${pluginFolders().join('\n  ')}`);
}

export async function approve(name: string, hosts: string[]): Promise<void> {
  const approved = await changeHeadless((extension) => extension.call('approve', { name, hosts }));
  console.log(plain(`${name} is approved, and may contact ${hostList(approved) || 'no site'}.`));
}

/** As `user:password@host:port` or `host:port:user:password`. A user name alone may be a token. */
const HAS_LOGIN = /@|:\d+:/;

type ProxyOptions = { none?: boolean; direct?: boolean };

export function proxyChoice(urls: string[], { none, direct = false }: ProxyOptions) {
  if (urls.some((address) => HAS_LOGIN.test(address.replace(/^(\w+:\/\/)?\[[\da-f:.]+\]/i, 'host')))) {
    throw new UsageError(
      'A login is not taken as an argument, which other users and the shell\'s history can see. Run "sheaf proxy -", and enter the whole address there or pipe it in. Nothing was changed.',
    );
  }
  const choices = [urls.length > 0, none, direct].filter(Boolean).length;
  if (choices > 1) throw new UsageError('Give only one of: addresses, --none and --direct.');
  return { addresses: choices > 0 ? urls : null, direct };
}

export async function proxy(urls: string[], options: ProxyOptions): Promise<void> {
  const { addresses, direct } = proxyChoice(urls, options);
  const piped = addresses?.includes('-') ? (await readSecret('Proxy')).split(/\s*\n\s*/) : [];
  const wanted = addresses?.flatMap((address) => (address === '-' ? piped : address)) ?? null;
  const saved = await changeHeadless((extension) => extension.call('proxies', wanted));
  if (wanted) allowDirect(direct);
  const without = needsProxy()
    ? 'Your own browser has proxies, so callers are refused whenever it cannot serve them. "sheaf proxy --direct" lets them go direct.'
    : 'It searches and reads direct.';
  console.log(saved.join('\n') || `The headless browser uses no proxy. ${without}`);
}

export async function importSnow(): Promise<void> {
  const choices = readSnowChoices();
  if (!choices) throw new Error(`There is no ${snowConfigPath()}.`);
  if ('error' in choices) throw new Error(choices.error);
  const done = await changeHeadless((extension) => extension.call('takeOverSnow', choices));
  console.log(done.map(plain).join('\n') || 'It names no engine and no proxy.');
}
