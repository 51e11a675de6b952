import { readFileSync } from 'node:fs';
import { REFRESH_MS } from '../../plugins/sandbox/snow-parts';
import { ask, card, catalogue, confirmInstall, example, install, remove, review } from '../support/plugins';
import { expect, outcomes, test } from '../support/sheaf';

const snow = (id, body, more = '') => `export default { id: '${id}', name: 'Snow ${id}', ${more}
  async search(page, query) { const row = (value) => [{ title: 'T', url: 'https://found.test/', snippet: JSON.stringify(value) }];
  ${body} } };`;

test('a Snow engine drives a real page', async ({ sheaf, providers }) => {
  const late = `<blockquote><a href="/otters">Otters</a><p>Drawn by a script</p></blockquote>`;
  providers.on('wiby.me', {
    body: `<body><script>setTimeout(() => { document.body.innerHTML = '${late}'; }, 200)</script>`,
  });
  providers.on('form.test', ({ url, params }) => ({
    body:
      url.pathname === '/'
        ? '<title>Form</title><form action="/go"><input name="q"><button>Go</button></form>'
        : `<title>Found</title><table><tr><td><a class="hit" href="a?b=1">${params.get('q')}</a></table>`,
  }));
  await sheaf.grant(['wiby.me', 'form.test']);
  const options = await install(sheaf, {
    'wiby-page.js': readFileSync(example('wiby-page.js')),
    'form.js': snow(
      'form',
      `await page.setUserAgent('Mine');
      await page.goto('https://form.test/', { waitUntil: 'networkidle2' });
      await page.type('input', query);
      await page.click('button');
      await page.waitForSelector('tbody .hit');
      const missed = await page.waitForSelector('.none', { timeout: 50 }).catch((error) => error.name);
      return row([
        page.url(), await page.title(), (await page.content()).includes('<tbody>'), missed,
        await page.$eval('.hit', (link, end) => link.href + end, '!'),
        await page.$$eval('.hit', (links) => links.map((link) => link.innerText)),
        await page.evaluate(() => [window.location.pathname, location.host, typeof query]),
      ]);`,
    ),
    'shot.js': snow('shot', 'await page.screenshot();'),
  });

  expect((await ask(options, 'wiby-page')).rows).toMatchObject([
    { url: 'https://wiby.me/otters', snippet: 'Drawn by a script' },
  ]);
  expect((await ask(options, 'form')).value).toEqual([
    ...['https://form.test/go?q=otter', 'Found', true, 'TimeoutError', 'https://form.test/a?b=1!'],
    ['otter'],
    ['/go', 'form.test', 'undefined'],
  ]);
  expect(providers.requestsTo('form.test')[0].headers['user-agent']).toBe('Mine');
  expect(await ask(options, 'shot')).toMatchObject({
    outcome: 'failed',
    message: expect.stringMatching(/page\.screenshot.*shot\.js:3/),
  });
});

test("an engine that takes a built-in's id stays on that one's tab", async ({ sheaf }) => {
  await install(sheaf, { 'a.js': snow('youtube', `return row('a');`), 'b.js': snow('other', `return row('b');`) });
  const onTheWebTab = await outcomes(await sheaf.search('otter'));
  expect(onTheWebTab).toHaveProperty('other', 'results');
  expect(onTheWebTab).not.toHaveProperty('youtube');
});

test('a later id overrides or masks, takes nothing private, and gives the built-in back', async ({
  sheaf,
  providers,
}) => {
  const choices = { bing: { useCookies: true, weight: 2 } };
  await sheaf.store('engines', choices);
  await sheaf.context.addCookies([
    { name: 'me', value: 'private', url: 'https://www.bing.com/', sameSite: 'None', secure: true },
  ]);
  const options = await sheaf.open('options.html#plugins');
  const panel = await review(options, {
    'b.js': snow('bing', `await fetch('https://www.bing.com/search?q=mine'); return row('b');`),
    'a.js': snow('bing', `return row('a');`),
  });
  await expect(panel).toContainText(/Overrides\s*Bing/);
  await confirmInstall(options);
  expect((await ask(options, 'bing')).value).toBe('b');
  expect(providers.requestsTo('www.bing.com').map(({ headers }) => headers.cookie)).toEqual([undefined]);

  await expect(
    await review(options, { 'c.js': `export default { id: 'bing', enable: false, search() {} };` }),
  ).toContainText('Hides');
  await confirmInstall(options);
  expect((await catalogue(options)).engines.map(({ id }) => id)).not.toContain('bing');
  await remove(options, 'c');
  await remove(options, 'b');
  expect((await ask(options, 'bing')).value).toBe('a');
  await remove(options, 'a');
  expect(await ask(options, 'bing')).toMatchObject({ name: 'Bing', outcome: 'results', value: undefined });
  expect(await sheaf.stored('engines')).toEqual(choices);
});

test('hooks fill the status line, replace and hide its own items, and stop with it', async ({ sheaf, providers }) => {
  providers.on('health.test', { body: { state: 'up' } });
  await sheaf.grant(['health.test']);
  const page = await sheaf.search('otter', { engines: 'bing', time: 'week' });
  const items = page.locator('[data-status-item]');
  await expect(page.locator('[data-status-line]')).toHaveCount(0);
  await sheaf.store('general', { statusLine: 'simple' });
  await expect(items).toHaveText(['Engines 1/1', /^[\d.]+ m?s$/, 'Past week']);
  await sheaf.store('general', { statusLine: 'auto' });

  const options = await install(sheaf, {
    'slowest-engine.js': readFileSync(example('slowest-engine.js')),
    'hooks.js': `let calls = 0;
      export const statusLineHook = { id: 'builtin.filters', enable: false, getItems() {} };
      export const statusLineHooks = [
        { id: 'builtin.timing', getItems: ({ system }) => [{ text: 'ide ' + system.ide.connectionStatus, priority: 99 }, { text: ' ' }] },
        { id: 'health', refreshIntervalMs: 1, async getItems() {
          const { state } = await (await fetch('https://health.test/')).json();
          return { text: '<b>' + state, detailedText: 'Service ' + state, color: '#ff0000' };
        } },
      ];`,
    'fails.js': `export default { id: 'fails', getItems() { throw new Error('No luck'); } };`,
  });
  await page.bringToFront();
  await expect(items).toHaveText(['<b>up', 'Engines 1/1', 'Slowest: Bing', 'ide disconnected']);
  await expect(items.first().locator('span')).toHaveCSS('color', 'rgb(255, 0, 0)');
  await sheaf.store('general', { statusLine: 'detailed' });
  await expect(items.first()).toHaveText('Service up');
  await expect((await sheaf.open('popup.html')).locator('[data-status-item]').first()).toHaveText('Service up');
  await options.reload();
  await expect(card(options, 'fails')).toContainText('No luck (fails.js:1)');

  providers.on('health.test', { status: 500, body: 'down' });
  await expect(items.first()).toHaveText('Engines 1/1');
  await sheaf.store('general', { statusLine: 'off' });
  await expect(page.locator('[data-status-line]')).toHaveCount(0);
  await expect(async () => {
    const before = providers.requestsTo('health.test').length;
    // Long enough for two more refreshes, had they gone on.
    await page.waitForTimeout(2.5 * REFRESH_MS.least);
    expect(providers.requestsTo('health.test')).toHaveLength(before);
  }).toPass({ timeout: 15_000 });
});
