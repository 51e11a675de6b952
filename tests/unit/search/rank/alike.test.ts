import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { DAY_MS } from '../../../../contract/engine';
import { weighAge } from '../../../../search/rank/age';
import { markAlike } from '../../../../search/rank/alike';
import { askEngine } from '../../../support/ask-engine';
import { fakeEngine, startSession } from '../../../support/fake-engines';
import { DATA, recordingsOf } from '../../../support/recordings';

const NOW = Date.UTC(2026, 6, 14);
const TEXT = 'The sea otter is a marine mammal native to the coasts of the northern and eastern Pacific Ocean.';
const rowsOf = (rows) =>
  rows.map(([host, title, more], id) => ({
    id,
    url: `https://${host}/${id}`,
    title,
    snippet: TEXT,
    engines: ['a'],
    ...more,
  }));
const outline = (rows) => rows.map(({ id, alike }) => (alike ? `${id}>${alike.to}` : id)).join(' ');
const daysAgo = (days) => ({ published: NOW - days * DAY_MS });

async function searchRecordings(params, names) {
  const engines = Object.entries(names).map(([id, name]) => {
    const { body } = recordingsOf(name.split('/')[0]).find((page) => page.name === name);
    const search = async () => ({ results: (await askEngine(id, { body })).results });
    return fakeEngine(id, search, { types: [params.type], family: /^(brave|startpage)/.test(id) ? id : 'bing' });
  });
  return (await (await startSession(params, engines)).ended()).rows;
}

describe('copies', () => {
  const copy = ['copy.example', 'Sea otter facts - Copy'];
  const other = (more, title = 'Sea otter facts') => ['b.example', title, more];
  test.each([
    ['the better ranked leads', [copy, other()], '0 1>0'],
    [
      'a much-copied site leads',
      [copy, ['c.example', 'Kelp'], ['en.wikipedia.org', 'Sea otter facts - Wikipedia']],
      '2 1 0>2',
    ],
    ['what more engines found leads', [copy, other({ engines: ['a', 'b'] })], '1 0>1'],
    ['the older leads', [[...copy, daysAgo(1)], other(daysAgo(900))], '1 0>1'],
    ['a cut snippet is enough', [copy, other({ snippet: `${TEXT.slice(0, 70)}…` })], '0 1>0'],
    [
      'a hidden link counts by its site',
      [copy, ['copy.example', 'Sea otter facts', { targetHost: 'b.example' }]],
      '0 1>0',
    ],
    ['another title is another document', [copy, other({}, 'River otter facts')], '0 1'],
    [
      'so is another text',
      [copy, other({ snippet: 'The sea otter is a weasel that lives in kelp along the coasts of Alaska.' })],
      '0 1',
    ],
    ['no text shows nothing', [[...copy, { snippet: '' }], other({ snippet: '' })], '0 1'],
    ['one site is left to its own fold', [copy, copy], '0 1'],
    ['a pinned row stays', [[...copy, { rule: { action: 'pin' } }], other({ engines: ['a', 'b'] })], '0 1'],
  ])('%s', (_, rows, expected) => expect(outline(markAlike(rowsOf(rows), 'web', []))).toBe(expected));

  test.skipIf(!DATA)('of the Rust book fold under its own site (needs SHEAF_DATA)', { timeout: 60_000 }, async () => {
    const names = Object.fromEntries(['bing', 'brave', 'yahoo', 'startpage'].map((id) => [id, `${id}/web-rust`]));
    const rows = await searchRecordings({ q: 'rust programming', type: 'web' }, names);
    const book = rows.find(({ url }) => url === 'https://doc.rust-lang.org/book/');
    expect(rows.flatMap(({ url, alike }) => (alike ? [[new URL(url).host, alike.to]] : []))).toEqual([
      ['rust-lang.github.io', book.id],
      ['rust-book.cs.brown.edu', book.id],
    ]);
  });
});

describe('news', () => {
  const first = ['a.example', 'Otters return to the Thames after 50 years, survey finds', daysAgo(1)];
  test.each([
    ['Survey finds otters back in Thames', daysAgo(0), '0 1>0'],
    [
      'Otters return to Thames, survey finds - Daily Model Herald',
      { ...daysAgo(2), source: 'Daily Model Herald' },
      '0 1>0',
    ],
    ['Otters return to the Thames after 50 years, survey finds', {}, '0 1>0'],
    ['Survey finds otters back in Thames', daysAgo(40), '0 1'],
    ['Otters return to the Thames after 20 years, survey finds', daysAgo(1), '0 1'],
    ['Otters raid a fish farm on the Thames', daysAgo(1), '0 1'],
  ])('%s, %j', (title, more, expected) => {
    expect(outline(markAlike(rowsOf([first, ['b.example', title, more]]), 'news', ['otters']))).toBe(expected);
  });

  test('this week comes before years ago, unless the query names a past year, and a wrong date gains nothing', () => {
    const rows = [
      [1, daysAgo(1400)],
      [0.6, daysAgo(-300)],
      [0.6, {}],
      [0.45, daysAgo(3)],
    ].map(([score, date], id) => ({ id, score, ...date }));
    expect(outline(weighAge(rows, ['otter', '2026'], NOW))).toBe('3 1 2 0');
    expect(outline(weighAge(rows, ['otter', '2022'], NOW))).toBe('0 1 2 3');
  });

  test.skipIf(!DATA)('opens with the last month’s stories (needs SHEAF_DATA)', { timeout: 60_000 }, async () => {
    vi.setSystemTime(Date.UTC(2026, 6, 31));
    onTestFinished(() => void vi.useRealTimers());
    const names = {
      'bing-news': 'bing/news-async-rust',
      'duckduckgo-news': 'duckduckgo/news-rust',
      'brave-news': 'brave/news-rust',
    };
    const rows = await searchRecordings({ q: 'rust programming', type: 'news' }, names);
    for (const { published } of rows.slice(0, 3)) expect(Date.now() - published).toBeLessThan(31 * DAY_MS);
    expect(rows.filter(({ alike }) => alike).map(({ title }) => title)).toEqual([expect.stringContaining('TIOBE')]);
  });
});
