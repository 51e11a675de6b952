import delay from 'delay';
import browser from 'webextension-polyfill';
import { PhraseError, phrase } from '../../contract/phrase';
import {
  canRead,
  hasSecondCopy,
  REPAIR_MESSAGE,
  repairHere,
  STATE_KEY,
  type StorageState,
  storageState,
  WAKING_KEY,
} from './storage-state';

const POLL_MS = 25;
const ASK_AGAIN_MS = 1000;
const LONGEST_REPAIR_MS = 20_000;

async function askFromPrivateWindow(signal: AbortSignal): Promise<StorageState | undefined> {
  let state = await storageState();
  if (state?.kind === 'torn') return state;
  await browser.storage.session.remove(STATE_KEY);
  await browser.storage.local.set({ [WAKING_KEY]: crypto.randomUUID() });
  do {
    await delay(POLL_MS);
    state = await storageState();
  } while (!state && !signal.aborted);
  return state;
}

/** A message that is sent while a new build's worker takes over from the old one is never answered, so it is repeated. */
async function askWorker(signal: AbortSignal): Promise<StorageState | undefined> {
  const answers: Promise<StorageState | undefined>[] = [];
  while (!signal.aborted) {
    answers.push(browser.runtime.sendMessage(REPAIR_MESSAGE));
    const state = await Promise.race([...answers, delay(ASK_AGAIN_MS, { value: 'silence' as const })]);
    if (state !== 'silence') return state;
  }
  return undefined;
}

function ask(signal: AbortSignal): Promise<StorageState | undefined> {
  if (repairHere) return repairHere();
  if (!import.meta.env.FIREFOX && browser.extension.inIncognitoContext) return askFromPrivateWindow(signal);
  return askWorker(signal);
}

/** Has the worker put back what storage has lost, and make it fit for writing. Rejects if it still cannot be read. */
export async function requestRepair(): Promise<void> {
  if (!hasSecondCopy()) return;
  const signal = AbortSignal.timeout(LONGEST_REPAIR_MS);
  const timedOut = new Promise<undefined>((resolve) => signal.addEventListener('abort', () => resolve(undefined)));
  const state = await Promise.race([ask(signal), timedOut]);
  if (!state) throw new PhraseError(phrase('Sheaf could not check its stored settings. Restart the browser.'));
  if (!canRead(state))
    throw new PhraseError(phrase('Sheaf cannot read its stored settings: {cause}', { cause: state.cause ?? '' }));
}
