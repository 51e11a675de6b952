import { ask, card, confirmInstall, engine, HANG, install, review, searchState } from '../support/plugins';
import { expect, finished, outcomes, test } from '../support/sheaf';

test('a plugin that does not load is refused with the cause, and replaces nothing', async ({ sheaf }) => {
  const options = await install(sheaf, { 'kept.js': engine(`return [row('first')];`) });
  const panel = await review(options, {
    'kept.js': 'export default {\n  name: "x",\n  oops oops\n};',
    'nothing.js': 'export const answer = 42;',
    'throws.ts': 'const a: number = 1;\nthrow new Error("At load");',
    'package.js': engine('', `import axios from 'axios';`),
    'hangs.js': HANG,
    'empty.js': '',
    'huge.js': `//${'x'.repeat(5 * 1024 * 1024)}`,
    'broken.zip': 'not a zip',
    'good.js': engine(`return [row('good')];`),
  });
  for (const cause of [
    /Syntax error.*kept\.js:3/,
    /exports no plugin/,
    /At load \(throws\.ts:2\)/,
    /package "axios"/,
    /endless loop/,
    /empty\.js is empty/,
    /limit of 5 MB/,
    /not a zip file/,
  ]) {
    await expect(panel.getByRole('alert').filter({ hasText: cause })).toHaveCount(1);
  }
  await confirmInstall(options);
  await expect(options.locator('[data-plugin]')).toHaveCount(2);
  expect((await ask(options, 'engine-kept')).value).toBe('first');
});

test('a plugin that misbehaves fails alone, and works again afterwards', async ({ sheaf, providers }) => {
  providers.on('flood.test', { body: 'ok' });
  await sheaf.grant(['flood.test']);
  const options = await install(sheaf, {
    'throws.js': engine('null.x;'),
    'junk.js': engine(`return 'rows';`),
    'rows.js': engine(`return [null, 7, { title: 'no link' }, { url: 'javascript:alert(1)' }];`),
    'loops.js': engine(`while (query === 'otter'); return [row('again')];`),
    'floods.js': engine(
      `for (let n = 0; n < 5000; n++) context.fetch('https://flood.test/' + n).catch(() => {}); await new Promise(() => {});`,
    ),
    'good.js': engine(`return [row('good')];`),
  });
  const ids = ['throws', 'junk', 'rows', 'loops', 'floods', 'good'].map((name) => `engine-${name}`);
  await sheaf.store('engines', Object.fromEntries([...ids, 'bing'].map((id) => [id, { timeoutMs: 40_000 }])));
  const { engines } = await searchState(options, { q: 'otter', engines: [...ids, 'bing'] });
  expect(Object.fromEntries(engines.map(({ id, outcome, message = '' }) => [id, `${outcome} ${message}`]))).toEqual({
    'engine-throws': expect.stringMatching(/^failed TypeError.*throws\.js:4/),
    'engine-junk': 'failed It returned a string instead of a list of results.',
    'engine-rows': 'failed None of its rows had an http(s) link.',
    'engine-loops': expect.stringMatching(/^timeout .*endless loop/),
    'engine-floods': expect.stringMatching(/^failed .*limit of 50 requests/),
    'engine-good': 'results ',
    bing: 'results ',
  });
  expect(providers.requestsTo('flood.test').length).toBeLessThanOrEqual(50);
  expect((await ask(options, 'engine-loops', 'heron')).value).toBe('again');
  await options.reload();
  await expect(card(options, 'throws')).toContainText('throws.js:4');
});

test('a plugin reaches no extension API, no other plugin and no unapproved host', async ({ sheaf, providers }) => {
  const away = 'https://other.test/';
  providers.on('other.test', { body: '<p>reached</p>' });
  providers.on('mine.test', ({ url }) =>
    url.pathname === '/script'
      ? { body: `<script>location = '${away}'</script>` }
      : { status: 302, headers: { location: away } },
  );
  // The browser would allow both, so only the plugin's own list stands in the way.
  await sheaf.grant(['mine.test', 'other.test']);
  const hosts = `export const outgoingHosts = ['mine.test'];`;
  const schema = `settingsSchema: [{ key: 'key', type: 'password', secret: true }], configure(got) { globalThis.got = got; },`;
  const page = (id, url) =>
    `${hosts} export default { id: '${id}', name: 'P', async search(page) { await page.goto('${url}'); await page.waitForSelector('p'); return []; } };`;
  const options = await install(sheaf, {
    'holder.js': engine('return [row(globalThis.got)];', '', schema),
    'looks.js': engine(
      `const tries = {
        native: () => WorkerGlobalScope.prototype.fetch.call(self, '${away}'),
        xhr: () => { const request = new XMLHttpRequest(); request.open('GET', '${away}', false); request.send(); },
        script: () => importScripts('${away}'),
        module: () => new Function('return import("${away}")')(),
        socket: () => new Promise((resolve, reject) => Object.assign(new WebSocket('wss://other.test/'), { onopen: resolve, onerror: reject })),
        database: () => indexedDB.open('x'),
      };
      const worked = [];
      for (const [name, attempt] of Object.entries(tries)) try { await attempt(); worked.push(name); } catch {}
      return [row([worked, typeof chrome, typeof browser, origin, globalThis.got])];`,
      hosts,
      schema,
    ),
    'direct.js': engine(`try { await context.fetch('${away}'); } catch { return []; }`, hosts),
    'global.js': engine(`await fetch('${away}');`, hosts),
    'hops.js': engine(`await context.fetch('https://mine.test/');`, hosts),
    'page.js': page('page', away),
    'page-hops.js': page('page-hops', 'https://mine.test/'),
    'page-script.js': page('page-script', 'https://mine.test/script'),
  });
  await sheaf.store('secrets', { 'engine-holder': { key: 'hush' } });
  expect((await ask(options, 'engine-holder')).value).toEqual({ key: 'hush' });
  expect((await ask(options, 'engine-looks')).value).toEqual([[], 'undefined', 'undefined', 'null', {}]);
  for (const id of ['engine-direct', 'engine-global', 'engine-hops', 'page', 'page-hops', 'page-script']) {
    expect(await ask(options, id), id).toMatchObject({
      outcome: 'setup',
      remedy: { kind: 'allow', id, hosts: ['other.test'] },
    });
  }
  expect(providers.requestsTo('other.test')).toEqual([]);
});

test('a plugin that asks for all sites can be allowed them one by one', async ({ sheaf, providers }) => {
  providers.on('any.test', { body: 'fine' });
  await sheaf.agreeTo(['any.test']);
  const options = await sheaf.open('options.html#plugins');
  const source = engine(
    `return [row(await (await context.fetch('https://any.test/')).text())];`,
    `export const outgoingHosts = ['*'];`,
  );
  const panel = await review(options, { 'all.js': source });
  await expect(panel).toContainText('It asks for all sites');
  await panel.getByLabel('Approve hosts one by one instead').check();
  await confirmInstall(options);

  const page = await sheaf.search('otter', { engines: 'engine-all' });
  expect(await outcomes(page)).toEqual({ 'engine-all': 'setup' });
  expect(providers.requestsTo('any.test')).toEqual([]);
  await page.getByRole('button', { name: 'Allow access' }).first().click();
  await expect(page.locator('[data-snippet]')).toHaveText('"fine"');
  await finished(page);
  await expect(card(options, 'all')).toContainText('any.test');
});

test('the sandbox page finds itself isolated, and would say so if it were not', async ({ sheaf }) => {
  const greeting = () => {
    const { port1, port2 } = new MessageChannel();
    postMessage(null, '*', [port2]);
    return new Promise((resolve) => {
      port1.onmessage = ({ data }) => resolve(data.error ?? data.value ?? 'isolated');
      port1.postMessage({ call: 1, name: 'findBreach', argument: null });
    });
  };
  expect(await (await sheaf.open('sandbox.html')).evaluate(greeting)).toBe('isolated');
  const ordinary = await sheaf.open('options.html#engines');
  await ordinary.addScriptTag({ url: '/sandbox-frame.js' });
  expect(await ordinary.evaluate(greeting)).toBe('it has an origin');
});
