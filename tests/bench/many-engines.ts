import { launchSheaf, outcomes } from '../support/browser';
import { startProviders } from '../support/provider-server';
import { buildBareExtension } from './bare-extension';
import { median, report } from './figures';
import { addressOf, addSites, PARTS, upTo } from './many-sites';
import { clear, rowTimes, timedPage } from './stopwatch';

const COUNT = 40;
const ROUNDS = Number(process.env.ROUNDS ?? 21);
const WARM_UPS = 2;

const providers = await startProviders();
const sheaf = await launchSheaf(providers);
await sheaf.grant(['*']);
const engines = await addSites(sheaf, providers, COUNT);
const sites = upTo(COUNT).map((n) => [addressOf(n), PARTS.rows, PARTS.link, PARTS.snippet]);
const bare = await launchSheaf(providers, { build: buildBareExtension(sites) });
const asker = await launchSheaf(providers, { build: buildBareExtension(sites, { onlyAsks: true }) });

const ways = [];
for (const extension of [bare, sheaf, asker]) ways.push({ extension, page: await timedPage(extension), times: [] });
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

const [floor, ours, requests] = ways.map(({ times }) => ({
  first: Math.round(median(times.map(({ first }) => first))),
  all: Math.round(median(times.map(({ all }) => all))),
}));
const ratio = ours.all / floor.all;
report('Forty engines, to the first row', `${ours.first} ms; bare ${floor.first} ms`);
report('Forty engines, to all rows', `${ours.all} ms; bare ${floor.all} ms; ${ratio.toFixed(2)} times`, {
  is: 'at most 0.5 times',
  met: ratio <= 0.5,
});
report('  the requests alone', `${requests.all} ms; ${(requests.all / floor.all).toFixed(2)} times`);

await Promise.all([sheaf.close(), bare.close(), asker.close(), providers.close()]);
