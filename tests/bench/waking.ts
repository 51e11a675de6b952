import { startProviders } from '../support/provider-server';
import { addedTimes, freshQuery, MARKS, ONLY_RECORDED_ENGINES, serveRecordings } from './added-time';
import { pause, report } from './figures';
import { rowTimes, STOPWATCH } from './stopwatch';
import { launchUndriven, until } from './undriven-browser';

const providers = await startProviders();
serveRecordings(providers);

async function timedTab(sheaf) {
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
  await tab.evaluate(
    `chrome.storage.local.set(${JSON.stringify({ engines: { version: 1, data: ONLY_RECORDED_ENGINES } })})`,
  );
  return tab;
}

/** Each way has a browser of its own, so that stopping one's worker leaves the other's warm. */
async function wayOf(sheaf, { isAsleep }) {
  const tab = await timedTab(sheaf);
  return async () => {
    await tab.goto('about:blank');
    if (isAsleep) {
      for (const step of ['enable', 'stopAllWorkers', 'disable']) await tab.session.send(`ServiceWorker.${step}`);
    }
    await until(async () => (await sheaf.hidden()).includes('background.js') !== isAsleep);
    await pause(400);
    await tab.goto(sheaf.url(`newtab.html?q=${freshQuery()}`));
    const times = await rowTimes(tab);
    const answering = await tab.evaluate('document.querySelectorAll("[data-engine][data-outcome=results]").length');
    if (answering !== 3) throw new Error(`${answering} engines gave results, not 3.`);
    // What a worker does after a search would otherwise fall in the other browser's turn.
    await pause(1000);
    return times;
  };
}

const [waker, sleeper] = [await launchUndriven(providers), await launchUndriven(providers)];
const [awake, asleep] = await addedTimes([
  await wayOf(waker, { isAsleep: false }),
  await wayOf(sleeper, { isAsleep: true }),
]);

for (const [mark, name] of MARKS) {
  const more = asleep[mark] - awake[mark];
  report(`Added to ${name}, with the worker asleep`, `${asleep[mark]} ms; awake ${awake[mark]} ms; ${more} ms more`, {
    is: 'at most 100 ms more',
    met: more <= 100,
  });
}

await Promise.all([waker.close(), sleeper.close(), providers.close()]);
