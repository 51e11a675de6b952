import { duckduckgoPage } from '../providers/duckduckgo';
import { launchSheaf, outcomes } from '../support/browser';
import { heapsOf, INSPECTABLE } from '../support/inspector';
import { engine, install } from '../support/plugins';
import { startProviders } from '../support/provider-server';
import { median, report } from './figures';
import { clear, rowTimes, timedPage } from './stopwatch';

const ROUNDS = 7;

const upTo = (count) => [...Array(count).keys()];
const rowsFrom = (source, count) =>
  upTo(count).map((n) => ({
    url: `https://site${n}.example/${source}`,
    title: `Otter ${n}`,
    snippet: `Sea otters, fact ${n} from ${source}.`,
  }));

/** Each sets up a search of the given size, and returns the engines to ask. */
const INPUTS = {
  async rows({ providers }, count) {
    providers.on('html.duckduckgo.com', { body: duckduckgoPage(rowsFrom('one', count)) });
    return ['duckduckgo'];
  },
  async engines({ sheaf, providers }, count) {
    providers.on('*.engines.example', ({ url }) => ({ body: duckduckgoPage(rowsFrom(url.hostname, 10)) }));
    const parts = { rows: '.web-result', link: 'a', title: 'a', snippet: '.result__snippet' };
    const site = (n) => ({
      id: `site-${n}`,
      name: `Site ${n}`,
      address: `https://e${n}.engines.example/?q=%s`,
      reading: 'selectors',
      parts,
    });
    await sheaf.store('customSites', { sites: upTo(count).map(site) });
    return upTo(count).map((n) => `site-${n}`);
  },
  async plugins({ sheaf }, count) {
    const files = upTo(count).map((n) => [`p${n}.js`, engine(`return ${JSON.stringify(rowsFrom(n, 10))};`)]);
    await (await install(sheaf, Object.fromEntries(files))).close();
    return upTo(count).map((n) => `engine-p${n}`);
  },
};

async function measure(name, count) {
  const providers = await startProviders();
  const sheaf = await launchSheaf(providers, { args: INSPECTABLE });
  await sheaf.grant(['*']);
  const engines = await INPUTS[name]({ sheaf, providers }, count);
  const page = await timedPage(sheaf);
  const times = [];
  for (const round of upTo(ROUNDS + 1)) {
    await clear(page);
    await page.goto(sheaf.url(`newtab.html?q=otter+${round}&engines=${engines}`), { waitUntil: 'commit' });
    times.push((await rowTimes(page)).all);
  }
  const answered = Object.values(await outcomes(page)).filter((outcome) => outcome === 'results');
  if (answered.length !== engines.length)
    throw new Error(`Only ${answered.length} of ${engines.length} engines answered.`);
  const kilobytes = Object.values(await heapsOf(sheaf.profile)).reduce((sum, heap) => sum + heap);
  await Promise.all([sheaf.close(), providers.close()]);
  return { ms: Math.round(median(times.slice(1))), megabytes: kilobytes / 1024 };
}

for (const [name, count] of Object.entries({ rows: 50, engines: 4, plugins: 3 })) {
  const [few, many] = [await measure(name, count), await measure(name, count * 10)];
  const figure = `${few.ms} to ${many.ms} ms; ${few.megabytes.toFixed(1)} to ${many.megabytes.toFixed(1)} MB`;
  report(`From ${count} to ${count * 10} ${name}`, figure, {
    is: 'at most ten times',
    met: many.ms <= few.ms * 10 && many.megabytes <= few.megabytes * 10,
  });
}
