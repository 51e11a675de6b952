import { describe, expect, test } from 'vitest';
import { bareHost } from '../../../../reading/hidden-links';
import { recoverResults } from '../../../../reading/structure/recover';
import { merge } from '../../../../search/merge';
import { isWithinDomain } from '../../../../urls/hosts';
import { askEngine } from '../../../support/ask-engine';
import { HIDINGS, hideLinks } from '../../../support/hidden-links';
import { DATA, recordingsOf } from '../../../support/recordings';
import { Tally } from '../../../support/tally';

const PAGES = 'duckduckgo bing brave mojeek yahoo google startpage ecosia yandex baidu'
  .split(' ')
  .flatMap(recordingsOf)
  .filter(
    ({ contentType, outcome, variant }) => contentType.includes('html') && outcome === 'results' && variant !== 'basic',
  );

const engineOf = ({ provider, type }) => (type === 'web' || provider === 'baidu' ? provider : `${provider}-${type}`);
const READINGS = {
  "by the engines' own reading": {
    pages: PAGES.filter(({ provider, type }) => type === 'web' || /brave|baidu/.test(provider)),
    read: async (page, body) => {
      const { results, sent } = await askEngine(engineOf(page), { body }, { query: page.query });
      // The engine may ask another of the provider's hosts than the recording is from.
      return results.map((row) => ({
        ...row,
        url: row.targetHost === undefined ? row.url : row.url.replace(`//${sent.at(-1).host}/`, `//${page.host}/`),
      }));
    },
  },
  'by structure': {
    pages: PAGES.filter(({ type }) => type === 'web'),
    read: ({ host, query }, body) =>
      recoverResults(body, `https://${host}/search?${new URLSearchParams({ q: query })}`),
  },
};

describe.skipIf(!DATA).each(Object.entries(READINGS))(
  'recordings (needs SHEAF_DATA) %s',
  (reading, { pages, read }) => {
    test.each(Object.keys(HIDINGS).map((way, index) => [way, index % 2 === 1]))(
      'give their rows back with links hidden %s (a token for each link: %s)',
      async (way, eachAnew) => {
        const tally = new Tally();
        const hosts = { right: 0, wrong: 0 };
        for (const page of pages) {
          const { body, realOf } = hideLinks(page, way, eachAnew);
          const rows = merge([{ engine: { id: 'one' }, results: await read(page, body) }]);
          tally.add(
            page,
            rows.map((row) => ({ ...row, url: realOf.get(row.url) ?? row.url })),
          );
          for (const { url, targetHost } of new Map(rows.map((row) => [realOf.get(row.url), row])).values()) {
            if (!page.results.some((row) => row.url === realOf.get(url))) continue;
            if (targetHost === '') continue;
            const isRight = targetHost && isWithinDomain(new URL(realOf.get(url)).hostname, bareHost(targetHost));
            hosts[isRight ? 'right' : 'wrong']++;
          }
        }
        console.info(`${reading}, ${way}: ${tally}; ${hosts.right} right and ${hosts.wrong} wrong hosts`);
        expect(tally.found / tally.expected).toBeGreaterThanOrEqual(0.95);
        expect(tally.strays / tally.given).toBeLessThanOrEqual(0.05);
        expect(tally.ads).toBe(0);
        expect(hosts.right / tally.expected).toBeGreaterThanOrEqual(0.9);
        expect(hosts.wrong / tally.expected).toBeLessThanOrEqual(0.01);
      },
      120_000,
    );
  },
);
