import { answerLater, BRAVE, DUCKDUCKGO, fromBrave, fromDuckDuckGo, numbered, searchBox } from '../support/listed-rows';
import { expect, finished, test } from '../support/sheaf';

/** Notes what each frame that changes the list's size has: a resize is reported after layout and before paint. */
function watchFrames() {
  window.painted = [];
  const list = document.querySelector('[data-layout]');
  new ResizeObserver(() => {
    const drawn = [...list.querySelectorAll('article')].filter((row) => row.offsetHeight > 0);
    const bottom = drawn.at(-1)?.getBoundingClientRect().bottom;
    if (drawn.length > 0) painted.push({ rows: drawn.length, fillsWindow: bottom >= innerHeight });
  }).observe(list);
}

test('the frame that shows an answer fills the window, the next has every row, and a scrolled page keeps its place', async ({
  sheaf,
  providers,
}) => {
  const [answerFirst, answerSecond] = [DUCKDUCKGO, BRAVE].map((host) => answerLater(providers, host));
  const page = await sheaf.open('newtab.html?q=otter&engines=duckduckgo,brave');
  await expect(page.locator('[data-layout]')).toBeAttached();
  await page.evaluate(watchFrames);
  answerFirst(fromDuckDuckGo(numbered('otter', 'a', 30)));
  await page.waitForFunction(() => painted.length === 2);
  const [first, second] = await page.evaluate(() => painted);
  expect(first.fillsWindow).toBe(true);
  expect(first.rows).toBeLessThan(12);
  expect(second.rows).toBe(30);

  await page.evaluate(() => scrollTo(0, 1000));
  await page.keyboard.press('Escape');
  answerSecond(fromBrave(numbered('otter', 'b', 15)));
  await finished(page);
  await page.waitForFunction(() => painted.length === 3);
  expect(await page.evaluate(() => [painted[2].rows, scrollY])).toEqual([45, 1000]);
});

test('a typed search leaves no caret for the browser to look for, unless the box keeps the focus', async ({
  sheaf,
}) => {
  for (const [path, selection] of [
    ['newtab.html?q=', 'None'],
    ['popup.html', 'Caret'],
  ]) {
    const page = await sheaf.open(path);
    await searchBox(page).fill('!brave otter');
    // Letting go of a key would give a box its caret back.
    await page.keyboard.down('Enter');
    await finished(page);
    expect(await page.evaluate(() => getSelection().type), path).toBe(selection);
  }
});
