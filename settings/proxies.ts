import * as v from 'valibot';
import type { ParsedProxy } from './proxy-address';
import { defineStore } from './storage/store';
import { type Transaction, transact } from './storage/transaction';

/** The override for an engine that uses no proxy. */
export const DIRECT = 'direct';

const proxySchema = v.looseObject({
  id: v.string(),
  /** Checked when it is used: a damaged proxy that was dropped here would let its engines go direct. */
  address: v.optional(v.string(), ''),
  /** It takes its turn for every engine that has no override. */
  shared: v.optional(v.boolean(), true),
});
export type SavedProxy = v.InferOutput<typeof proxySchema>;

export const proxiesStore = defineStore({
  key: 'proxies',
  mayLose: 'nothing',
  schema: v.looseObject({
    list: v.optional(v.array(proxySchema), []),
    /** By engine id: a proxy's id, or `DIRECT`. */
    overrides: v.optional(v.record(v.string(), v.string()), {}),
  }),
});

/** By proxy id. Apart from the list, so that a backup can leave them out. */
export const proxyLoginsStore = defineStore({
  key: 'proxy-logins',
  schema: v.record(v.string(), v.object({ username: v.string(), password: v.string() })),
});

/** One that is already there under the same user name gets the new password. Resolves to its id. */
export async function writeProxy(
  { address, login }: ParsedProxy,
  shared: boolean,
  { read, write }: Transaction,
): Promise<string> {
  const [proxies, logins] = await Promise.all([read(proxiesStore), read(proxyLoginsStore)]);
  const same = proxies.list.find(
    (proxy) => proxy.address === address && (!logins[proxy.id] || logins[proxy.id]?.username === login?.username),
  );
  const id = same?.id ?? crypto.randomUUID();
  if (login) write(proxyLoginsStore, { ...logins, [id]: login });
  if (!same) write(proxiesStore, { ...proxies, list: [...proxies.list, { id, address, shared }] });
  return id;
}

export const addProxy = (proxy: ParsedProxy) => transact((transaction) => writeProxy(proxy, true, transaction));

export async function shareProxy(id: string, shared: boolean): Promise<void> {
  await proxiesStore.update((all) => ({
    ...all,
    list: all.list.map((proxy) => (proxy.id === id ? { ...proxy, shared } : proxy)),
  }));
}

/** Overrides that name it stay, so that their engines fail, and do not quietly go direct. */
export async function removeProxy(id: string): Promise<void> {
  await proxiesStore.update((all) => ({ ...all, list: all.list.filter((proxy) => proxy.id !== id) }));
  await proxyLoginsStore.update(({ [id]: _removed, ...others }) => others);
}

/** A blank choice puts the engine back on the shared list. */
export async function overrideProxy(engineId: string, choice: string): Promise<void> {
  await proxiesStore.update(({ overrides: { [engineId]: _before, ...others }, ...all }) => ({
    ...all,
    overrides: choice ? { ...others, [engineId]: choice } : others,
  }));
}
