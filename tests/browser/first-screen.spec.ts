import { FREE_MS, LONGEST_WAIT_MS } from '../../client/search/list/first-screen';
import { REST_MS } from '../../client/search/list/intent';
import { bravePage } from '../providers/brave';
import {
  answerLater,
  BRAVE,
  DUCKDUCKGO,
  fromBrave,
  fromDuckDuckGo,
  numbered,
  searchFromBox,
  titles,
} from '../support/listed-rows';
import { expect, finished, outcomes, rows as shownRows, test } from '../support/sheaf';

const ENGINES = 'duckduckgo,brave,wikipedia';
const resort = (page) => page.getByRole('button', { name: 'Re-sort' });
const wikipediaAnswered = (page) => expect.poll(() => outcomes(page)).toMatchObject({ wikipedia: 'results' });

/** The page's time passes only when the test says so. */
async function openWithStoppedClock(sheaf, path) {
  const page = await sheaf.context.newPage();
  await page.addInitScript(() => {
    const { setTimeout: wait, clearTimeout: cancel } = window;
    const timers = new Map();
    let now = 0;
    performance.now = () => now;
    // Shorter waits are those of the view library.
    window.setTimeout = (work, ms) => {
      const id = wait(ms > 150 ? () => {} : work, ms);
      if (ms > 150) timers.set(id, { work, at: now + ms });
      return id;
    };
    window.clearTimeout = (id) => timers.delete(id) || cancel(id);
    window.pass = (ms) => {
      now += ms;
      for (const [id, { work, at }] of timers) if (at <= now && timers.delete(id)) work();
    };
  });
  await page.goto(sheaf.url(path));
  return page;
}
const pass = (page, ms) => page.evaluate((ms) => pass(ms), ms);

for (const path of ['newtab.html?q=', 'popup.html']) {
  test(`in ${path}, Wikipedia waits a while, and the main rows then take the top`, async ({ sheaf, providers }) => {
    await sheaf.store('engines', { bing: { enabled: false } });
    const [answerFirst, answerSecond] = [DUCKDUCKGO, BRAVE].map((host) => answerLater(providers, host));
    const page = await openWithStoppedClock(sheaf, path);
    await searchFromBox(page, 'otter');
    await wikipediaAnswered(page);
    await pass(page, LONGEST_WAIT_MS - 100);
    expect(await titles(page)).toEqual([]);
    await pass(page, 100);
    await expect(page.locator('article').first()).toHaveAttribute('data-engines', 'wikipedia');

    await pass(page, 3 * FREE_MS);
    const rows = numbered('otter', 'a', 8);
    answerFirst(fromDuckDuckGo(rows));
    await expect(page.locator('a[data-title]').first()).toHaveText('otter a1');
    await pass(page, FREE_MS - 50);
    answerSecond(fromBrave([rows[7]]));
    await finished(page);
    expect((await titles(page)).slice(0, 5)).toEqual([8, 1, 2, 3, 4].map((n) => `otter a${n}`));
    await expect(resort(page)).toHaveCount(0);
  });
}

test('only real intent, or the end of the second, holds the rows', async ({ sheaf, providers }) => {
  const rows = numbered('otter', 'a', 8);
  const cases = {
    'a pointer that lay there': [false, (page) => pass(page, 2.5 * REST_MS)],
    'a pointer that passes': [
      false,
      async (page) => {
        for (const y of [260, 300, 340, 380]) await page.mouse.move(400, y).then(() => pass(page, REST_MS / 2));
        await page.mouse.move(20, 380);
        await pass(page, 2.5 * REST_MS);
      },
    ],
    'a held Enter': [false, (page) => page.dispatchEvent('main', 'keydown', { key: 'Enter', repeat: true })],
    'a resting pointer': [true, (page) => page.mouse.move(400, 340).then(() => pass(page, 1.5 * REST_MS))],
    'a key': [true, (page) => page.keyboard.press('j')],
    'a click': [true, (page) => page.mouse.click(20, 380)],
    'a scroll': [true, (page) => page.mouse.wheel(0, 10).then(() => page.waitForFunction(() => scrollY > 0))],
    'the second': [true, (page) => pass(page, FREE_MS + 50)],
  };
  for (const [name, [holds, act]] of Object.entries(cases)) {
    const [answerFirst, answerSecond] = [DUCKDUCKGO, BRAVE].map((host) => answerLater(providers, host));
    const page = await openWithStoppedClock(sheaf, `newtab.html?q=otter&engines=${ENGINES}`);
    await page.mouse.move(300, 300);
    await wikipediaAnswered(page);
    answerFirst(fromDuckDuckGo(rows));
    await expect(page.locator('article')).toHaveCount(8);
    await act(page);
    answerSecond(fromBrave([rows[7]]));
    await finished(page);
    expect((await titles(page))[0], name).toBe(holds ? 'otter a1' : 'otter a8');
    await expect(resort(page), name).toHaveCount(holds ? 1 : 0);
    await page.close();
  }
});

test('a later page appends, whatever it says of earlier rows', async ({ sheaf, providers }) => {
  const [a, b] = ['a', 'b'].map((letter) => numbered('otter', letter, 10));
  providers.on(BRAVE, fromBrave(b));
  providers.on(DUCKDUCKGO, ({ params }) =>
    fromDuckDuckGo(params.get('s') ? [b[9], ...numbered('otter', 'c', 2)] : a, { q: 'otter', s: 10, vqd: '4-1' }),
  );
  const page = await sheaf.search('otter', { engines: ENGINES });
  const before = await titles(page);
  await page.getByRole('button', { name: 'More results' }).click();
  await expect(page.getByRole('link', { name: 'otter c2' })).toBeVisible();
  await finished(page);
  const after = await titles(page);
  expect(after.slice(0, before.length)).toEqual(before);
  await expect(resort(page)).toHaveCount(0);
  await page.reload();
  await finished(page);
  expect(await titles(page)).toEqual(after);
  await expect(resort(page)).toHaveCount(0);
});

test('a default search gives the merged list though Wikipedia is first, Bing off the topic and Brave’s links hidden', async ({
  sheaf,
  providers,
}) => {
  const [a, b] = ['a', 'b'].map((letter) => numbered('sea otter', letter, 6));
  const [answerDuckDuckGo, answerBrave] = [DUCKDUCKGO, BRAVE].map((host) => answerLater(providers, host));
  providers.on('*.bing.com', (request, response) => {
    for (const params of [request.params, request.url.searchParams]) params.set('q', 'mortgage rates');
    return providers.standIn(request, response);
  });
  const page = await openWithStoppedClock(sheaf, 'newtab.html?q=sea+otter');
  await wikipediaAnswered(page);
  expect(await titles(page)).toEqual([]);
  answerBrave({ body: bravePage([b[0], a[2], ...b.slice(1)], { hidesLinks: true }) });
  await expect(page.locator('a[data-title]').first()).toHaveText('sea otter b1');
  await pass(page, FREE_MS - 150);
  answerDuckDuckGo(fromDuckDuckGo(a));
  await finished(page);

  expect(await outcomes(page)).toEqual({
    duckduckgo: 'results',
    bing: 'decoy',
    brave: 'results',
    wikipedia: 'results',
  });
  const [twin, ...others] = (await shownRows(page)).slice(0, 5);
  expect([twin.url, twin.engines.sort()]).toEqual([a[2].url, ['brave', 'duckduckgo']]);
  expect(others.map(({ title }) => title)).toEqual(expect.arrayContaining(['sea otter a1', 'sea otter b1']));
  expect(others.flatMap(({ engines }) => engines)).not.toContain('wikipedia');
  await expect(page.locator('article', { hasText: 'sea otter b1' })).toHaveAttribute('data-host', 'b1.example.org');
  await expect(resort(page)).toHaveCount(0);
});
