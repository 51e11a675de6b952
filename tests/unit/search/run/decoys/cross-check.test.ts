import { afterEach, describe, expect, test, vi } from 'vitest';
import { DEFAULT_TIMEOUT_MS } from '../../../../../contract/limits';
import { bing } from '../../../../../engines/web/bing';
import { WAIT_FOR_OTHERS_MS } from '../../../../../search/run/decoys/cross-check';
import { bingPage } from '../../../../providers/bing';
import { fakeEngine, fakeServices, result, startSession } from '../../../../support/fake-engines';
import { createGate } from '../../../../support/gate';

const rows = (site, title, count = 10) =>
  Array.from({ length: count }, (_, index) => result(`https://${site}.example/${index}`, title));
const settle = () => new Promise((resolve) => setTimeout(resolve));
afterEach(() => vi.useRealTimers());

/** Lets the engines answer in the given order. Tells how the suspect ended, and whether a row of its ever showed. */
async function search(q, pages, order, declared = {}) {
  const gates = Object.fromEntries(order.map((id) => [id, createGate()]));
  const engines = Object.entries(pages).map(([id, results]) =>
    fakeEngine(id, () => gates[id].opened.then(() => ({ results })), {
      servesDecoys: id === 'suspect',
      ...declared[id],
    }),
  );
  const { state, ended } = await startSession({ q }, engines);
  let wasShown = false;
  for (const id of order) {
    gates[id].open();
    await settle();
    wasShown ||= state().rows.some((row) => row.engines.includes('suspect'));
  }
  return { outcome: (await ended()).engines[0].outcome, wasShown };
}

const DROPPED = { outcome: 'decoy', wasShown: false };
const SHOWN = { outcome: 'results', wasShown: true };
const onGps = rows('a', 'GPS coordinates');
const onWatches = rows('b', 'GPS watch review');
const doubtful = [...rows('a', 'GPS coordinates', 7), ...rows('c', 'Watch how GPS works', 3)];

describe.each([[['suspect', 'other']], [['other', 'suspect']]])('answering in the order %j', (order) => {
  test.each([
    ['a first-word decoy', 'GPS watch', onGps, onWatches, DROPPED],
    ['one that shares a link', 'GPS watch', onGps, [onGps[0], ...onWatches], DROPPED],
    ['one beside an empty answer', 'GPS watch', onGps, [], DROPPED],
    ['a doubtful page that is contradicted', 'GPS watch', doubtful, onWatches, DROPPED],
    ['a doubtful page beside an empty answer', 'GPS watch', doubtful, [], SHOWN],
    ['a synonym, by its links', 'cheap sofa', rows('a', 'Cheap couches'), rows('a', 'Cheap sofas', 4), SHOWN],
    ['a translation, by its words', '海獭', rows('a', 'Otter facts'), rows('b', '海獭 (otter): facts'), SHOWN],
    ['a correction that both made', 'fizix', rows('a', 'Physics'), rows('b', 'Physics explained'), SHOWN],
    ['a word that neither found', 'GPS qzxv', onGps, rows('b', 'How GPS works'), SHOWN],
    ['another subject than the correction', 'fizix', rows('a', 'Tax forms'), rows('b', 'Physics'), DROPPED],
  ])('%s', async (_, q, suspect, other, expected) => {
    expect(await search(q, { suspect, other }, order)).toEqual(expected);
  });

  test("an encyclopedia's articles on the first word clear nothing", async () => {
    const pages = { suspect: onGps, other: rows('b', 'GPS coordinates') };
    expect(await search('GPS watch', pages, order, { other: { supplementary: true } })).toEqual(DROPPED);
  });

  test('the same decoy from two engines clears neither', async () => {
    const pages = { suspect: onGps, other: onGps };
    expect(await search('GPS watch', pages, order, { other: { servesDecoys: true } })).toEqual(DROPPED);
  });
});

test.each([[['suspect', 'against', 'for']], [['for', 'against', 'suspect']], [['against', 'suspect', 'for']]])(
  'one agreement outweighs a disagreement, in the order %j',
  async (order) => {
    expect(await search('GPS watch', { suspect: onGps, against: onWatches, for: onGps }, order)).toEqual(SHOWN);
  },
);

test.each([
  ['GPS watch', onGps, DROPPED],
  ['GPS watch', doubtful, SHOWN],
  ['電腦', rows('a', '电脑'), SHOWN],
  ['GPS OR Galileo', onGps, SHOWN],
  ['GPS watch site:a.example', onGps, SHOWN],
  ['GPS watch site:b.example', onGps, DROPPED],
])('alone, for %s, case %#', async (q, suspect, expected) => {
  expect(await search(q, { suspect }, ['suspect'])).toEqual(expected);
});

const giving = (id, results, declared = {}) => fakeEngine(id, async () => ({ results }), declared);
const silent = fakeEngine('silent', () => new Promise(() => {}));

test('a page that is on topic waits for no one', async () => {
  const { state, session } = await startSession({ q: 'GPS watch' }, [
    giving('suspect', onWatches, { servesDecoys: true }),
    silent,
  ]);
  await settle();
  expect(state().rows).toHaveLength(10);
  session.cancel();
});

test.each([
  ['<div id="sp_requery">Including results for <a>physics</a></div>', 'results'],
  ['<style>#sp_requery { top: 0 }</style>', 'decoy'],
])('Bing alone, with %s', async (notice, outcome) => {
  const text = bingPage(rows('a', 'Physics')).replace('<ol', `${notice}<ol`);
  const fetch = async ({ url }) => ({ url, status: 200, headers: [], text });
  const services = { ...fakeServices(), openContext: async (_, controls) => ({ ...controls, fetch }) };
  const { ended } = await startSession({ q: 'fizix' }, [bing], { services });
  expect((await ended()).engines[0].outcome).toBe(outcome);
});

test('a later page may drift from the query', async () => {
  const paged = async ({ page }) => ({ results: page === 1 ? onWatches : doubtful, next: {} });
  const suspect = fakeEngine('suspect', paged, { servesDecoys: true });
  const { session, ended } = await startSession({ q: 'GPS watch' }, [suspect, giving('other', onWatches)]);
  await ended();
  session.more();
  expect((await ended()).engines[0]).toMatchObject({ outcome: 'results', count: 20 });
});

test('a contradicted page moves on to its next route, with its time whole, while another engine hangs', async () => {
  vi.useFakeTimers();
  const byRoute = async ({ route }) => {
    await new Promise((resolve) =>
      setTimeout(resolve, route === 'second' ? DEFAULT_TIMEOUT_MS - WAIT_FOR_OTHERS_MS / 2 : 0),
    );
    return { results: route === 'second' ? rows('c', 'GPS watches') : onGps };
  };
  const suspect = fakeEngine('suspect', byRoute, { servesDecoys: true, routes: [{ id: 'first' }, { id: 'second' }] });
  const { state } = await startSession({ q: 'GPS watch' }, [suspect, giving('other', onWatches), silent]);
  await vi.advanceTimersByTimeAsync(DEFAULT_TIMEOUT_MS + WAIT_FOR_OTHERS_MS);
  expect(state().engines[0]).toMatchObject({ outcome: 'results', route: 'second', count: 10 });
});
