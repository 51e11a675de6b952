import { describe, expect, test } from 'vitest';
import { askEngine } from '../../support/ask-engine';
import { DATA, recordingsOf } from '../../support/recordings';

/** Google no longer serves results without JavaScript. */
const OBSOLETE = ['google/basic-rust'];

const recordings = ['duckduckgo', 'bing', 'brave', 'google']
  .flatMap(recordingsOf)
  .filter(({ type, name }) => type === 'web' && !OBSOLETE.includes(name));

if (!DATA) test.skip('recorded responses: SHEAF_DATA is not set');

describe.each(recordings)('$name', ({ provider, query, status, body, outcome, results, optional, ads }) => {
  test('gives the expected outcome and rows, and no ad', async () => {
    const answer = await askEngine(provider, { status, body }, { query });
    const wanted = new Set(results.map(({ url }) => url));
    const rows = answer.results.filter(({ url }) => wanted.has(url) || !optional.includes(url));
    expect(answer.outcome).toBe(outcome);
    expect(rows).toMatchObject(
      results.map(({ url, title, snippetStart }) => ({ url, title, snippet: expect.stringContaining(snippetStart) })),
    );
    expect(answer.results.filter(({ url }) => ads.includes(url))).toEqual([]);
  });

  if (status === 200) return;
  test('is known by its body alone', async () => {
    expect((await askEngine(provider, { body }, { query })).outcome).toBe(outcome);
  });
});
