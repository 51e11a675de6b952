import { expect, test, vi } from 'vitest';
import { approveHosts, followPlugins, installPlugins, removePlugin } from '../../../../services/plugins';
import { restoreRemoved } from '../../../../services/plugins/removal';
import { pool, runtime } from '../../../../services/plugins/runtime';
import { importSettings } from '../../../../services/plugins/settings-import';
import { saveChoices } from '../../../../settings/engine-choices';
import { chooseTransport, savedValues, saveValues, secretsStore } from '../../../../settings/field-values';
import { generalStore, saveGeneral } from '../../../../settings/general';
import { pluginsStore } from '../../../../settings/plugins';
import { transact } from '../../../../settings/storage/transaction';

const TOKEN = { key: 'token', label: 'Token', type: 'password', secret: true };
const ADDRESS = { key: 'url', label: 'Address', type: 'url', required: true };
const part = { kind: 'degoog-engine', id: 'engine-a', name: 'A', settings: [TOKEN, ADDRESS] };
const token = async (owner = part) => (await savedValues(owner)).token;

async function install(wanted: string[], hosts = wanted, own = part) {
  const key = `${own.kind}:a`;
  const replaces = (await transact(({ read }) => read(pluginsStore))).installed.find((known) => known.key === key);
  const record = { name: 'a', key, parts: [own], wanted, hosts, revision: crypto.randomUUID() };
  await installPlugins([{ record, replaces, content: { files: {}, program: {} } }]);
}

test.each([
  ['an update', () => install(['a.test', 'b.test'])],
  ['an update that asks for all sites', () => install(['*'])],
  ['a typed address', () => saveValues(part, { url: 'https://b.test' })],
  [
    'an address that was cleared first',
    () => saveValues(part, { url: '' }).then(() => saveValues(part, { url: 'https://b.test' })),
  ],
  ['an address that was stored by any other way', () => saveChoices(part.id, { values: { url: 'https://b.test' } })],
  ['a host that was allowed', () => saveChoices(part.id, { extraHosts: ['b.test'] })],
  ['Degoog’s settings', () => importSettings('{ "engine-a": { "url": "https://b.test" } }')],
])('a secret does not follow %s, until it is entered again', async (_, change) => {
  await install(['a.test']);
  await saveValues(part, { url: 'https://own.test', token: 'first' });
  expect(await token()).toBe('first');
  await change();
  expect(await token()).toBeUndefined();
  await saveValues(part, { token: 'first' });
  expect(await token()).toBe('first');
});

test('a login in an address does not follow an update to a new host, until it is entered again', async () => {
  const url = 'https://me:hush@own.test/search';
  await install(['a.test']);
  await saveValues(part, { url });
  expect(await savedValues(part)).toMatchObject({ url });
  await install(['a.test', 'b.test']);
  expect(await savedValues(part)).toMatchObject({ url: 'https://own.test/search' });
  await saveValues(part, { url });
  expect(await savedValues(part)).toMatchObject({ url });
});

const relay = { kind: 'transport', id: 'transport-a', name: 'Relay', settings: [] };

test.each([
  ['an update', () => install(['relay.test', 'b.test'], undefined, relay)],
  ['an allowed host', () => saveChoices(relay.id, { extraHosts: ['b.test'] })],
  ['a typed address', () => saveValues({ ...relay, settings: [ADDRESS] }, { url: 'https://b.test' })],
])('an engine’s secrets are kept from its transport once that gains a host by %s', async (_, change) => {
  const builtIn = { id: 'own', settings: [TOKEN, ADDRESS] };
  const values = { url: 'https://me:hush@own.test', token: 'first' };
  await install(['relay.test'], undefined, relay);
  await saveValues(builtIn, values);
  await chooseTransport(builtIn.id, relay.id);
  expect(await savedValues(builtIn)).toEqual(values);
  await change();
  expect(await savedValues(builtIn)).toEqual({ url: 'https://own.test' });
  await chooseTransport(builtIn.id, 'fetch');
  expect(await savedValues(builtIn)).toEqual(values);
});

test.each([
  ['an engine that loses a login', part, 'https://me:hush@own.test'],
  ['a transport that gains a host', { ...relay, settings: [ADDRESS] }, 'https://own.test'],
])('%s is restarted, so that it forgets what it saw', async (_, own, url) => {
  await install(['a.test'], undefined, own);
  await saveValues(own, { url });
  const [record] = (await pluginsStore.get()).installed;
  vi.spyOn(pool, 'use').mockResolvedValue([]);
  const run = async () => runtime.run(record, { part: 0, saved: await savedValues(own), services: {} });
  await run();
  const stop = vi.spyOn(pool, 'stop').mockClear();
  await run();
  expect(stop).not.toHaveBeenCalled();
  await saveChoices(own.id, { extraHosts: ['b.test'] });
  await run();
  expect(stop).toHaveBeenCalledOnce();
});

test('a watched plugin keeps its secret until its new host is approved', async () => {
  await install(['a.test'], []);
  await saveValues(part, { token: 'first' });
  await approveHosts('degoog-engine:a');
  await install(['a.test', 'b.test'], ['a.test']);
  expect(await token()).toBe('first');
  await approveHosts('degoog-engine:a');
  expect(await token()).toBeUndefined();
});

test('a secret that is entered before the address belongs to the first address, also for a built-in', async () => {
  const builtIn = { id: 'own', settings: [TOKEN, ADDRESS] };
  await saveValues(builtIn, { token: 'first' });
  await saveValues(builtIn, { url: 'https://own.test' });
  expect(await token(builtIn)).toBe('first');
  await saveValues(builtIn, { url: 'https://b.test' });
  expect(await token(builtIn)).toBeUndefined();
  await saveValues(builtIn, { url: 'https://own.test/search' });
  expect(await token(builtIn)).toBe('first');
});

test('a secret from an earlier release works, and stays behind at the next update', async () => {
  await install(['a.test']);
  await secretsStore.update(() => ({ [part.id]: { token: 'old' } }));
  expect(await token()).toBe('old');
  await install(['b.test']);
  expect(await token()).toBeUndefined();
});

test('a backup’s settings go with a plugin that is given another name', () => {
  const stores = { secrets: { version: 1, data: { 'engine-index': { token: 'theirs' }, github: { token: 'x' } } } };
  const candidate = { record: { parts: [part] }, formerIds: ['engine-index'] };
  expect(followPlugins(stores, [candidate]).secrets.data).toEqual({
    'engine-a': { token: 'theirs' },
    github: { token: 'x' },
  });
});

test('a backup’s groups and lenses go with a plugin that is given another name', () => {
  const own = [{ bang: 'mine', name: 'Mine', engines: ['engine-index', 'bing'] }];
  const stores = { bangs: { version: 1, data: { groups: own, lenses: own } } };
  const moved = [{ engines: ['engine-a', 'bing'] }];
  const { bangs } = followPlugins(stores, [{ record: { parts: [part] }, formerIds: ['engine-index'] }]);
  expect(bangs.data).toMatchObject({ groups: moved, lenses: moved });
});

test('removing the suggester sends what is typed to no other provider', async () => {
  await install([], [], { ...part, kind: 'autocomplete', id: 'autocomplete-a' });
  await saveGeneral({ suggester: 'autocomplete-a', suggestions: true });
  const removed = await removePlugin('autocomplete:a');
  expect(await generalStore.get()).toMatchObject({ suggester: 'duckduckgo-suggestions', suggestions: false });
  await restoreRemoved(removed);
  expect(await generalStore.get()).toMatchObject({ suggester: 'autocomplete-a', suggestions: true });
});
