import { gzipSync } from 'node:zlib';
import { createGate } from '../support/gate';
import { searchState } from '../support/plugins';
import { expect, finished, outcomes, rows, test } from '../support/sheaf';

const MB = 1024 * 1024;
const HEALTHY = { duckduckgo: 'results', brave: 'results' };
const PATIENT = { timeoutMs: 60_000 };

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

/** Faults on the way, which every kind of engine meets alike. Each is a site of its own here, and has a cause. */
const DELIVERY_FAULTS = {
  hangs: [() => undefined, 'timeout', '3 s'],
  drips: [drip, 'timeout', '3 s'],
  resets: [(_, response) => void response.destroy(), 'failed', 'closed the connection'],
  'breaks-off': [breakOff, 'failed', 'broke off'],
  'loops-redirects': [
    ({ url }) => ({ status: 302, headers: { location: url.href } }),
    'failed',
    'redirected more than',
  ],
  'sends-500': [{ status: 500, body: 'Oops' }, 'failed', '500'],
  'sends-429': [{ status: 429 }, 'blocked', ''],
  'sends-30-mb': [stream30Mb, 'failed', '8 MB'],
  'unpacks-past-the-limit': [
    () => ({ headers: { 'content-encoding': 'gzip' }, body: gzipSync(Buffer.alloc(100 * MB)) }),
    'failed',
    '8 MB',
  ],
};

async function expectOnlyHealthyRows(sheaf, page) {
  expect(await outcomes(page)).toMatchObject(HEALTHY);
  const finders = (await rows(page)).flatMap((row) => row.engines);
  expect(new Set(finders)).toEqual(new Set(Object.keys(HEALTHY)));
  await expect.poll(() => sheaf.leftovers()).toEqual({ rules: 0, scripts: 0 });
}

test('a provider that hangs, breaks off, refuses or sends too much costs only its own rows', async ({
  sheaf,
  providers,
}) => {
  const faults = Object.entries(DELIVERY_FAULTS).map(([name, [responder, outcome, cause]]) => {
    providers.on(`${name}.test`, responder);
    return { id: `site-${name}`, name, outcome, cause };
  });
  await sheaf.grant(['*']);
  await sheaf.store('customSites', {
    sites: faults.map(({ id, name }) => ({ id, name, address: `https://${name}.test/?q=%s` })),
  });
  const tuning = Object.fromEntries([
    ...Object.keys(HEALTHY).map((id) => [id, PATIENT]),
    ...faults.map(({ id, outcome }) => [id, outcome === 'timeout' ? { timeoutMs: 3000 } : PATIENT]),
  ]);
  await sheaf.store('engines', tuning);
  const page = await sheaf.search('sea otter', { engines: Object.keys(tuning).join() });

  expect(await outcomes(page)).toMatchObject(Object.fromEntries(faults.map(({ id, outcome }) => [id, outcome])));
  for (const { id, cause } of faults) await expect(page.locator(`[data-engine=${id}]`)).toContainText(cause);
  await expectOnlyHealthyRows(sheaf, page);
});

for (const [faults, forPage, forJson] of [
  [
    'a picture for a page, or a page for JSON',
    { headers: { 'content-type': 'image/png' }, body: Buffer.from([137, 80, 78, 71, 0]) },
    { body: '<h1>Hello</h1>' },
  ],
  [
    '200,000 nested elements, or cut-off JSON',
    { body: '<div>'.repeat(200_000) },
    { headers: { 'content-type': 'application/json' }, body: '{"query":{"sea' },
  ],
]) {
  test(`a provider that sends ${faults}, costs only its own rows`, async ({ sheaf, providers }) => {
    providers.on('*.bing.com', forPage);
    providers.on('*.wikipedia.org', forJson);
    const page = await sheaf.search('sea otter');
    const unread = expect.stringMatching(/changed|failed/);
    expect(await outcomes(page)).toMatchObject({ bing: unread, wikipedia: unread });
    await expectOnlyHealthyRows(sheaf, page);
  });
}

async function holdBingBack({ sheaf, providers }) {
  const gate = createGate();
  providers.on('*.bing.com', (request, response) => gate.opened.then(() => providers.standIn(request, response)));
  await sheaf.store('engines', { bing: PATIENT });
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

test('20 searches at once each get their own rows, within a rate limit', async ({ sheaf, providers }) => {
  test.slow();
  await sheaf.grant(['*']);
  const patient = { timeoutMs: 120_000 };
  await sheaf.store('engines', { brave: patient, bing: patient, crossref: patient });
  const words = Array.from({ length: 20 }, (_, index) => `topic${String.fromCharCode(97 + index)}x`);
  const began = Date.now();
  const engines = ['brave', 'bing', 'crossref'];
  const caller = await sheaf.open('manifest.json');
  async function inTab(q) {
    const page = await sheaf.search(q, { engines: engines.join() });
    return [await outcomes(page), await rows(page)];
  }
  // To the worker a tab is a port, so most of the searches need no page drawn.
  async function byPort(q) {
    const state = await searchState(caller, { q, engines });
    return [Object.fromEntries(state.engines.map(({ id, outcome }) => [id, outcome])), state.rows];
  }
  const searches = await Promise.all(words.map((word, index) => (index < 3 ? inTab : byPort)(word)));

  for (const [index, [ends, found]] of searches.entries()) {
    expect(ends).toEqual({ brave: 'results', bing: 'results', crossref: 'results' });
    const mentioned = JSON.stringify(found)
      .toLowerCase()
      .match(/topic.x/g);
    expect(new Set(mentioned)).toEqual(new Set([words[index]]));
  }
  // One a second. A busy machine can make a request late, but never early.
  const early = providers.requestsTo('api.crossref.org').filter(({ at }, turn) => at < began + turn * 1000);
  expect(early).toEqual([]);
});
