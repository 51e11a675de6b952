import { type Phrase, phrase } from '../../contract/phrase';
import type { Waiting } from '../../contract/sync';
import { upgradeSettings } from '../../settings/migrations/across-stores';
import { isSameData } from '../../settings/records/same-data';
import { ruleListsStore } from '../../settings/rule-lists';
import { siteRulesStore } from '../../settings/site-rules';
import type { Store } from '../../settings/storage/store';
import { hasVanished, readItem } from '../../settings/storage/stored-items';
import type { Transaction } from '../../settings/storage/transaction';
import { routesOf, type SyncSettings } from '../../settings/sync';
import { draftOf } from '../backup';
import { checkRuleLimit } from '../rules';
import {
  advanced,
  type Copy,
  type Entries,
  editsAtJoining,
  editsSince,
  type Ledger,
  merged,
  newLedger,
  settled,
  winners,
} from './merge';
import { PARTS, type Part, pluginsPart, REVIEWED_PARTS, waitingPlugins } from './parts';
import { engineSettings, holdBackEngines, reviewSubscriptions } from './review';
import { loadLedger, putLedger, type Section, sectionsOf } from './sections';

const MOST_NAMES = 5;

/** The other devices' copies, by the name of their section. */
export type Arrived = ReadonlyMap<string, readonly Copy[]>;

/** One section during a round. */
interface Work {
  section: Section;
  stored?: Ledger;
  copies: readonly Copy[];
  ledger: Ledger;
}

export const randomId = () => crypto.randomUUID().replaceAll('-', '').slice(0, 12);

/** What a damaged store lacks was not deleted by the user, so it must not be deleted anywhere else. */
async function isWhole(store: Store<unknown>): Promise<boolean> {
  const item = await readItem(store.key);
  try {
    if (item.value !== undefined) store.open(item.value);
    return !hasVanished(item);
  } catch {
    return false;
  }
}

const secretsIn = (part: Part, local: Entries): Entries =>
  new Map(part.isSecret ? [...local].filter(([key, value]) => part.isSecret?.(key, value)) : []);

/** The entries as one section sees them. A thing that has gained a key counts as unchanged in the plain section. */
function viewOf({ section: { part, isSecret }, ledger }: Work, local: Entries): Entries {
  const secrets = secretsIn(part, local);
  if (isSecret) return secrets;
  if (secrets.size === 0) return local;
  const [view, plain] = [new Map(local), winners(ledger)];
  for (const key of secrets.keys()) {
    if (plain.has(key)) view.set(key, plain.get(key));
    else view.delete(key);
  }
  return view;
}

/** The plain winners, under the secret ones. Where secrets are not synced, this device's own stay. */
function wantedOf(part: Part, works: readonly Work[], local: Entries): Entries {
  const [plain, secret] = works.map(({ ledger }) => winners(ledger));
  const wanted: Entries = plain ?? new Map();
  for (const [key, value] of secret ?? secretsIn(part, local)) wanted.set(key, value);
  return wanted;
}

function isSameEntries(a: Entries, b: Entries): boolean {
  return a.size === b.size && [...a].every(([key, value]) => isSameData(value, b.get(key)));
}

async function adoptIdentities(part: Part, works: readonly Work[], transaction: Transaction): Promise<void> {
  if (!part.adopt || works.every(({ copies }) => copies.length === 0)) return;
  const theirs = new Map(works.flatMap(({ ledger, copies }) => [...winners(copies.reduce<Copy>(merged, ledger))]));
  const isShared = (key: string) => theirs.has(key) || works.some(({ ledger }) => ledger.versions.has(key));
  await part.adopt(theirs, isShared, transaction);
}

/** Gives how many of the edits are deletions. */
async function noteEdits(work: Work, local: Entries): Promise<number> {
  const { section, stored, copies } = work;
  const view = viewOf(work, local);
  const edits = stored ? editsSince(stored, view) : editsAtJoining(view, copies);
  let deleted = [...edits.keys()].filter((key) => edits.get(key) === undefined);
  if (deleted.length > 0 && !(await isWhole(section.part.store))) {
    for (const key of deleted) edits.delete(key);
    deleted = [];
  }
  work.ledger = advanced(work.ledger, edits, copies, randomId());
  return deleted.length;
}

function keptHereNotice(names: string[]): Phrase[] {
  if (names.length === 0) return [];
  const shown = [...new Set(names)].slice(0, MOST_NAMES).concat(names.length > MOST_NAMES ? '…' : []);
  return [
    phrase('These stay on this device, as their address seems to hold a key: {names}.', { names: shown.join(', ') }),
  ];
}

/**
 * Notes the user's edits in the ledgers, merges what arrived, and drafts the changes to this device's stores. The caller
 * commits the draft in the same transaction, so that stores and ledgers never part.
 */
export async function reconcile(
  settings: SyncSettings,
  arrived: Arrived,
  accepted: readonly string[],
  real: Transaction,
) {
  // An old profile can have a password among its plain settings, or a secret that is tied to no host yet.
  await upgradeSettings(real);
  const sections = new Set(routesOf(settings).flatMap((route) => sectionsOf(route, settings)));
  const works: Work[] = await Promise.all(
    [...sections].map(async (section) => {
      const stored = await loadLedger(section);
      return { section, stored, copies: arrived.get(section.name) ?? [], ledger: stored ?? newLedger(randomId()) };
    }),
  );
  const worksOf = (part: Part) => works.filter(({ section }) => section.part === part);
  const parts = PARTS.filter((part) => worksOf(part).length > 0);
  for (const part of parts) await adoptIdentities(part, worksOf(part), real);

  const draft = draftOf(real);
  const held = new Map<Part, Entries>();
  const wanted = new Map<Part, Entries>();
  const keptHere: string[] = [];
  let removals = 0;
  for (const part of parts) {
    const local = await part.read(draft);
    for (const work of worksOf(part)) removals += await noteEdits(work, local);
    held.set(part, local);
    wanted.set(part, wantedOf(part, worksOf(part), local));
    if (!settings.webdav?.withSecrets)
      keptHere.push(...[...secretsIn(part, local)].flatMap(([key, value]) => part.nameOf?.(key, value) ?? []));
  }

  const before = await engineSettings(draft);
  let isChanged = false;
  async function write(part: Part): Promise<void> {
    const [local = new Map(), entries = new Map()] = [held.get(part), wanted.get(part)];
    // Entries that are the same can still name a site that has just come or gone.
    if (isSameEntries(local, entries) && !(isChanged && part.refersToSites)) return;
    await part.write(entries, draft);
    isChanged = true;
    held.delete(part);
  }
  for (const part of parts.filter((one) => REVIEWED_PARTS.includes(one))) await write(part);
  const waiting: Waiting[] = await holdBackEngines(before, accepted, draft);
  for (const part of parts.filter((one) => !REVIEWED_PARTS.includes(one))) await write(part);
  waiting.push(...(await reviewSubscriptions(accepted, draft)));
  await upgradeSettings(draft);
  if (parts.some((part) => !held.has(part) && [siteRulesStore, ruleListsStore].some((store) => store === part.store)))
    checkRuleLimit((await draft.read(siteRulesStore)).own.length, (await draft.read(ruleListsStore)).lists);

  for (const part of parts) {
    const local = held.get(part) ?? (await part.read(draft));
    held.set(part, local);
    for (const work of worksOf(part)) {
      work.ledger = settled(work.ledger, viewOf(work, local));
      if (work.ledger !== work.stored) putLedger(work.section, work.ledger, draft);
    }
  }
  return {
    draft,
    ledgers: new Map(works.map(({ section, ledger }) => [section.name, ledger])),
    waiting,
    plugins: waitingPlugins(wanted.get(pluginsPart) ?? new Map(), held.get(pluginsPart) ?? new Map()),
    removals,
    notices: keptHereNotice(keptHere),
  };
}
