import { expect, test } from 'vitest';
import { isDecoy } from '../../../search/decoy';
import { parseQuery } from '../../../search/query';
import { askEngine } from '../../support/ask-engine';
import { result } from '../../support/fake-engines';
import { DATA, recordingsOf } from '../../support/recordings';

const page = (...titles) => titles.map((title) => result('https://example.org/', title));
const times = (count, title) => Array(count).fill(title);

test.each([
  ['best rust web framework', page(...times(9, 'Best Buy deals'), 'A web shop'), true],
  ['best rust web framework', page(...times(5, 'Best Buy deals'), ...times(5, 'Frameworks compared')), false],
  ['sea otter', page(...times(10, 'Tax forms')), true],
  ['sea otter', page(...times(9, 'Tax forms'), 'Otters'), false],
  ['thoi tiet da nang', page(...times(5, 'Thời tiết Đà Nẵng')), false],
  ['成都天气预报', page(...times(5, '今日成都的天气')), false],
  ['成都天气预报', page(...times(5, '成都旅游攻略')), true],
  ['sea otter', page(...times(9, 'Season tickets'), 'Other tickets'), true],
  ['pyhton', page(...times(5, 'Welcome to Python')), false],
  ['🦦', page('Otter emoji'), false],
])('%s, case %#', (query, results, expected) => expect(isDecoy(query.split(' '), results)).toBe(expected));

test.skipIf(!DATA)('of the recorded pages, only the known decoy is taken for one (needs SHEAF_DATA)', async () => {
  const pages = ['bing', 'brave', 'duckduckgo'].flatMap(recordingsOf).filter(({ type }) => type === 'web');
  const decoys = [];
  for (const { name, provider, query, body } of pages) {
    const { results } = await askEngine(provider, { body }, { query });
    if (isDecoy(parseQuery(query, new Map()).terms, results)) decoys.push(name);
  }
  expect(decoys).toEqual(['bing/web-vi-anime']);
});
