import browser from 'webextension-polyfill';
import { CLICK_KEY, type Click, getFactors, takeClicks } from '../../messages/learning';
import { learn, weights } from '../../search/learn';
import { generalStore, saveGeneral } from '../../settings/general';
import { learnedStore } from '../../settings/learned';
import { transact } from '../../settings/storage/transaction';

function record({ type, rows, index }: Click): Promise<void> {
  return transact(async ({ read, write }) => {
    if ((await read(generalStore)).learning !== 'on') return;
    const all = await read(learnedStore);
    const before = Object.hasOwn(all, type) ? all[type] : undefined;
    const after = learn(before, rows, index);
    if (after !== before && after.habit.length > 0) write(learnedStore, { ...all, [type]: after });
  });
}

export async function learnFromWaitingClicks(): Promise<void> {
  if (browser.extension.inIncognitoContext) return;
  await navigator.locks.request(CLICK_KEY, async () => {
    const keys = (await browser.storage.session.getKeys()).filter((key) => key.startsWith(CLICK_KEY));
    if (keys.length === 0) return;
    const clicks = await browser.storage.session.get(keys);
    await browser.storage.session.remove(keys);
    for (const click of Object.values(clicks)) await record(click as Click);
  });
}

async function allFactors() {
  const types = Object.entries(await learnedStore.get());
  return Object.fromEntries(types.map(([type, state]) => [type, weights(state, Object.keys(state.engines))]));
}

/** After an update. A profile that never saved a general setting would otherwise pass for a new one, which learns. */
export async function askPresentProfile(): Promise<void> {
  const stored = await browser.storage.local.get([generalStore.key, learnedStore.key]);
  if (Object.keys(stored).length === 0) await saveGeneral({ learning: 'ask' });
}

export function handleLearningCalls(): void {
  takeClicks.handle(learnFromWaitingClicks);
  getFactors.handle(allFactors);
}
