import { PhraseError, phrase } from '../../contract/phrase';
import { hookOwnerId, type PluginRecord } from '../../contract/plugin';
import { announceCatalogueChange } from '../../messages/catalogue';
import type { RemovedPlugin } from '../../messages/plugins';
import { bangsStore } from '../../settings/bangs';
import { type Choices, choicesStore } from '../../settings/engine-choices';
import { secretsStore } from '../../settings/field-values';
import { generalStore } from '../../settings/general';
import { contentKey, pluginsStore, readContent } from '../../settings/plugins';
import { type Transaction, transact } from '../../settings/storage/transaction';
import { choosesItsId, isHook, otherThan, ownEngines } from './ids';
import { replacedKey, writePlugins } from './library';
import { pool } from './runtime';

const only = <Value>(all: Record<string, Value>, keep: (id: string) => boolean) =>
  Object.fromEntries(Object.entries(all).filter(([id]) => keep(id)));

/** Gives the ids that only this plugin supplied. An engine that it overrode is left as it was before. */
async function handBack(record: PluginRecord, others: PluginRecord[], { read, write }: Transaction): Promise<string[]> {
  const remaining = others.flatMap((other) => other.parts);
  const owned = [...(await ownEngines()), ...remaining.filter((part) => !choosesItsId(part))];
  const choices = await read(choicesStore);
  const unused = record.parts.some(isHook) ? [hookOwnerId(record)] : [];
  for (const part of record.parts.filter((own) => !isHook(own))) {
    const { id } = part;
    const before = record.hostsBefore?.[id];
    const extraHosts = before?.length ? before : undefined;
    const isKept = choosesItsId(part) && [...owned, ...remaining].some((other) => other.id === id);
    if (!isKept) unused.push(id);
    else if (!owned.some((own) => own.id === id)) choices[id] = { ...choices[id], extraHosts, useCookies: undefined };
    else if (choices[id]?.extraHosts) choices[id] = { ...choices[id], extraHosts };
  }
  write(choicesStore, choices);
  return unused;
}

/** Takes these ids out of the choices that name them, and gives those as they were. */
async function fallBack(
  ids: string[],
  { read, write }: Transaction,
): Promise<Pick<RemovedPlugin, 'general' | 'groups'>> {
  const [now, bangs] = await Promise.all([read(generalStore), read(bangsStore)]);
  const { suggester, suggestions, popupEngine } = now;
  const general: RemovedPlugin['general'] = {};
  if (ids.includes(suggester)) {
    Object.assign(general, { suggester, suggestions });
    // The user has not agreed that another provider sees what they type.
    Object.assign(now, { suggester: undefined, suggestions: false });
  }
  if (ids.includes(popupEngine)) {
    general.popupEngine = popupEngine;
    now.popupEngine = '';
  }
  if (Object.keys(general).length > 0) write(generalStore, now);

  const groups = bangs.groups.filter(({ engines }) => engines.some((id) => ids.includes(id)));
  const kept = bangs.groups.flatMap((group) => {
    if (!groups.includes(group)) return group;
    const engines = group.engines.filter((id) => !ids.includes(id));
    return engines.length > 0 ? { ...group, engines } : [];
  });
  if (groups.length > 0) write(bangsStore, { ...bangs, groups: kept });
  return { general, groups };
}

/** Removes a plugin as part of a larger write. */
export async function takeOutPlugin(
  key: string,
  transaction: Transaction,
  keepSettings = false,
): Promise<RemovedPlugin | undefined> {
  const { read, write, put } = transaction;
  const [index, choices, secrets] = await Promise.all([read(pluginsStore), read(choicesStore), read(secretsStore)]);
  const record = index.installed.find((known) => known.key === key);
  if (!record) return undefined;
  const content = await readContent(record).catch(() => undefined);
  const installed = otherThan(record, index.installed);
  write(pluginsStore, { ...index, installed });
  put(contentKey(key), undefined);
  put(replacedKey(key), undefined);

  const unused = await handBack(record, installed, transaction);
  if (keepSettings) return undefined;
  const isUnused = (id: string) => unused.includes(id);
  write(
    choicesStore,
    only(await read(choicesStore), (id) => !isUnused(id)),
  );
  write(
    secretsStore,
    only(secrets, (id) => !isUnused(id)),
  );
  return {
    record: { ...record, replaced: undefined },
    content,
    choices: only(choices, (id) => isUnused(id) || record.parts.some((part) => !isHook(part) && part.id === id)),
    secrets: only(secrets, isUnused),
    ...(await fallBack(unused, transaction)),
  };
}

/** `keepSettings` is for a plugin that may be back in a moment, such as one in a watched folder. */
export async function removePlugin(key: string, { keepSettings = false } = {}): Promise<RemovedPlugin | undefined> {
  const removed = await transact((transaction) => takeOutPlugin(key, transaction, keepSettings));
  pool.stop(key);
  announceCatalogueChange();
  return removed;
}

export async function restoreRemoved({ record, content, ...removed }: RemovedPlugin): Promise<void> {
  if (!content)
    throw new PhraseError(
      phrase('The files of the plugin {name} are missing. Install it again.', { name: record.name }),
    );
  await transact(async (transaction) => {
    const { read, write } = transaction;
    if ((await read(pluginsStore)).installed.some(({ key }) => key === record.key))
      throw new PhraseError(
        phrase('Another plugin named {name} was added since. Remove that one first.', { name: record.name }),
      );
    await writePlugins([{ record, content }], transaction);
    write(choicesStore, { ...(await read(choicesStore)), ...(removed.choices as Record<string, Choices>) });
    write(secretsStore, { ...(await read(secretsStore)), ...removed.secrets });
    write(generalStore, { ...(await read(generalStore)), ...removed.general });

    const bangs = await read(bangsStore);
    for (const before of removed.groups) {
      const now = bangs.groups.find(({ bang }) => bang === before.bang);
      const isOwn = (id: string) => record.parts.some((part) => part.id === id);
      const own = before.engines.filter(isOwn);
      if (now) now.engines = [...new Set([...now.engines, ...own])];
      else if (before.engines.every(isOwn)) bangs.groups.push(before);
      write(bangsStore, bangs);
    }
  });
  announceCatalogueChange();
}
