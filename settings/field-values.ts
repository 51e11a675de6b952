import * as v from 'valibot';
import type { Declaration } from '../contract/engine';
import { type Field, type FieldValues, isBlank, SECRET_IS_SET } from '../contract/fields';
import { hostsInValues } from '../urls/hosts';
import { choicesStore, fieldValuesSchema } from './engine-choices';
import { pluginsStore } from './plugins';
import {
  markOf,
  newHosts,
  type Owners,
  ownHostsOf,
  reachOf,
  secretHostsStore,
  secretsOf,
  typedHosts,
  withoutLogin,
} from './secret-hosts';
import { defineStore } from './storage/store';
import { type Transaction, transact } from './storage/transaction';

type Configurable = Pick<Declaration, 'id' | 'settings'>;

export const secretsStore = defineStore({ key: 'secrets', schema: v.record(v.string(), fieldValuesSchema) });

async function storedValues({ id, settings = [] }: Configurable): Promise<FieldValues> {
  if (settings.length === 0) return {};
  const [choices, secrets] = await Promise.all([choicesStore.get(), secretsStore.get()]);
  const saved = { ...choices[id]?.values, ...secrets[id] };
  return Object.fromEntries(Object.entries(saved).filter(([key]) => settings.some((field) => field.key === key)));
}

async function readOwners(read: Transaction['read']): Promise<Owners> {
  const [{ installed }, choices, secrets] = await Promise.all([
    read(pluginsStore),
    read(choicesStore),
    read(secretsStore),
  ]);
  return { installed, choices, secrets };
}

/** The secrets that an owner is not given, by key, each with the hosts that are new to it. `more` are hosts to add. */
export async function withheldSecrets(id: string, more: readonly string[] = []): Promise<Map<string, string[]>> {
  const [choices, secrets] = await Promise.all([choicesStore.get(), secretsStore.get()]);
  const own = secretsOf(id, { choices, secrets });
  if (own.length === 0) return new Map();
  const [{ installed }, bindings] = await Promise.all([pluginsStore.get(), secretHostsStore.get()]);
  const reach = reachOf(id, { installed, choices, secrets });
  const found = own.map(([key, value]): [string, string[]] => {
    const binding = bindings[id]?.[markOf(key, value)] ?? { hosts: reach };
    return [key, newHosts(binding, [...new Set([...reach, ...more])])];
  });
  return new Map(found.filter(([, hosts]) => hosts.length > 0));
}

/** What the user saved for the declared fields, with the secrets that the owner may have. For the background alone. */
export async function savedValues(owner: Configurable, moreHosts?: readonly string[]): Promise<FieldValues> {
  if (!owner.settings?.length) return {};
  const [values, withheld] = await Promise.all([storedValues(owner), withheldSecrets(owner.id, moreHosts)]);
  const secrets = (await secretsStore.get())[owner.id] ?? {};
  for (const [key, value] of Object.entries(values)) {
    if (!withheld.has(key)) continue;
    if (Object.hasOwn(secrets, key)) delete values[key];
    else values[key] = withoutLogin(value);
  }
  return values;
}

/** The same for a form: a secret only shows whether it is set. */
export async function displayValues(owner: Configurable): Promise<FieldValues> {
  const [values, withheld] = await Promise.all([storedValues(owner), withheldSecrets(owner.id)]);
  for (const { key, secret } of owner.settings ?? []) {
    if (secret) values[key] = isBlank(values[key]) || withheld.has(key) ? '' : SECRET_IS_SET;
  }
  return values;
}

/**
 * Binds each secret that has no hosts yet, and those in `entered`, to the hosts that its owner has now. Call it before a
 * write that can give an owner a host, and after one that stores a secret.
 */
export async function bindSecrets(
  { read, write }: Transaction,
  entered?: { id: string; keys: readonly string[]; awaitsAddress?: boolean },
): Promise<void> {
  const [owners, bindings] = await Promise.all([readOwners(read), read(secretHostsStore)]);
  for (const id of Object.keys({ ...owners.choices, ...owners.secrets })) {
    for (const [key, value] of secretsOf(id, owners)) {
      const isEntered = entered?.id === id && entered.keys.includes(key);
      if (!isEntered && bindings[id]?.[markOf(key, value)]) continue;
      const hosts = reachOf(id, owners, isEntered ? 'wanted' : 'hosts');
      const binding = { hosts, ...(isEntered && entered.awaitsAddress && { awaitsAddress: true }) };
      bindings[id] = { ...bindings[id], [markOf(key, value)]: binding };
      write(secretHostsStore, bindings);
    }
  }
}

async function bindTo(id: string, hosts: readonly string[], { read, write }: Transaction): Promise<void> {
  const [owners, bindings] = await Promise.all([readOwners(read), read(secretHostsStore)]);
  for (const [key, value] of secretsOf(id, owners)) {
    const binding = bindings[id]?.[markOf(key, value)];
    if (binding) binding.hosts = [...new Set([...binding.hosts, ...hosts])];
  }
  write(secretHostsStore, bindings);
}

/** The user's word that this owner's withheld secrets may go to these hosts too. */
export async function releaseSecrets(id: string, hosts: readonly string[]): Promise<void> {
  await transact((transaction) => bindTo(id, hosts, transaction));
}

/** The user's own choice of a transport. It lets the engine's secrets go to the hosts that the transport has now. */
export async function chooseTransport(id: string, transport: string): Promise<void> {
  await transact(async (transaction) => {
    await bindSecrets(transaction);
    const owners = await readOwners(transaction.read);
    transaction.write(choicesStore, { ...owners.choices, [id]: { ...owners.choices[id], transport } });
    await bindTo(id, ownHostsOf(transport, owners), transaction);
  });
}

/** Plugins do not always mark a password as secret, and it must stay out of a backup all the same. */
export function isConfidential({ secret, type, itemSchema = [] }: Field): boolean {
  return secret === true || type === 'password' || itemSchema.some(isConfidential);
}

/** A key that is left out, or a secret given as `SECRET_IS_SET`, keeps its value. Undeclared keys are dropped. */
export async function saveValues({ id, settings = [] }: Configurable, values: FieldValues): Promise<void> {
  const plain: FieldValues = {};
  const secret: FieldValues = {};
  for (const field of settings) {
    const value = values[field.key];
    if (value === undefined || field.type === 'info' || (field.secret && value === SECRET_IS_SET)) continue;
    (isConfidential(field) ? secret : plain)[field.key] = typeof value === 'string' ? value.trim() : value;
  }
  await transact(async (transaction) => {
    const { read, write } = transaction;
    await bindSecrets(transaction);
    const [owners, bindings] = await Promise.all([readOwners(read), read(secretHostsStore)]);
    const { choices, secrets } = owners;
    choices[id] = { ...choices[id], values: { ...choices[id]?.values, ...plain } };
    write(choicesStore, choices);
    const keys = Object.keys(secret);
    if (keys.length > 0) write(secretsStore, Object.assign(secrets, { [id]: { ...secrets[id], ...secret } }));

    const typed = typedHosts(id, owners);
    for (const [mark, { hosts, awaitsAddress }] of Object.entries(bindings[id] ?? {})) {
      if (!awaitsAddress || typed.length === 0) continue;
      bindings[id] = { ...bindings[id], [mark]: { hosts: [...hosts, ...typed] } };
      write(secretHostsStore, bindings);
    }
    const needsAddress =
      ownHostsOf(id, owners, 'wanted').length === 0 ||
      settings.some((field) => field.required && !isConfidential(field) && isBlank(choices[id]?.values?.[field.key]));
    await bindSecrets(transaction, {
      id,
      keys: [...keys, ...Object.keys(plain)],
      awaitsAddress: typed.length === 0 && needsAddress,
    });
  });
}

/** Every host that it may contact: those declared, those allowed since, and those typed into its settings. */
export async function allowedHosts(owner: Declaration): Promise<string[]> {
  const [choices, saved] = await Promise.all([choicesStore.get(), storedValues(owner)]);
  return [...new Set([...owner.hosts, ...(choices[owner.id]?.extraHosts ?? []), ...hostsInValues(saved)])];
}

/** Drops all that is stored under these ids, for when what they name is removed. */
export async function forgetSettings(ids: readonly string[]): Promise<void> {
  const without = <Value>(all: Record<string, Value>) =>
    Object.fromEntries(Object.entries(all).filter(([id]) => !ids.includes(id)));
  await secretsStore.update(without);
  await choicesStore.update(without);
}
