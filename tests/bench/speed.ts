import { launchSheaf, outcomes } from '../support/browser';
import { startProviders } from '../support/provider-server';
import { addedTimes, freshQuery, MARKS, ONLY_RECORDED_ENGINES, serveRecordings } from './added-time';
import { buildBareExtension } from './bare-extension';
import { pause, report, reportRatio } from './figures';
import { clear, rowTimes, timedPage } from './stopwatch';

/** Over the bare extension. They leave room for the noise between runs, so that only a regression fails. */
const HIGHEST_RATIOS = { first: 1, all: 1.55 };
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

const [floor, awake, omnibox, other] = await addedTimes([
  () => byAddress(bare),
  () => byAddress(sheaf),
  () => byOmnibox(sheaf),
  ...others.map((build) => () => byAddress(build)),
]);
const ended = Object.values(await outcomes(pages.get(sheaf))).join();
if (ended !== 'results,results,results') throw new Error(`The engines ended as ${ended}.`);

for (const [mark, name] of MARKS) {
  reportRatio(`Added to ${name}`, awake[mark], ['bare', floor[mark]], HIGHEST_RATIOS[mark]);
  reportRatio('  from the omnibox', omnibox[mark], ['bare', floor[mark]], HIGHEST_RATIOS[mark]);
  if (other) reportRatio('  against the other build', awake[mark], ['other', other[mark]]);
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
