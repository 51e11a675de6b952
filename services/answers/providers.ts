import { ANSWER_PROVIDERS } from '../../contract/answer';
import { DEFAULT_TIMEOUT_MS } from '../../contract/limits';
import { PhraseError } from '../../contract/phrase';
import type { fetchForAnswer } from '../../messages/answers';
import { checkStatus } from '../../reading/status';
import { choiceName, generalStore } from '../../settings/general';
import { withContext } from '../engines';
import { shortTermStorage } from '../worker';

const KEY = 'answer-replies';
const MOST_KEPT = 20;

/** Answers are cached, so that Back, Reload or converting another amount makes no request. */
type Kept = { url: string; text: string | null; until: number }[];

export async function forgetReply({ url, isPrivate }: { url: string; isPrivate: boolean }): Promise<void> {
  const storage = shortTermStorage(isPrivate);
  const kept = ((await storage.get(KEY))[KEY] ?? []) as Kept;
  await storage.set({ [KEY]: kept.filter((reply) => reply.url !== url) });
}

export async function askProvider({
  id,
  url,
  isPrivate,
}: Parameters<typeof fetchForAnswer>[0]): Promise<string | null> {
  const provider = ANSWER_PROVIDERS[id];
  const general = await generalStore.get();
  if (!provider || !general.answers || general[choiceName(id)] !== 'allowed')
    throw new PhraseError('This answer’s provider has not been allowed.');

  const storage = shortTermStorage(isPrivate);
  const kept = (((await storage.get(KEY))[KEY] ?? []) as Kept).filter(({ until }) => until > Date.now());
  const known = kept.find((reply) => reply.url === url);
  if (known) return known.text;

  const owner = { id: `answer-${id}`, name: provider.name, hosts: provider.hosts };
  const response = await withContext(owner, AbortSignal.timeout(DEFAULT_TIMEOUT_MS), (context) =>
    context.fetch({ url }),
  );
  if (response.status !== 404) checkStatus(response);
  const text = response.status === 404 ? null : response.text;
  const reply = { url, text, until: Date.now() + provider.keptMinutes * 60_000 };
  await storage.set({ [KEY]: [...kept, reply].slice(-MOST_KEPT) }).catch(() => {});
  return text;
}
