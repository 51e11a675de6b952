import delay from 'delay';
import pLimit from 'p-limit';
import browser from 'webextension-polyfill';
import { PhraseError, phrase } from '../../contract/phrase';
import {
  acceptWaiting,
  getWaitingPlugins,
  joinSync,
  leaveSync,
  previewJoin,
  syncNow,
  undoSync,
} from '../../messages/sync';
import { transact } from '../../settings/storage/transaction';
import { routesOf, syncStore } from '../../settings/sync';
import { isAtWork, stayAwake } from '../worker';
import { PARTS } from './parts';
import { accept, join, leave, type Occasion, pluginsToReview, preview, syncAll, undoLatest } from './rounds';
import { forgetOldWaysBack } from './way-back';

const TIMER = 'sync';
const EVERY_MINUTES = 5;
/** Stands for an edit that is not uploaded yet, and wakes a worker that was stopped before it could be. */
const REMINDER = 'sync-edit';
/** Edits come in bursts, and the browser's sync allows one write in two seconds. */
const AFTER_CHANGE_MS = 3000;
const SEARCH_WAIT_MS = 500;
const MOST_SEARCH_WAITS = 60;

const queue = pLimit(1);
let isRoundComing = false;

function inTurn<Value>(work: () => Promise<Value>): Promise<Value> {
  const release = stayAwake();
  return queue(work).finally(release);
}

async function isOn(): Promise<boolean> {
  return routesOf(await syncStore.get()).length > 0;
}

async function setTimer(): Promise<void> {
  if (!(await isOn())) await Promise.all([TIMER, REMINDER].map((name) => browser.alarms.clear(name)));
  else if (!(await browser.alarms.get(TIMER))) await browser.alarms.create(TIMER, { periodInMinutes: EVERY_MINUTES });
}

async function searchesEnded(): Promise<void> {
  for (let waits = 0; waits < MOST_SEARCH_WAITS && isAtWork(); waits++) await delay(SEARCH_WAIT_MS);
}

async function syncSoon(occasion: Occasion): Promise<void> {
  if (!(await isOn()) || (occasion === 'change' && isRoundComing)) return;
  if (occasion === 'change') {
    isRoundComing = true;
    await browser.alarms.create(REMINDER, { delayInMinutes: 1 });
  }
  // The waiting is done outside the queue, so that the user's own click does not wait too.
  await delay(AFTER_CHANGE_MS);
  await searchesEnded();
  await inTurn(async () => {
    if (occasion === 'change') isRoundComing = false;
    await syncAll(occasion);
    if (occasion === 'change' && !isRoundComing) await browser.alarms.clear(REMINDER);
  });
}

const start = (occasion: Occasion) => void syncSoon(occasion).catch(console.warn);

function handleCalls(run: typeof inTurn): void {
  previewJoin.handle((joining) => run(() => preview(joining)));
  joinSync.handle((joining) => run(() => join(joining, joining.accepted).finally(setTimer)));
  leaveSync.handle((route) => run(() => leave(route).then(setTimer)));
  syncNow.handle(() => run(() => syncAll('user')));
  acceptWaiting.handle((token) => run(() => accept(token)));
  getWaitingPlugins.handle(() => run(pluginsToReview));
  undoSync.handle((which) => run(() => undoLatest(which).then(setTimer)));
}

/** In the worker, at its top level. It only adds listeners, and reads nothing until one of them is called. */
export function startSync(): void {
  // A private window's worker shares the stores, so the normal one hears of every edit and syncs it.
  if (browser.extension.inIncognitoContext) {
    handleCalls(() =>
      Promise.reject(new PhraseError(phrase('Sync is set up from a normal window, not a private one.'))),
    );
    return;
  }
  handleCalls(inTurn);
  browser.storage.local.onChanged.addListener((changes) => {
    if (PARTS.some(({ store }) => store.key in changes)) start('change');
  });
  browser.storage.sync?.onChanged?.addListener(() => start('change'));
  browser.alarms.onAlarm.addListener(({ name }) => {
    if (name === TIMER) start('timer');
    if (name === REMINDER) start('change');
  });
  // Alarms do not always outlast a restart or an update.
  for (const event of [browser.runtime.onStartup, browser.runtime.onInstalled]) {
    event.addListener(() => {
      setTimer().catch(console.warn);
      // Joining can still be undone once sync is off, when no round is left to clear its record.
      transact(forgetOldWaysBack).catch(console.warn);
      start('change');
    });
  }
}
