import { ANSWER_PROVIDERS } from '../../contract/answer';
import { answerStandIns } from '../providers/answers';
import { createGate } from '../support/gate';
import { expect, finished, test } from '../support/sheaf';

async function enter(page, query) {
  await page.locator('input[type=search]').fill(query);
  await page.keyboard.press('Enter');
}

/** Notes each place at which the first row is ever seen, frame by frame. */
function watchFirstRow() {
  window.tops = new Set();
  (function look() {
    const row = document.querySelector('main article');
    if (row?.checkVisibility({ visibilityProperty: true })) tops.add(row.getBoundingClientRect().top + scrollY);
    requestAnimationFrame(look);
  })();
}

async function searchWatching(sheaf, q) {
  const page = await sheaf.context.newPage();
  await page.addInitScript(watchFirstRow);
  await page.goto(sheaf.url(`newtab.html?${new URLSearchParams({ q })}`));
  await finished(page);
  return page;
}
const placesOfFirstRow = (page) =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => done(tops.size))));

test('answers that need no request are loaded on demand, can be copied, and move no row', async ({ sheaf }) => {
  const page = await sheaf.context.newPage();
  const scripts = [];
  page.on('request', (request) => scripts.push(request.url()));
  await page.addInitScript(watchFirstRow);
  await page.goto(sheaf.url('newtab.html?q=sea+otter'));
  await finished(page);
  expect(scripts.join()).not.toMatch(/FoundAnswer|units/);

  for (const [query, id, value] of [
    ['15:00 utc in tokyo', 'time', '12:00 AM'],
    ['example.com/a', 'address', 'https://example.com/a'],
    ['5 ft 3 in to cm', 'calculator', '160.02 cm'],
  ]) {
    await enter(page, query);
    await expect(page.locator(`[data-answer=${id}] output`)).toHaveText(value);
  }
  expect(scripts.join()).toMatch(/FoundAnswer.*units/);

  // A list that is taken up again is there before the answer's library.
  await finished(page);
  await page.reload();
  await expect(page.locator('[data-answer] output')).toHaveText('160.02 cm');
  expect(await placesOfFirstRow(page)).toBe(1);
  await page.locator('[data-answer]').getByRole('button', { name: 'Copy' }).click();
  await expect(page.getByRole('button', { name: 'Copied' })).toBeVisible();
  await page.locator('input[type=search]').fill('');
  await page.keyboard.press('ControlOrMeta+v');
  await expect(page.locator('input[type=search]')).toHaveValue('160.02 cm');

  await enter(page, '(202) 555-0143');
  await expect(page.locator('main article').first()).toContainText('0143');
  await expect(page.locator('main article').first()).toBeVisible();
  await expect(page.locator('[data-answer]')).toHaveCount(0);
});

test('a pasted address goes to no provider until the user asks', async ({ sheaf, providers }) => {
  await sheaf.store('general', { suggestions: true, welcomed: true });
  await sheaf.grant(['*.duckduckgo.com']);
  const sent = (word) => providers.requests.filter(({ url, body }) => `${url}${body}`.includes(word));
  const page = await sheaf.open('newtab.html?q=');
  const suggest = (text) =>
    page.evaluate(
      (text) => chrome.runtime.sendMessage({ call: 'getSuggestions', argument: { text, online: true } }),
      text,
    );
  await suggest('otter');
  expect(sent('otter')).toHaveLength(1);
  await suggest('https://docs.example/first');
  await enter(page, 'https://docs.example/first');
  await expect(page.locator('[data-answer=address] a')).toHaveAttribute('href', 'https://docs.example/first');
  expect(sent('first')).toEqual([]);

  await page.getByRole('button', { name: 'Search for it' }).click();
  await finished(page);
  expect(sent('first')).not.toEqual([]);
  await page.reload();
  await finished(page);

  await enter(page, 'https://docs.example/second');
  await expect(page.getByRole('button', { name: 'Search for it' })).toBeVisible();
  expect(sent('second')).toEqual([]);
});

test('a provider is asked after one click, and its late answer moves no row', async ({ sheaf, providers }) => {
  const hosts = Object.values(ANSWER_PROVIDERS).flatMap((provider) => provider.hosts);
  const asked = () => providers.requests.filter(({ url }) => hosts.includes(url.hostname));
  let late;
  for (const host of hosts) providers.on(host, (request) => late.opened.then(() => answerStandIns[host](request)));
  // The browser's leave alone is not the user's.
  await sheaf.grant(hosts);

  for (const [query, id, value] of [
    ['123 usd to eur', 'currency', '98.40 EUR'],
    ['define otter', 'definition', 'A mammal & <b>swimmer.'],
    ['weather in paris', 'weather', '0 °F'],
  ]) {
    late = createGate();
    const before = asked().length;
    const page = await searchWatching(sheaf, query);
    const place = page.locator(`[data-answer=${id}]`);
    const url = `https://${ANSWER_PROVIDERS[id].hosts[0]}/`;
    const unasked = await page.evaluate(
      (argument) => chrome.runtime.sendMessage({ call: 'fetchForAnswer', argument }),
      { id, url },
    );
    expect(unasked.error).toContain('not been allowed');
    await expect(place.getByRole('button', { name: 'Allow' })).toBeVisible();
    expect(asked()).toHaveLength(before);
    await place.getByRole('button', { name: 'Allow' }).click();
    await expect(place).toContainText('Asking');
    late.open();
    await expect(place.locator('output')).toHaveText(value);
    await expect(place.getByRole('link')).toContainText(ANSWER_PROVIDERS[id].name);
    expect(await placesOfFirstRow(page)).toBe(1);
    await expect(page.getByText('Read on Wikipedia')).toHaveCount(0);
    if (id === 'weather') await expect(place.getByRole('listitem', { includeHidden: true })).toHaveCount(6);
    await page.close();
  }

  await sheaf.stopWorker();
  const page = await sheaf.search('£8 in euros');
  await expect(page.locator('[data-answer=currency] output')).toHaveText('10.00 EUR');
  expect(providers.requestsTo('www.ecb.europa.eu').map(({ url }) => url.search)).toEqual(['']);

  providers.on('en.wiktionary.org', { status: 503 });
  await enter(page, 'define stoat');
  await expect(page.locator('[data-answer=definition]')).toContainText('HTTP 503');
  providers.on('en.wiktionary.org', { status: 404 });
  await page.locator('[data-answer=definition]').getByRole('button', { name: 'Try again' }).click();
  await expect(page.getByText('HTTP 503')).toHaveCount(0);
});

test('the Wikipedia card shows when the query names its subject, and a reload asks for nothing', async ({
  sheaf,
  providers,
}) => {
  const summary = { type: 'standard', title: 'Sea otter', description: 'A mammal', extract: 'It <b>floats</b>.' };
  providers.on('*.wikipedia.org', ({ url }) => ({
    body: url.pathname.endsWith('/summary/Sea_otter')
      ? summary
      : { query: { search: [{ title: 'Sea otter', snippet: '' }] } },
  }));
  const page = await sheaf.search('sea otters');
  const card = page.getByRole('region', { name: 'Sea otter' });
  await expect(card).toContainText('It <b>floats</b>.');

  const asked = providers.requests.length;
  await page.reload();
  await expect(card.getByRole('link')).toHaveAttribute('href', 'https://en.wikipedia.org/wiki/Sea_otter');
  expect(providers.requests).toHaveLength(asked);

  await expect((await sheaf.search('why sea otters float')).getByRole('region', { name: 'Sea otter' })).toHaveCount(0);
  expect(providers.requests.filter(({ url }) => url.pathname.includes('/summary/'))).toHaveLength(1);
});

test('an answer with no rows stands alone, and an unreadable reply is asked for again', async ({
  sheaf,
  providers,
}) => {
  providers.on('api.mwmbl.org', { body: { results: [] } });
  await sheaf.grant(['api.mwmbl.org', ...ANSWER_PROVIDERS.definition.hosts]);
  providers.on('en.wiktionary.org', { body: '{"en":' });
  const page = await sheaf.search('define holts', { engines: 'mwmbl' });
  const card = page.locator('[data-answer=definition]');
  await card.getByRole('button', { name: 'Allow' }).click();
  await expect(card).toContainText('could not be read');
  await expect(page.getByText('No results for')).toBeVisible();
  providers.on('en.wiktionary.org', answerStandIns['en.wiktionary.org']);
  await card.getByRole('button', { name: 'Try again' }).click();
  await expect(card).toContainText('holt: The lair of an otter.');
  await expect(page.getByText('No results for')).toHaveCount(0);
});
