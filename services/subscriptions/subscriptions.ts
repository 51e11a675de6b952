import { EngineError, messageOf } from '../../contract/outcome';
import { inEnglish, PhraseError, phrase, toErrorData } from '../../contract/phrase';
import { fileText } from '../../decoding/file-text';
import type { KeptList } from '../../settings/rule-lists';
import { webUrl } from '../../urls/hosts';
import { withContext } from '../engines';
import { mayBePrivate, stayAwake } from '../worker';

const TIMEOUT_MS = 60_000;
const HOUR_MS = 3_600_000;

/** Reading a long list takes a moment, which should not be the search's. */
const REFRESH_AFTER_MS = 5000;

type Indexed = KeptList & { index: unknown };

/** What differs between lists of rules and lists of bangs. */
export interface ListKind<List extends Indexed> {
  owner: { id: string; name: string };
  store: { get(): Promise<{ lists: List[] }> };
  emptyIndex: List['index'];
  change(change: (lists: List[]) => List[]): Promise<void>;
  /** Throws if none of the text can be used. */
  compile(text: string, name: string): Partial<List>;
}

const refreshing = new Set<string>();

async function download(url: string, owner: { id: string; name: string; hosts: string[] }): Promise<string> {
  const signal = AbortSignal.timeout(TIMEOUT_MS);
  try {
    const { status, body } = await withContext(owner, signal, (context) => context.fetch({ url }));
    if (status !== 200) throw new PhraseError(phrase('The server answered with HTTP {status}.', { status }));
    return fileText(body);
  } catch (error) {
    throw signal.aborted ? new Error('The server did not answer within a minute.') : error;
  }
}

/** A failure keeps what the list had, and is recorded beside it. */
export async function refreshList<List extends Indexed>(
  kind: ListKind<List>,
  id: string,
  allow: string[] = [],
): Promise<void> {
  const { name = '', subscription } = (await kind.store.get()).lists.find((list) => list.id === id) ?? {};
  if (!subscription) return;
  const { url } = subscription;
  const checked = { url, hosts: [...new Set([...subscription.hosts, ...allow])], checkedAt: Date.now(), wanted: [] };
  const save = (changes: object) =>
    kind.change((lists) => lists.map((list) => (list.id === id ? { ...list, ...changes } : list)));
  const release = stayAwake();
  try {
    const text = await download(url, { ...kind.owner, hosts: checked.hosts });
    await save({ ...kind.compile(text, name), subscription: checked });
  } catch (error) {
    const wanted = error instanceof EngineError && error.remedy?.kind === 'allow' ? error.remedy.hosts : [];
    await save({
      subscription: { ...checked, wanted, error: messageOf(error), phrase: toErrorData(error).phrase },
    });
  } finally {
    release();
  }
}

export async function subscribe<List extends Indexed>(
  kind: ListKind<List>,
  address: string,
  name?: string,
): Promise<void> {
  const url = webUrl(address);
  if (!url) throw new Error('The address must start with http:// or https://.');
  if (url.username) throw new Error('Take the user name and password out of the address.');
  const list: Indexed = {
    id: crypto.randomUUID(),
    name: name ?? url.hostname + url.pathname.replace(/.*\//, '/'),
    off: false,
    index: kind.emptyIndex,
    count: 0,
    problems: [],
    problemCount: 0,
    updatedAt: 0,
    subscription: { url: url.href, hosts: [url.hostname], checkedAt: 0, wanted: [] },
  };
  await kind.change((lists) => {
    if (lists.some(({ subscription }) => subscription?.url === url.href))
      throw new Error('You already subscribe to that list.');
    return [...lists, list as List];
  });
  await refreshList(kind, list.id);
}

/** For an address that the user did not type here. Its row offers to allow the host, and until then nothing is fetched. */
export function awaitingSubscription({ href, hostname }: URL): KeptList['subscription'] {
  const reason = phrase('It is not fetched until you allow {host}.', { host: hostname });
  return { url: href, hosts: [], checkedAt: 0, wanted: [hostname], error: inEnglish(reason), phrase: reason };
}

/** After a day, or an hour if the last try failed. A clock that was set back counts too. */
function isDue({ off, subscription }: KeptList): boolean {
  if (off || !subscription) return false;
  if (subscription.hosts.length === 0 && subscription.wanted.length > 0) return false;
  return Math.abs(Date.now() - subscription.checkedAt) > (subscription.error ? 1 : 24) * HOUR_MS;
}

/** Only a search leads to a refresh, so an idle browser makes no request and keeps no timer. */
export function refreshDueSoon<List extends Indexed>(kind: ListKind<List>, lists: List[]): void {
  if (refreshing.has(kind.owner.id) || mayBePrivate() || !lists.some(isDue)) return;
  refreshing.add(kind.owner.id);
  setTimeout(async () => {
    // A save that fails leaves the list due, and the next search tries again.
    for (const { id } of (await kind.store.get()).lists.filter(isDue)) await refreshList(kind, id).catch(() => {});
    refreshing.delete(kind.owner.id);
  }, REFRESH_AFTER_MS);
}
