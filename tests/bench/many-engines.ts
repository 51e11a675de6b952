import { launchSheaf, outcomes } from '../support/browser';
import { startProviders } from '../support/provider-server';
import { buildBareExtension } from './bare-extension';
import { median, reportRatio } from './figures';
import { addressOf, addSites, PARTS, upTo } from './many-sites';
import { clear, rowTimes, timedPage } from './stopwatch';

const COUNT = 40;
const ROUNDS = Number(process.env.ROUNDS ?? 21);
const WARM_UPS = 2;
const HIGHEST_RATIO = 1.6;
const { OTHER_BUILD } = process.env;

const providers = await startProviders();
const builds = [await launchSheaf(providers)];
if (OTHER_BUILD) builds.push(await launchSheaf(providers, { build: OTHER_BUILD }));
let engines;
for (const build of builds) {
  await build.grant(['*']);
  engines = await addSites(build, providers, COUNT);
}
const sites = upTo(COUNT).map((n) => [addressOf(n), PARTS.rows, PARTS.link, PARTS.snippet]);
const bare = await launchSheaf(providers, { build: buildBareExtension(sites) });

const ways = [];
for (const extension of [bare, ...builds]) ways.push({ extension, page: await timedPage(extension), times: [] });
for (let round = -WARM_UPS; round < ROUNDS; round++) {
  for (const { extension, page, times } of ways) {
    await clear(page);
    await page.goto(extension.url(`newtab.html?q=otter+${round + WARM_UPS}&engines=${engines}`), {
      waitUntil: 'commit',
    });
    const marks = await rowTimes(page);
    if (round >= 0) times.push(marks);
  }
}
const answered = Object.values(await outcomes(ways[1].page)).filter((outcome) => outcome === 'results');
if (answered.length !== COUNT) throw new Error(`Only ${answered.length} of ${COUNT} engines answered.`);

const [floor, ours, other] = ways.map(({ times }) => ({
  first: Math.round(median(times.map(({ first }) => first))),
  all: Math.round(median(times.map(({ all }) => all))),
}));
reportRatio('Forty engines, to the first row', ours.first, ['bare', floor.first]);
reportRatio('Forty engines, to all rows', ours.all, ['bare', floor.all], HIGHEST_RATIO);
if (other) reportRatio('  against the other build', ours.all, ['other', other.all]);

await Promise.all([bare, ...builds, providers].map((running) => running.close()));
