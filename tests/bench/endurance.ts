import { launchSheaf, outcomes } from '../support/browser';
import { heapsOf, INSPECTABLE, targetsOf } from '../support/inspector';
import { startProviders } from '../support/provider-server';
import { pause, report } from './figures';

const SEARCHES = 500;
/** By then the cache and the browser's history are full, and the hot code is compiled. */
const WARM_UP = 100;
const RENDERED_EVERY = 10;

const providers = await startProviders();
const sheaf = await launchSheaf(providers, { args: INSPECTABLE });
await sheaf.grant(['*']);
const page = await sheaf.open('newtab.html');

/** Runs in the page, so that the driver's own handles do not count as Sheaf's memory. */
const SEARCH = `async (query, mark) => {
  const box = document.querySelector('input[type=search]');
  box.value = query;
  box.dispatchEvent(new Event('input', { bubbles: true }));
  await new Promise(requestAnimationFrame);
  box.form.requestSubmit();
  while (!document.querySelector('main[aria-busy=false] article')?.textContent.includes(mark)) await new Promise((wake) => setTimeout(wake, 5));
}`;

async function search(from, to) {
  for (let number = from; number < to; number++) {
    const bangs = number % RENDERED_EVERY === RENDERED_EVERY - 1 ? '!g !b ' : '';
    await page.evaluate(`(${SEARCH})('${bangs}otter n${number}x', 'n${number}x')`);
    const ended = Object.values(await outcomes(page));
    if (ended.some((outcome) => outcome !== 'results')) throw new Error(`Search ${number} ended as ${ended}.`);
  }
}

async function census() {
  await pause(1000);
  const targets = await targetsOf(sheaf.profile);
  const count = (pattern) => targets.filter(({ type }) => pattern.test(type)).length;
  const things = {
    tabs: count(/^page/),
    frames: count(/frame/),
    workers: count(/worker/),
    ...(await sheaf.leftovers()),
  };
  const storedKb = Math.round((await sheaf.evaluate(() => chrome.storage.session.getBytesInUse())) / 1024);
  return { things, memory: { ...(await heapsOf(sheaf.profile)), cache: storedKb } };
}

await search(0, WARM_UP);
const before = await census();
await search(WARM_UP, WARM_UP + SEARCHES / 2);
const midway = await census();
await search(WARM_UP + SEARCHES / 2, WARM_UP + SEARCHES);
const after = await census();

for (const name of ['worker', 'page', 'cache']) {
  const [first, second, last] = [before, midway, after].map(({ memory }) => memory[name]);
  report(`Memory of the ${name}, after 0, 250 and 500`, `${first}, ${second}, ${last} KB`, {
    is: 'no growth beyond 5%',
    met: last <= first * 1.05,
  });
}
for (const [name, count] of Object.entries(after.things)) {
  report(`Number of ${name}`, `${before.things[name]}, then ${count}`, {
    is: 'no growth',
    met: count <= before.things[name],
  });
}

await Promise.all([sheaf.close(), providers.close()]);
