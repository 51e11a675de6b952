import { fakeBrowser } from '@webext-core/fake-browser';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { HEAD_START_MS, searchRegistry } from '../../../../services/searching/registry';
import { siteRulesStore } from '../../../../settings/site-rules';
import { fakeEngine, result } from '../../../support/fake-engines';

const { engines } = vi.hoisted(() => ({ engines: [] }));
vi.mock('../../../../services/searching/planning', async () => {
  const { plan } = await import('../../../support/fake-engines');
  return { planForUser: async (params) => plan(params, engines) };
});
vi.mock('../../../../services/searching/search-services', async () => {
  const { fakeServices } = await import('../../../support/fake-engines');
  return { searchServices: fakeServices(), privateServices: {} };
});

const registry = searchRegistry();
let search;

beforeEach(() => {
  vi.spyOn(fakeBrowser.permissions, 'getAll').mockResolvedValue({ origins: [] });
  search = vi.fn(async ({ page }) => ({
    results: ['a', 'b'].map((site) => result(`https://${site}.example/${page}`, `${site}${page}`)),
    next: {},
  }));
  engines[0] = fakeEngine('one', search);
});

afterEach(() => vi.useRealTimers());

const startOf = (q, page = 'blank') => ({ kind: 'start', id: q, params: { q }, page });

/** Does what a page's port does: follows a search to its end, saves it and closes it. */
async function visit(start, { more = false } = {}) {
  const running = registry.openForPage(start);
  if (more) await running.ended().then(() => running.more());
  const { state } = await running.ended();
  const snapshot = (await running.session).snapshot();
  await registry.saveForPage(start, snapshot);
  running.cancel();
  return { state, snapshot, titles: state.rows.map(({ title }) => title) };
}

test('Back hours later gives the same rows with no request, under the rules made since', async () => {
  const first = await visit(startOf('otter'));
  expect(await registry.knows({ q: 'otter' })).toBe(true);
  vi.setSystemTime(Date.now() + 5 * 3_600_000);
  expect(await registry.knows({ q: 'otter' })).toBe(false);
  await siteRulesStore.update((rules) => ({ ...rules, own: [{ host: 'b.example', action: 'pin' }] }));
  const { state } = await visit(startOf('otter'));
  expect(state).toMatchObject({ restored: true, rows: [{ id: first.state.rows[1].id, rule: { action: 'pin' } }, {}] });
  expect(search).toHaveBeenCalledOnce();
});

test("of the page's snapshot and the cached one, the later is taken up", async () => {
  const start = startOf('heron', 'showing');
  const first = await visit(start);
  const second = await visit(start, { more: true });
  expect((await visit({ ...start, snapshot: first.snapshot })).titles).toHaveLength(4);
  await registry.saveForPage(start, first.snapshot);
  expect((await visit({ ...start, snapshot: second.snapshot })).titles).toHaveLength(4);
  expect(search).toHaveBeenCalledTimes(2);
});

test('a search begun ahead goes to one page, even a hidden one, but never to a private window', async () => {
  const hidden = startOf('stoat', 'hidden');
  const ahead = registry.startAhead(hidden.params);
  expect(searchRegistry(true).openForPage(hidden)).toBeUndefined();
  expect(registry.openForPage(hidden)).toBe(ahead);
  expect(registry.openForPage(hidden)).toBeUndefined();
  ahead.cancel();
});

test('a search begun ahead is cancelled only if its page never comes', async () => {
  vi.useFakeTimers();
  const [taken, left] = ['vole', 'newt'].map((q) => registry.startAhead({ q }));
  registry.openForPage(startOf('vole'));
  await vi.advanceTimersByTimeAsync(2 * HEAD_START_MS);
  expect([taken.signal.aborted, left.signal.aborted]).toEqual([false, true]);
  expect([await registry.knows({ q: 'vole' }), await registry.knows({ q: 'newt' })]).toEqual([true, false]);
  taken.cancel();
});
