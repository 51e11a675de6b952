import { ask, confirmInstall, engine, install, review } from '../support/plugins';
import { expect, test } from '../support/sheaf';

const PADDING = `// ${'x'.repeat(500_000)}`;
const edition = (name) => engine(`return [row('${name}')];`, PADDING, `bangShortcut: '${name}',`);

test('a browser killed while it installs keeps one whole edition of the plugin, and the others', async ({
  ownSheaf: sheaf,
}) => {
  const page = await install(sheaf, { 'bystander.js': engine(`return [row('safe')];`) });
  // What the Install button sends is kept, to be sent again without end.
  await sheaf.worker.evaluate(() => {
    globalThis.installs = [];
    chrome.runtime.onMessage.addListener(
      (message) => void (message.call === 'installPlugins' && installs.push(message)),
    );
  });
  for (const name of ['first', 'second']) {
    await review(page, { 'changing.js': edition(name) });
    await confirmInstall(page);
  }
  await page.evaluate(
    (installs) => {
      async function repeat(round) {
        await chrome.runtime.sendMessage(installs[round % 2]);
        window.rounds = round;
        await repeat(round + 1);
      }
      void Promise.all([repeat(0), repeat(1)]);
    },
    await sheaf.worker.evaluate(() => installs),
  );
  await page.waitForFunction(() => window.rounds > 3, undefined, { polling: 20 });

  await sheaf.kill();
  await sheaf.restart();

  const after = await sheaf.open('manifest.json');
  const { value } = await ask(after, 'engine-changing');
  // The bang is in the list of plugins, and the row comes from the stored source.
  expect((await ask(after, 'engine-bystander', `!${value} otter`)).id).toBe('engine-changing');
  expect((await ask(after, 'engine-bystander')).value).toBe('safe');
});
