import { expect, finished, rows, test } from '../support/sheaf';

const enter = (sheaf, text, where) =>
  sheaf.worker.evaluate(([text, where]) => chrome.omnibox.onInputEntered.dispatch(text, where), [text, where]);

/** What Sheaf hands the browser for this text, with each description read as the browser reads it. */
async function suggestionsFor(sheaf, text) {
  const entries = await sheaf.worker.evaluate(
    (text) => new Promise((resolve) => chrome.omnibox.onInputChanged.dispatch(text, resolve)),
    text,
  );
  const read = (entries) =>
    entries.map(({ content, description }) => [
      content,
      new DOMParser().parseFromString(`<x>${description}</x>`, 'text/xml').documentElement.textContent,
    ]);
  return sheaf.evaluate(read, entries);
}

async function resultsPage(sheaf, query) {
  const find = () => sheaf.context.pages().find((page) => URL.parse(page.url())?.searchParams.get('q') === query);
  await expect.poll(() => find() !== undefined).toBe(true);
  await finished(find());
  return find();
}

test('opens results in this tab, a new tab and a background tab, asking each provider once', async ({
  sheaf,
  providers,
}) => {
  const first = await sheaf.context.newPage();
  const isActive = (page) => page.evaluate(async () => (await chrome.tabs.getCurrent()).active);
  const text = '"c++" vs c# R&D 🦦';

  await enter(sheaf, text, 'currentTab');
  expect((await resultsPage(sheaf, text)) === first).toBe(true);
  expect((await rows(first)).length).toBeGreaterThan(5);
  expect(providers.requestsTo('*.brave.com').map((request) => request.params.get('q'))).toEqual([text]);

  await enter(sheaf, 'heron', 'newBackgroundTab');
  expect(await isActive(await resultsPage(sheaf, 'heron'))).toBe(false);
  await enter(sheaf, '!w kelp', 'newForegroundTab');
  const last = await resultsPage(sheaf, '!w kelp');
  expect(await isActive(last)).toBe(true);
  expect(new Set((await rows(last)).flatMap((row) => row.engines))).toEqual(new Set(['wikipedia']));
});

test('completes bangs, and shows suggestions as text once they are allowed', async ({ sheaf, providers }) => {
  providers.on('duckduckgo.com', { body: ['salt', ['salt & pepper <mill>', 'salt marsh']] });
  expect(await suggestionsFor(sheaf, 'otter !dd')).toContainEqual(['otter !ddg ', 'otter !ddg – DuckDuckGo']);
  expect(await suggestionsFor(sheaf, 'salt')).toEqual([]);
  expect(providers.requests).toEqual([]);

  await sheaf.store('general', { suggestions: true });
  expect(await suggestionsFor(sheaf, 'salt')).toEqual([
    ['salt & pepper <mill>', 'salt & pepper <mill>'],
    ['salt marsh', 'salt marsh'],
  ]);
  expect(await suggestionsFor(sheaf, '!mine salt')).toEqual([]);
  expect(providers.requests).toHaveLength(1);
});

test('selected text is searched from the context menu', async ({ sheaf }) => {
  await expect
    .poll(() =>
      sheaf.worker.evaluate(() =>
        chrome.contextMenus.update('search-selection', {}).then(
          () => true,
          () => false,
        ),
      ),
    )
    .toBe(true);
  const click = { menuItemId: 'search-selection', selectionText: ' sea\n otter ' };
  await sheaf.worker.evaluate((click) => chrome.contextMenus.onClicked.dispatch(click), click);
  expect((await rows(await resultsPage(sheaf, 'sea otter'))).length).toBeGreaterThan(5);
});
