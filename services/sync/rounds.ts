import browser from 'webextension-polyfill';
import { type Phrase, phraseOf } from '../../contract/phrase';
import type { PluginPackage } from '../../contract/plugin';
import type { Joining, JoinPreview, SyncRoute } from '../../contract/sync';
import { announceCatalogueChange } from '../../messages/catalogue';
import { pluginsStore } from '../../settings/plugins';
import { isSameData } from '../../settings/records/same-data';
import { type Transaction, transact } from '../../settings/storage/transaction';
import {
  routesOf,
  type SyncSettings,
  syncLoginStore,
  syncStatusStore,
  syncStore,
  type Undoable,
} from '../../settings/sync';
import { checkedAddress } from '../../settings/sync-address';
import { changesOf, draftOf } from '../backup';
import { pool } from '../plugins';
import { browserRemote } from './browser-storage';
import { checkJoinable, download, flawNotices, type KnownFiles, upload } from './exchange';
import { type Arrived, randomId, reconcile } from './reconcile';
import type { Remote } from './remote';
import { ALL_SECTIONS, putLedger, sectionsOf } from './sections';
import { forgetOldWaysBack, forgetWayBack, keepWayBack, takeBack } from './way-back';
import { LoginRefused, webdavRemote } from './webdav';

// What the user and the timer can ask of sync. `schedule.ts` sees to it that only one of these runs at a time.

type Login = typeof syncLoginStore.defaults;

const knownKey = (route: SyncRoute) => `sync-files:${route}`;
const readSettings = () => transact(({ read }) => read(syncStore));

function remoteOf(route: SyncRoute, { webdav, device = '' }: SyncSettings, login: Login): Remote {
  return route === 'webdav' && webdav ? webdavRemote({ ...webdav, ...login }, device) : browserRemote();
}

/** Runs a write that may remove plugins or change engines, and then tells the rest of Sheaf. */
async function changing<Value>(
  work: (transaction: Transaction) => Promise<Value>,
  isChange: (value: Value) => boolean,
) {
  const { value, stopped } = await transact(async (transaction) => {
    const { installed } = await transaction.read(pluginsStore);
    const value = await work(transaction);
    const left = (await transaction.read(pluginsStore)).installed.filter(({ off }) => !off);
    return {
      value,
      stopped: installed.filter(({ revision, off }) => !off && !left.some((one) => one.revision === revision)),
    };
  });
  for (const { key } of stopped) pool.stop(key);
  if (isChange(value)) announceCatalogueChange();
  return value;
}

interface Taking {
  route: SyncRoute;
  settings: SyncSettings;
  arrived?: Arrived;
  accepted?: readonly string[];
  /** Given when sync is being turned on. It is saved with the settings, in the same write. */
  login?: Login;
}

function take({ route, settings, arrived = new Map(), accepted = [], login }: Taking) {
  return changing(
    async (transaction) => {
      const { read, write } = transaction;
      const { draft, waiting, plugins, ...rest } = await reconcile(settings, arrived, accepted, transaction);
      await forgetOldWaysBack(transaction);
      await keepWayBack(login ? 'join' : 'round', route, draft, transaction);
      await draft.commit();
      const status = await read(syncStatusStore);
      const next = { ...status, waiting, plugins: plugins.map(({ name }) => name) };
      if (!isSameData(next, status)) write(syncStatusStore, next);
      if (login) {
        write(syncStore, settings);
        write(syncLoginStore, login);
      }
      return { ...rest, isChanged: (await draft.edits()).length > 0 };
    },
    ({ isChanged }) => isChanged,
  );
}

/** Saves how the work ended, for the options to show. Without notices, the earlier ones stay. */
async function withOutcome(route: SyncRoute, work: () => Promise<Phrase[] | undefined>): Promise<void> {
  const outcome = await work().then(
    (notices) => ({ succeededAt: Date.now(), failure: undefined, isPaused: undefined, ...(notices && { notices }) }),
    (error) => ({ failure: phraseOf(error), isPaused: error instanceof LoginRefused }),
  );
  await syncStatusStore.update((status) => ({ ...status, [route]: { ...status[route], ...outcome } }));
}

/** Session storage that is full only costs a download. */
const remember = (route: SyncRoute, files: KnownFiles) =>
  browser.storage.session.set({ [knownKey(route)]: files }).catch(() => {});

/** `timer`: nothing was edited here. `change`: something may have been. `user`: every file is read again. */
export type Occasion = 'timer' | 'change' | 'user';

async function round(route: SyncRoute, settings: SyncSettings, occasion: Occasion): Promise<void> {
  const [status, login] = await transact(({ read }) => Promise.all([read(syncStatusStore), read(syncLoginStore)]));
  if (status[route]?.isPaused && occasion !== 'user') return;
  await withOutcome(route, async () => {
    const [remote, sections] = [remoteOf(route, settings, login), sectionsOf(route, settings)];
    const stored = (await browser.storage.session.get(knownKey(route)))[knownKey(route)] as KnownFiles | undefined;
    const { files, arrived } = await download(remote, sections, occasion === 'user' ? {} : (stored ?? {}));
    if (occasion === 'timer' && !status[route]?.failure && isSameData(files, stored)) return undefined;
    const { ledgers, notices } = await take({ route, settings, arrived });
    const unfit = await upload(remote, sections, ledgers, files);
    await remember(route, files);
    return [...flawNotices(files), ...unfit, ...notices];
  });
}

export async function syncAll(occasion: Occasion): Promise<void> {
  const settings = await readSettings();
  for (const route of routesOf(settings)) await round(route, settings, occasion);
}

/** The settings as they would be, and all that the other devices have left. */
async function approach(joining: Joining) {
  let [settings, login] = await transact(({ read }) => Promise.all([read(syncStore), read(syncLoginStore)]));
  settings.device ??= randomId();
  if (joining.route === 'browser') settings.browser = true;
  else {
    const { user, password, passphrase, withSecrets } = joining.account;
    settings.webdav = { address: checkedAddress(joining.account).href, user, withSecrets };
    login = { password, passphrase };
  }
  const [remote, sections] = [remoteOf(joining.route, settings, login), sectionsOf(joining.route, settings)];
  const found = await download(remote, sections, {});
  checkJoinable(found.files);
  return { settings, login, remote, sections, ...found };
}

export async function preview(joining: Joining): Promise<JoinPreview> {
  const { settings, files, arrived } = await approach(joining);
  const attempt = (accepted: string[]) =>
    transact(async (real) => {
      const { draft, ...outcome } = await reconcile(settings, arrived, accepted, draftOf(real));
      return { ...outcome, changes: changesOf(await draft.edits()) };
    });
  const first = await attempt([]);
  // Agreeing to join accepts the new addresses that it shows. One that a secret here would follow gets a review of its own.
  const waiting = first.waiting.filter(({ hasSecret }) => !hasSecret);
  const { changes, removals, notices } = waiting.length > 0 ? await attempt(waiting.map(({ token }) => token)) : first;
  return { changes, waiting, removals, notices: [...flawNotices(files), ...notices] };
}

export async function join(joining: Joining, accepted: readonly string[]): Promise<void> {
  const { route } = joining;
  const { settings, login, remote, sections, files, arrived } = await approach(joining);
  await browser.storage.session.remove(knownKey(route));
  const { ledgers, notices } = await take({ route, settings, arrived, accepted, login });
  await withOutcome(route, async () => [
    ...flawNotices(files),
    ...(await upload(remote, sections, ledgers, files)),
    ...notices,
  ]);
}

/** The plain ledgers stay, so that a device which turns sync on again still knows what was deleted meanwhile. */
async function turnOff(route: SyncRoute, transaction: Transaction): Promise<void> {
  const { read, write } = transaction;
  const settings = { ...(await read(syncStore)), [route]: undefined };
  write(syncStore, settings);
  if (route === 'webdav') {
    write(syncLoginStore, syncLoginStore.defaults);
    for (const section of ALL_SECTIONS) if (section.isSecret) putLedger(section, undefined, transaction);
  }
  if (routesOf(settings).length === 0) await forgetWayBack('round', transaction);
  write(syncStatusStore, { ...(await read(syncStatusStore)), [route]: undefined, waiting: [], plugins: [] });
}

export const leave = (route: SyncRoute) => transact((transaction) => turnOff(route, transaction));

export async function accept(token: string): Promise<void> {
  const settings = await readSettings();
  const [route] = routesOf(settings);
  if (route) await take({ route, settings, accepted: [token] });
}

export async function pluginsToReview(): Promise<PluginPackage[]> {
  const settings = await readSettings();
  return transact(async (real) => (await reconcile(settings, new Map(), [], draftOf(real))).plugins);
}

/** Undoing a round is an edit like any other, and travels. Undoing the join turns sync off, and leaves the others be. */
export async function undoLatest(which: Undoable): Promise<void> {
  await changing(
    async (transaction) => {
      const route = await takeBack(which, transaction);
      if (which === 'round') return;
      await turnOff(route, transaction);
      for (const section of ALL_SECTIONS) putLedger(section, undefined, transaction);
    },
    () => true,
  );
  await browser.storage.session.remove([knownKey('webdav'), knownKey('browser')]);
}
