import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { BUILD, launchSheaf } from '../support/browser';
import { startProviders } from '../support/provider-server';
import { buildBareExtension } from './bare-extension';
import { median, pause, report } from './figures';
import { clear, timedPage } from './stopwatch';

const ROUNDS = 21;

const providers = await startProviders();
const sheaf = await launchSheaf(providers);
const bare = await launchSheaf(providers, { build: buildBareExtension() });
const [newTab, empty] = [await timedPage(sheaf), await timedPage(bare)];

const scripts = new Set<string>();
newTab.on('request', (request) => request.resourceType() === 'script' && scripts.add(new URL(request.url()).pathname));

async function untilBox(page, url) {
  await clear(page);
  await page.goto(url, { waitUntil: 'commit' });
  await pause(400);
  const { marks, origin } = await page.evaluate('({ marks, origin: performance.timeOrigin })');
  return { box: marks.box - origin, shown: marks.shown - origin, page: marks.page - origin };
}

const [ours, floors] = [[], []];
for (let round = 0; round < ROUNDS; round++) {
  ours.push(await untilBox(newTab, sheaf.url('newtab.html')));
  floors.push(await untilBox(empty, bare.url('empty.html')));
}

const floor = median(floors.map(({ box }) => box));
const [focused, shown, whole] = ['box', 'shown', 'page'].map((mark) =>
  Math.round(median(ours.map((times) => times[mark])) - floor),
);
const over = Math.max(focused, shown);
report('New tab ready for typing', `${over} ms over an empty page's ${Math.round(floor)} ms`, {
  is: 'at most 50 ms',
  met: over <= 50,
});
report('  taking keys', `${focused} ms over`);
report('  fully drawn', `${whole} ms over`);
const kilobytes = [...scripts].reduce((sum, path) => sum + gzipSync(readFileSync(join(BUILD, path))).length, 0) / 1000;
report('All the script that it loads, gzipped', `${kilobytes.toFixed(1)} KB in ${scripts.size} files`, {
  is: 'at most 40 KB',
  met: kilobytes <= 40,
});

await Promise.all([sheaf.close(), bare.close(), providers.close()]);
