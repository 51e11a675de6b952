import * as v from 'valibot';
import { type FieldValues, isBlank } from '../../../contract/fields';
import { MEMORY_ENGINE } from '../../../contract/memory';
import { MODEL_ID } from '../../../contract/model';
import { phrase } from '../../../contract/phrase';
import { type Choices, choicesStore, fieldValuesSchema } from '../../../settings/engine-choices';
import { secretsStore } from '../../../settings/field-values';
import { isSameData } from '../../../settings/records/same-data';
import { markOf, secretHostsStore } from '../../../settings/secret-hosts';
import { holdsKey } from '../holds-key';
import type { Entries } from '../merge';
import { opened, type Part } from './part';
import { engineIds } from './sites';

/** The other choices are trust: the browser's cookies, and hosts beyond the declared ones. */
const SYNCED = ['enabled', 'reserve', 'weight', 'timeoutMs', 'transport', 'safe'];

/**
 * Setting up a model is consent that it may read searches, and its address is often this computer's own. The Memory
 * engine is on where this device has a memory.
 */
const staysHere = (id: string) => id === MODEL_ID || id === MEMORY_ENGINE;

/** An entry's key is the path to one setting, so that two devices can change two settings of one engine. */
const keyOf = (...path: string[]) => JSON.stringify(path);
const pathSchema = v.fallback(
  v.pipe(v.string(), v.parseJson(), v.array(v.pipe(v.string(), v.notValue('__proto__')))),
  [],
);
const pathOf = (key: string) => v.parse(pathSchema, key);

/** Each entry that is to change, with `undefined` for one that is to go. */
function differences(present: Entries, wanted: Entries): [path: string[], value: unknown][] {
  return [...new Set([...present.keys(), ...wanted.keys()])]
    .filter((key) => !isSameData(present.get(key), wanted.get(key)))
    .map((key) => [pathOf(key), wanted.get(key)]);
}

function withField<Fields extends object>(fields: Fields | undefined, name: string, value: unknown): Fields {
  const { [name]: _earlier, ...others } = (fields ?? {}) as Record<string, unknown>;
  return (value === undefined ? others : { ...others, [name]: value }) as Fields;
}

export const enginesPart: Part = {
  name: 'engines',
  title: phrase('Engine settings'),
  store: choicesStore,
  refersToSites: true,
  isSecret: (_, value) => holdsKey(value),
  nameOf: (key) => pathOf(key)[0] ?? '',

  async read(transaction) {
    const ids = await engineIds(transaction);
    const entries: Entries = new Map();
    for (const [id, choices] of Object.entries(await transaction.read(choicesStore))) {
      const owner = ids.shared(id);
      if (!ids.isKnown(owner) || staysHere(id)) continue;
      for (const name of SYNCED) if (choices[name] !== undefined) entries.set(keyOf(owner, name), choices[name]);
      for (const [name, value] of Object.entries(choices.values ?? {}))
        entries.set(keyOf(owner, 'values', name), value);
    }
    return entries;
  },

  async write(wanted, transaction) {
    const [ids, all] = [await engineIds(transaction), await transaction.read(choicesStore)];
    for (const [[owner, name = '', field], value] of differences(await this.read(transaction), wanted)) {
      if (!owner || !ids.isKnown(owner) || staysHere(owner)) continue;
      const id = ids.local(owner);
      let choices: Choices | undefined;
      if (SYNCED.includes(name)) choices = withField(all[id], name, value);
      else if (name === 'values' && field) choices = { ...all[id], values: withField(all[id]?.values, field, value) };
      if (choices && opened(choicesStore, { [id]: choices })) all[id] = choices;
      if (isSameData(all[id], {})) delete all[id];
    }
    transaction.write(choicesStore, all);
  },
};

const secretSchema = v.object({ value: fieldValuesSchema.value, hosts: v.array(v.string()) });

/** A secret travels with the hosts that it was entered for, so that no other device hands it to more. */
export const secretsPart: Part = {
  name: 'keys',
  title: phrase('Keys'),
  store: secretsStore,
  isWebdavOnly: true,
  isSecret: () => true,

  async read(transaction) {
    const [ids, bindings] = [await engineIds(transaction), await transaction.read(secretHostsStore)];
    const entries: Entries = new Map();
    for (const [id, values] of Object.entries(await transaction.read(secretsStore))) {
      for (const [name, value] of Object.entries(values)) {
        const hosts = bindings[id]?.[markOf(name, value)]?.hosts ?? [];
        if (!isBlank(value) && !staysHere(id)) entries.set(keyOf(ids.shared(id), name), { value, hosts });
      }
    }
    return entries;
  },

  async write(wanted, transaction) {
    const { read, write } = transaction;
    const [ids, all, bindings] = [await engineIds(transaction), await read(secretsStore), await read(secretHostsStore)];
    for (const [[owner, name], secret] of differences(await this.read(transaction), wanted)) {
      if (!owner || !name || !ids.isKnown(owner) || staysHere(owner) || !v.is(v.optional(secretSchema), secret))
        continue;
      const id = ids.local(owner);
      all[id] = withField<FieldValues>(all[id], name, secret?.value);
      if (isSameData(all[id], {})) delete all[id];
      // Where this device has the secret's hosts already, only its own user can add to them.
      if (secret) bindings[id] = { [markOf(name, secret.value)]: { hosts: secret.hosts }, ...bindings[id] };
    }
    write(secretsStore, all);
    write(secretHostsStore, bindings);
  },
};
