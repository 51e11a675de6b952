// How well and how quickly pages are read, beside Readability and Defuddle. The pages are other people's:
//   npm run build && tsx tests/bench/extraction.ts FOLDER [EVERY]
// FOLDER is a split of WCXB (Murrough-Foley/web-content-extraction-benchmark, CC BY 4.0), such as its `dev`. Of each
// kind of page, one in EVERY is taken.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { Readability } from '@mozilla/readability';
import { Defuddle } from 'defuddle/node';
import { parseHTML } from 'linkedom';
import { readArticle } from '../../articles/article';
import { parsePage } from '../../articles/html/parse';
import { textOf } from '../../articles/html/tree';
import { PROGRAM } from '../../companion/places';
import { pagesIn, score, withoutTargets } from '../../scripts/reader-model/wcxb';
import { report } from './figures';

const [folder, every = '10'] = process.argv.slice(2);
if (!folder) throw new Error('Usage: extraction.ts FOLDER [EVERY]');

const all = pagesIn(folder);
const kinds = [...new Set(all.map(({ kind }) => kind))].map((kind) => {
  const pages = all.filter((page) => page.kind === kind);
  const step = Number(every);
  return { kind, share: pages.length / all.length, pages: pages.filter((_, index) => index % step === step - 1) };
});

let served = '';
const server = createServer((_, response) =>
  response.setHeader('content-type', 'text/html; charset=utf-8').end(served),
);
await once(server.listen(0, '127.0.0.1'), 'listening');
const client = new Client({ name: 'bench', version: '1' });
// With no browser to be found, a saved page's scripts are not run and ask nothing of the live site.
const env = { PATH: process.env.PATH, SHEAF_HOME: join(folder, 'no-such-home'), SHEAF_BROWSER: 'no-such-browser' };
await client.connect(
  new StdioClientTransport({ command: process.execPath, args: [PROGRAM, 'mcp', '--allow-private'], env }),
);

/** Each gives the title and the text. */
const READERS = {
  Readability(html) {
    const article = new Readability(parseHTML(html).document).parse();
    return () => `${article?.title} ${textOf(parsePage(article?.content ?? ''))}`;
  },
  async Defuddle(html, url) {
    const { title, content } = await Defuddle(parseHTML(html).document, url, { useAsync: false });
    return () => `${title} ${textOf(parsePage(content))}`;
  },
  Sheaf(html, url) {
    const { title, content } = readArticle(html, url);
    return () => `${title} ${withoutTargets(content)}`;
  },
  async 'Sheaf through web-fetch'(html) {
    served = html;
    const url = `http://127.0.0.1:${server.address().port}/`;
    const page = (await client.callTool({ name: 'web-fetch', arguments: { url, maxLength: 1_000_000 } }))
      .structuredContent;
    return () => (page ? `${page.title} ${withoutTargets(page.content)}` : '');
  },
};

// The readers take turns on each page, so that the machine's load weighs on all alike.
const results = [];
for (const page of kinds.flatMap(({ pages }) => pages)) {
  const { kind, url, wanted } = page;
  const html = page.html();
  for (const [reader, read] of Object.entries(READERS)) {
    const start = performance.now();
    const text = await (async () => read(html, url))().catch(() => () => '');
    results.push({ reader, kind, ms: performance.now() - start, ...score(wanted, text()) });
  }
}
await client.close();
server.close();

const mean = (rows) => rows.reduce((sum, { f1 }) => sum + f1, 0) / rows.length;
const rowsOf = (reader) => results.filter((row) => row.reader === reader);
const medianMs = (rows) => rows.map(({ ms }) => ms).sort((a, b) => a - b)[Math.floor(rows.length / 2)];
console.log(`${rowsOf('Sheaf').length} pages`);
for (const reader of Object.keys(READERS)) {
  const rows = rowsOf(reader);
  const byKind = kinds.map(({ kind, share }) => ({ kind, share, f1: mean(rows.filter((row) => row.kind === kind)) }));
  const ratio = medianMs(rows) / medianMs(rowsOf('Readability'));
  const figures = [
    `F1 ${byKind.reduce((sum, { share, f1 }) => sum + share * f1, 0).toFixed(3)}`,
    `${rows.filter(({ recall }) => recall < 0.5).length} lose over half`,
    `median ${medianMs(rows).toFixed(0)} ms (${ratio.toFixed(2)} times Readability's)`,
    ...byKind.map(({ kind, f1 }) => `${kind} ${f1.toFixed(2)}`),
  ];
  report(reader, figures.join(', '));
}
