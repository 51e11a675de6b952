import { stopWorkers } from '../support/extension';
import { fixture } from '../support/fixtures';
import { startProviders } from '../support/provider-server';
import { addedTimes, freshQuery, MARKS, ONLY_RECORDED_ENGINES, serveRecordings } from './added-time';
import { pause, report } from './figures';
import { rowTimes, STOPWATCH } from './stopwatch';
import { launchUndriven, until } from './undriven-browser';

const providers = await startProviders();
serveRecordings(providers);

const profile = fixture('profile-1');
const withEngines = (more = {}) => ({ engines: { version: 1, data: { ...ONLY_RECORDED_ENGINES, ...more } } });

/** Neither takes part in the search. `plugins` times the start of the sandbox. */
const WITH_ADDITIONS = {
  ...withEngines({ 'engine-echo': { enabled: false } }),
  plugins: profile.plugins,
  customSites: profile.customSites,
};

async function timedTab(sheaf, stored) {
  const session = await sheaf.attachToTab();
  const tab = {
    session,
    async goto(url) {
      const committed = new Promise((resolve) => session.once('Page.frameNavigated', resolve));
      await session.send('Page.navigate', { url });
      await committed;
    },
    evaluate: async (expression) =>
      (await session.send('Runtime.evaluate', { expression, awaitPromise: true, returnByValue: true })).result.value,
  };
  await session.send('Page.enable');
  await session.send('Page.addScriptToEvaluateOnNewDocument', { source: STOPWATCH });
  await tab.goto(sheaf.url('manifest.json'));
  await tab.evaluate(`chrome.storage.local.set(${JSON.stringify(stored)})`);
  return tab;
}

const browsers = [];

/** Each way has a browser of its own, so that stopping one's worker leaves another's warm. */
async function wayOf({ isAsleep, stored = withEngines() }) {
  const sheaf = await launchUndriven(providers);
  browsers.push(sheaf);
  const tab = await timedTab(sheaf, stored);
  async function leavePage() {
    await tab.goto('about:blank');
    if (!isAsleep) return;
    // It is stopped at once, or the chores that follow its start would fall in the next browser's turn.
    await stopWorkers(tab.session);
  }
  await leavePage();
  return async () => {
    await until(async () => (await sheaf.hidden()).includes('background.js') !== isAsleep);
    await pause(400);
    await tab.goto(sheaf.url(`newtab.html?q=${freshQuery()}`));
    const times = await rowTimes(tab);
    const answering = await tab.evaluate('document.querySelectorAll("[data-engine][data-outcome=results]").length');
    if (answering !== 3) throw new Error(`${answering} engines gave results, not 3.`);
    await leavePage();
    return times;
  };
}

const [awake, asleep, asleepWithAdditions] = await addedTimes([
  await wayOf({ isAsleep: false }),
  await wayOf({ isAsleep: true }),
  await wayOf({ isAsleep: true, stored: WITH_ADDITIONS }),
]);

for (const [mark, name] of MARKS) {
  for (const [label, times] of [
    [`Added to ${name}, with the worker asleep`, asleep],
    ['  with a plugin and a site added', asleepWithAdditions],
  ]) {
    const more = times[mark] - awake[mark];
    report(label, `${times[mark]} ms; awake ${awake[mark]} ms; ${more} ms more`, {
      is: 'at most 100 ms more',
      met: more <= 100,
    });
  }
}

await Promise.all([...browsers.map((sheaf) => sheaf.close()), providers.close()]);
