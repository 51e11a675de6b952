import { gzipSync } from 'node:zlib';
import { createGate } from '../support/gate';
import { expect, finished, outcomes, rows, test } from '../support/sheaf';

const MB = 1024 * 1024;
const HEALTHY = { duckduckgo: 'results', brave: 'results' };

function drip(_, response) {
  response.writeHead(200, { 'content-type': 'text/html' });
  const timer = setInterval(() => response.write('<p>.'), 100);
  response.on('close', () => clearInterval(timer));
}

function breakOff(_, response) {
  response.writeHead(200, { 'content-type': 'text/html', 'content-length': '9000' }).write('<p>.'.repeat(1000));
  setTimeout(() => response.destroy(), 100);
}

function stream30Mb(_, response) {
  for (let part = 0; part < 30; part++) response.write(Buffer.alloc(MB, 'a'));
  response.end();
}

const FAULTS = [
  ['hangs', 'bing', () => undefined, 'timeout', '3 s'],
  ['drips', 'bing', drip, 'timeout', '3 s'],
  ['resets', 'bing', (_, response) => void response.destroy(), 'failed', 'closed the connection'],
  ['breaks off', 'bing', breakOff, 'failed', 'broke off'],
  [
    'loops redirects',
    'bing',
    ({ url }) => ({ status: 302, headers: { location: url.href } }),
    'failed',
    'redirected more than',
  ],
  ['sends 500', 'bing', { status: 500, body: 'Oops' }, 'failed', '500'],
  ['sends 429', 'bing', { status: 429 }, 'blocked', ''],
  [
    'sends a picture',
    'bing',
    { headers: { 'content-type': 'image/png' }, body: Buffer.from([137, 80, 78, 71, 0]) },
    /changed|failed/,
    '',
  ],
  ['sends a page for JSON', 'wikipedia', { body: '<h1>Hello</h1>' }, /changed|failed/, ''],
  [
    'sends cut-off JSON',
    'wikipedia',
    { headers: { 'content-type': 'application/json' }, body: '{"query":{"sea' },
    /changed|failed/,
    '',
  ],
  ['sends 30 MB', 'bing', stream30Mb, 'failed', '8 MB'],
  [
    'sends a body that unpacks past the limit',
    'bing',
    () => ({ headers: { 'content-encoding': 'gzip' }, body: gzipSync(Buffer.alloc(100 * MB)) }),
    'failed',
    '8 MB',
  ],
  ['sends 200,000 nested elements', 'bing', { body: '<div>'.repeat(200_000) }, /changed|failed/, ''],
];
const HOSTS = { bing: '*.bing.com', wikipedia: '*.wikipedia.org' };

for (const [fault, engine, responder, outcome, cause] of FAULTS) {
  test(`a provider that ${fault} costs only its own rows`, async ({ sheaf, providers }) => {
    providers.on(HOSTS[engine], responder);
    if (outcome === 'timeout') await sheaf.store('engines', { [engine]: { timeoutMs: 3000 } });
    const page = await sheaf.search('sea otter');

    expect(await outcomes(page)).toMatchObject({ ...HEALTHY, [engine]: expect.stringMatching(outcome) });
    if (cause) await expect(page.locator(`[data-engine=${engine}]`)).toContainText(cause);
    const finders = (await rows(page)).flatMap((row) => row.engines);
    expect(finders).toContain('brave');
    expect(finders).not.toContain(engine);
    await expect.poll(() => sheaf.leftovers()).toEqual({ rules: 0, scripts: 0 });
  });
}

async function holdBingBack({ sheaf, providers }) {
  const gate = createGate();
  providers.on('*.bing.com', (request, response) => gate.opened.then(() => providers.standIn(request, response)));
  await sheaf.store('engines', { bing: { timeoutMs: 60_000 } });
  return gate;
}

test('a worker stopped in mid-search asks again only the engines that had not answered', async ({
  sheaf,
  providers,
}) => {
  const bing = await holdBingBack({ sheaf, providers });
  const page = await sheaf.open('newtab.html?q=sea+otter&engines=bing,brave');
  await expect.poll(() => outcomes(page)).toEqual({ bing: 'pending', brave: 'results' });

  await sheaf.stopWorker();
  await expect.poll(() => providers.requestsTo('*.bing.com').length).toBe(2);
  bing.open();
  await finished(page);

  expect(await outcomes(page)).toEqual({ bing: 'results', brave: 'results' });
  expect(providers.requestsTo('*.brave.com')).toHaveLength(1);
  await expect.poll(() => sheaf.leftovers()).toEqual({ rules: 0, scripts: 0 });
});

test('going offline in mid-search keeps the rows that had come', async ({ ownSheaf: sheaf, providers }) => {
  await holdBingBack({ sheaf, providers });
  const page = await sheaf.open('newtab.html?q=sea+otter&engines=bing,brave');
  await expect.poll(() => outcomes(page)).toEqual({ bing: 'pending', brave: 'results' });
  await providers.close();
  await finished(page);
  expect(await outcomes(page)).toEqual({ bing: 'failed', brave: 'results' });
  expect((await rows(page)).length).toBeGreaterThan(3);

  const next = await sheaf.search('heron');
  expect(new Set(Object.values(await outcomes(next)))).toEqual(new Set(['failed']));
  await expect(next.locator('main')).toContainText('Check your network connection');

  await sheaf.context.setOffline(true);
  await expect((await sheaf.search('kelp')).locator('main')).toContainText('You are offline');
});

test('a rest outlasts the worker and the browser, and the disk holds no query', async ({
  ownSheaf: sheaf,
  providers,
}) => {
  providers.on('*.brave.com', { status: 429 });
  expect(await outcomes(await sheaf.search('!brave secretword'))).toEqual({ brave: 'blocked' });
  await expect.poll(() => sheaf.stored('rests')).toHaveProperty('brave');
  await sheaf.stopWorker();
  expect(await outcomes(await sheaf.search('!brave heron'))).toEqual({ brave: 'skipped' });
  await sheaf.restart();
  expect(await outcomes(await sheaf.search('!brave kelp'))).toEqual({ brave: 'skipped' });
  expect(providers.requestsTo('*.brave.com')).toHaveLength(1);
  expect(JSON.stringify(await sheaf.evaluate(() => chrome.storage.local.get()))).not.toContain('secretword');
});

test('20 tabs search at once, each with its own rows, within a rate limit', async ({ sheaf, providers }) => {
  test.slow();
  await sheaf.grant(['*']);
  const patient = { timeoutMs: 120_000 };
  await sheaf.store('engines', { brave: patient, bing: patient, crossref: patient });
  const words = Array.from({ length: 20 }, (_, index) => `topic${String.fromCharCode(97 + index)}x`);
  const began = Date.now();
  const pages = await Promise.all(words.map((word) => sheaf.search(word, { engines: 'brave,bing,crossref' })));

  for (const [index, page] of pages.entries()) {
    expect(await outcomes(page)).toEqual({ brave: 'results', bing: 'results', crossref: 'results' });
    const mentioned = JSON.stringify(await rows(page))
      .toLowerCase()
      .match(/topic.x/g);
    expect(new Set(mentioned)).toEqual(new Set([words[index]]));
  }
  // One a second. A busy machine can make a request late, but never early.
  const early = providers.requestsTo('api.crossref.org').filter(({ at }, turn) => at < began + turn * 1000);
  expect(early).toEqual([]);
});
