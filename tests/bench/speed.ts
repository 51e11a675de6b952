import { launchSheaf, outcomes } from '../support/browser';
import { startProviders } from '../support/provider-server';
import { addedTimes, freshQuery, MARKS, ONLY_RECORDED_ENGINES, serveRecordings } from './added-time';
import { buildBareExtension } from './bare-extension';
import { pause, report, reportRatio } from './figures';
import { clear, rowTimes, timedPage } from './stopwatch';

/** Over the bare extension. They leave room for the noise between runs, so that only a regression fails. */
const HIGHEST_RATIOS = { first: 1, all: 1.55 };
/** Here the page draws itself anew while the requests go out. */
const HIGHEST_TYPED_RATIOS = { first: 1.15, all: 1.6 };
const { OTHER_BUILD } = process.env;

const providers = await startProviders();
serveRecordings(providers);

const sheaf = await launchSheaf(providers);
const bare = await launchSheaf(providers, { build: buildBareExtension() });
const others = OTHER_BUILD ? [await launchSheaf(providers, { build: OTHER_BUILD })] : [];
for (const build of [sheaf, ...others]) await build.store('engines', ONLY_RECORDED_ENGINES);
const pages = new Map();
for (const extension of [sheaf, bare, ...others]) pages.set(extension, await timedPage(extension));

async function byAddress(extension) {
  const page = pages.get(extension);
  await clear(page);
  await page.goto(extension.url(`newtab.html?q=${freshQuery()}`), { waitUntil: 'commit' });
  return rowTimes(page);
}

async function byOmnibox(extension) {
  const page = pages.get(extension);
  await clear(page);
  const navigated = page.waitForURL(/newtab/, { waitUntil: 'commit' });
  const since = await extension.worker.evaluate((text) => {
    const now = Date.now();
    chrome.omnibox.onInputEntered.dispatch(text, 'currentTab');
    return now;
  }, freshQuery());
  await navigated;
  return rowTimes(page, since);
}

async function byBox(extension) {
  const page = pages.get(extension);
  await page.goto(extension.url('newtab.html?q='));
  await page.bringToFront();
  await page.locator('input[role=combobox]').fill(freshQuery());
  await page.evaluate(
    'addEventListener("keydown", (key) => (marks.entered = performance.timeOrigin + key.timeStamp), true)',
  );
  await pause(400);
  await page.keyboard.press('Enter');
  return rowTimes(page, await page.evaluate('marks.entered'));
}

const [floor, awake, omnibox, typed, other, otherTyped] = await addedTimes([
  () => byAddress(bare),
  () => byAddress(sheaf),
  () => byOmnibox(sheaf),
  () => byBox(sheaf),
  ...others.flatMap((build) => [() => byAddress(build), () => byBox(build)]),
]);
const ended = Object.values(await outcomes(pages.get(sheaf))).join();
if (ended !== 'results,results,results') throw new Error(`The engines ended as ${ended}.`);

for (const [mark, name] of MARKS) {
  reportRatio(`Added to ${name}`, awake[mark], ['bare', floor[mark]], HIGHEST_RATIOS[mark]);
  reportRatio('  from the omnibox', omnibox[mark], ['bare', floor[mark]], HIGHEST_RATIOS[mark]);
  reportRatio('  typed in the new tab', typed[mark], ['bare', floor[mark]], HIGHEST_TYPED_RATIOS[mark]);
  if (!other) continue;
  reportRatio('  against the other build', awake[mark], ['other', other[mark]]);
  reportRatio('  typed, against the other build', typed[mark], ['other', otherTyped[mark]]);
}

// Slower providers, so that two of the three answer over a second after the first.
serveRecordings(providers, 6);
let shift = 0;
for (const width of [1280, 400]) {
  await pages.get(sheaf).setViewportSize({ width, height: 720 });
  await byAddress(sheaf);
  await pause(500);
  shift += await pages.get(sheaf).evaluate('marks.shift');
}
report('Layout shift from a second after the first rows', `${shift}`, { is: '0', met: shift === 0 });

await Promise.all([sheaf, bare, ...others, providers].map((running) => running.close()));
