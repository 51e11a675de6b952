import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { launchSheaf, outcomes } from '../support/browser';
import { startProviders } from '../support/provider-server';
import { buildBareExtension } from './bare-extension';
import { median, needsData, pause, report } from './figures';
import { clear, rowTimes, timedPage } from './stopwatch';

const ROUNDS = Number(process.env.ROUNDS ?? 21);
const WARM_UPS = 2;
const RECORDINGS = [
  ['html.duckduckgo.com', 'duckduckgo/html-uddg-flutter', 200],
  ['www.bing.com', 'bing/web-rust', 400],
  ['search.brave.com', 'brave/web-rust', 800],
];

const data = needsData();
const providers = await startProviders();
function serve(slowdown = 1) {
  for (const [host, name, delayMs] of RECORDINGS) {
    providers.on(host, { body: readFileSync(join(data, 'recorded', `${name}.html`)), delayMs: delayMs * slowdown });
  }
}
serve();

const sheaf = await launchSheaf(providers);
const bare = await launchSheaf(providers, { build: buildBareExtension() });
// In a browser of its own, so that stopping its worker leaves the other one warm.
const sleeper = await launchSheaf(providers);
for (const ours of [sheaf, sleeper]) await ours.store('engines', { wikipedia: { enabled: false } });
const pages = new Map();
for (const extension of [sheaf, bare, sleeper]) pages.set(extension, await timedPage(extension));

let queries = 0;
// The words keep Bing's recording from being dropped as a decoy.
const freshQuery = () => `rust programming ${queries++}`;

async function byAddress(extension, prepare = async () => {}) {
  const page = pages.get(extension);
  await prepare();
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

/** The ways take turns, so that a busy moment on the machine falls on all of them alike. */
async function addedTimes(ways) {
  const samples = ways.map(() => []);
  for (let round = -WARM_UPS; round < ROUNDS; round++) {
    for (const [index, way] of ways.entries()) {
      const times = await way();
      if (round >= 0) samples[index].push(times);
    }
  }
  const added = (times, mark, delayMs) => Math.round(median(times.map((time) => time[mark])) - delayMs);
  return samples.map((times) => ({ first: added(times, 'first', 200), all: added(times, 'all', 800) }));
}

const [floor, awake, omniboxFloor, omnibox, asleep] = await addedTimes([
  () => byAddress(bare),
  () => byAddress(sheaf),
  () => byOmnibox(bare),
  () => byOmnibox(sheaf),
  () => byAddress(sleeper, () => clear(pages.get(sleeper)).then(sleeper.stopWorker)),
]);
const ended = Object.values(await outcomes(pages.get(sheaf))).join();
if (ended !== 'results,results,results') throw new Error(`The engines ended as ${ended}.`);

for (const [mark, name] of [
  ['first', 'first row'],
  ['all', 'all rows'],
]) {
  const ratio = awake[mark] / floor[mark];
  report(`Added to ${name}`, `${awake[mark]} ms; bare ${floor[mark]} ms; ${ratio.toFixed(2)} times`, {
    is: 'at most 1.3 times',
    met: ratio <= 1.3,
  });
  report('  from the omnibox', `${omnibox[mark]} ms; bare ${omniboxFloor[mark]} ms`, {
    is: 'below bare',
    met: omnibox[mark] < Math.min(floor[mark], omniboxFloor[mark]),
  });
  report('  with the worker asleep', `${asleep[mark]} ms`, {
    is: 'at most 100 ms more',
    met: asleep[mark] - awake[mark] <= 100,
  });
}

// Slower providers, so that two of the three answer after the first second.
serve(3);
let shift = 0;
for (const width of [1280, 400]) {
  await pages.get(sheaf).setViewportSize({ width, height: 720 });
  await byAddress(sheaf);
  await pause(500);
  shift += await pages.get(sheaf).evaluate('marks.shift');
}
report('Layout shift after the first second', `${shift}`, { is: '0', met: shift === 0 });

await Promise.all([sheaf.close(), bare.close(), sleeper.close(), providers.close()]);
