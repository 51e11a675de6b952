import { fakeBrowser } from '@webext-core/fake-browser';
import { expect, test, vi } from 'vitest';
import { hintedFiles } from '../../answers/hints';
import { writtenJson } from '../../decoding/written-json';
import { readStoreAddress } from '../../plugins/stores/store-address';
import { startSearch } from '../../services/searching/searches';
import { pluginsStore } from '../../settings/plugins';
import { parseProxy } from '../../settings/proxy-address';
import { rewriteTarget } from '../../settings/site-rules';
import { isPastedAddress } from '../../urls/pasted-address';
import { typedHost, typedUrl } from '../../urls/site-name';
import { fakeEngine, plan } from '../support/fake-engines';

// At this length, work that grows with the square takes minutes, which is past any test's time.
const RUNS = ['.', '/', ' ', 'a.', ':', '@', '\\"', '/*', ', '].map((unit) => unit.repeat(400_000 / unit.length));

test.each([
  ['an address', '', (text) => expect([isPastedAddress(text), typedUrl(`?${text}`)]).toEqual([false, undefined])],
  ['an answer’s query', '', (text) => expect(hintedFiles(text)).toEqual([])],
  ['a site', 'a', (text) => expect([undefined, 'a']).toContain(typedHost(text))],
  ['a rewrite', '', (text) => expect(rewriteTarget(text)).toBeUndefined()],
  ['a proxy', '', (text) => expect(() => parseProxy(text)).toThrow('Write a proxy')],
  ['a store', 'github.com/a/b/', (text) => expect(readStoreAddress(text).store).toBe('https://github.com/a/b')],
  ['JSON', '["', (text) => expect(() => writtenJson(text)).toThrow(SyntaxError)],
  ['a query', 'a', (q) => expect(() => plan({ q }, [fakeEngine('bing')])).toThrow('limit of 2,048')],
])('a long paste in the place of %s is dealt with', (_, start, check) => {
  for (const run of RUNS) check(`${start}${run}x y`);
});

test('a command is not given more than the query limit either', async () => {
  const parts = [{ kind: 'command', id: 'command-echo', name: 'Echo', settings: [], triggers: ['echo'] }];
  const record = { key: 'command:echo', name: 'echo', parts, wanted: [], hosts: [], revision: '1' };
  await pluginsStore.update(() => ({ installed: [record] }));
  vi.spyOn(fakeBrowser.permissions, 'getAll').mockResolvedValue({ origins: [] });
  const events = [];
  for (const words of ['🦦'.repeat(2042), '🦦'.repeat(2043)])
    await startSearch({ q: `!echo ${words}` }, { signal: new AbortController().signal }, (event) => events.push(event));
  expect(events).toMatchObject([{ state: { pluginAnswers: 'command' } }, { refusal: { reason: 'too-long' } }]);
});
