import { launchSheaf } from '../support/browser';
import { ask, hasSandbox, install } from '../support/plugins';
import { startProviders } from '../support/provider-server';
import { median, pause, report } from './figures';

const ROUNDS = Number(process.env.ROUNDS ?? 21);
const COLD_ROUNDS = 5;
const WARM_UPS = 3;

/** Does what the built-in Bing engine does: the same request, parsed with cheerio. */
const PLUGIN = `import * as cheerio from 'cheerio';
export default {
  name: 'Bing as a plugin',
  async executeSearch(query, page, time, context) {
    const response = await context.fetch('https://www.bing.com/search?q=' + encodeURIComponent(query));
    const $ = cheerio.load(await response.text());
    return $('li.b_algo').toArray().map((row) => ({
      title: $(row).find('h2').text(),
      url: $(row).find('h2 a').attr('href'),
      snippet: $(row).find('p').text(),
    }));
  },
};`;

const providers = await startProviders();
const sheaf = await launchSheaf(providers);
let page = await install(sheaf, { 'same.js': PLUGIN });
let queries = 0;

/** The engine's own run as its status reports it, which includes any start of the sandbox. */
async function time(id: string) {
  const { outcome, message, ms } = await ask(page, id, `sea otter ${queries++}`);
  if (outcome !== 'results') throw new Error(`${id} ended as ${outcome}: ${message}`);
  return ms;
}

const cold = [];
let startedUnasked = false;
for (let round = 0; round < COLD_ROUNDS; round++) {
  await sheaf.restart();
  page = await sheaf.open('manifest.json');
  // The browser's own start is not the plugin's cost.
  await pause(1500);
  await time('bing');
  startedUnasked ||= await hasSandbox(page);
  const builtIn = await time('bing');
  cold.push((await time('engine-same')) - builtIn);
}

const warm = { bing: [], 'engine-same': [] };
for (let round = -WARM_UPS; round < ROUNDS; round++) {
  for (const [id, times] of Object.entries(warm)) {
    const ms = await time(id);
    if (round >= 0) times.push(ms);
  }
}

const [builtIn, plugin] = Object.values(warm).map(median);
report('Sandbox after a search with built-ins', startedUnasked ? 'started' : 'not started', {
  is: 'not started',
  met: !startedUnasked,
});
report('Warm plugin engine, over a built-in', `${plugin - builtIn} ms (${plugin} against ${builtIn})`, {
  is: 'at most 20 ms',
  met: plugin - builtIn <= 20,
});
report(
  'First plugin run after start, over a built-in',
  `${median(cold)} ms (${Math.min(...cold)} to ${Math.max(...cold)})`,
  { is: 'at most 500 ms', met: median(cold) <= 500 },
);

await sheaf.close();
await providers.close();
