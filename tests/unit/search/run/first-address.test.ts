import { expect, test, vi } from 'vitest';
import { withDefaults } from '../../../../contract/fields';
import { builtInEngines } from '../../../../engines/built-ins';
import { firstAddresses } from '../../../../search/run/first-address';
import { isHostAllowed } from '../../../../urls/hosts';

const requestFor = (engine, more = {}) => ({
  query: 'search',
  type: engine.types[0],
  page: 1,
  time: 'any',
  safe: 'off',
  settings: withDefaults(engine.settings, {}),
  ...more,
});
const hostsFor = async (engine, more = {}) =>
  (await firstAddresses(engine, requestFor(engine, more))).map((address) => new URL(address).hostname);
const builtIn = (id) => builtInEngines.find((engine) => engine.id === id);

test('each engine that is on by default names one of its hosts', async () => {
  for (const engine of builtInEngines.filter(({ onByDefault, source }) => onByDefault && !source)) {
    const allowed = (await hostsFor(engine)).map((host) => isHostAllowed(host, engine.hosts));
    expect(allowed, engine.id).toEqual([true]);
  }
});

test('the route and the settings decide the host', async () => {
  expect(await hostsFor(builtIn('duckduckgo'), { route: 'lite' })).toEqual(['lite.duckduckgo.com']);
  expect(await hostsFor(builtIn('reddit'), { settings: { through: 'duckduckgo' } })).toEqual(['html.duckduckgo.com']);
});

test('a plugin is not run, and only a few plain host names stand in', async () => {
  const search = vi.fn();
  const plugin = (...hosts) => ({ plugin: 'One', types: ['web'], hosts, search });
  expect(await hostsFor(plugin('api.example.org', '*.example.net', '*', '192.0.2.1', 'localhost'))).toEqual([
    'api.example.org',
  ]);
  expect(await hostsFor(plugin('a.example', 'b.example', 'c.example'))).toEqual([]);
  expect(search).not.toHaveBeenCalled();
});
