import { BRAVE, DUCKDUCKGO, fromDuckDuckGo, numbered } from '../support/listed-rows';
import { expect, test } from '../support/sheaf';

const SECTIONS = {
  engines: '引擎',
  plugins: '外掛',
  sites: '網站規則',
  network: '網路',
  general: '一般',
  backup: '備份',
};

test('every surface is in the chosen language', async ({ sheaf, providers }) => {
  await sheaf.store('general', { interfaceLanguage: 'zh-TW' });
  providers.on(DUCKDUCKGO, fromDuckDuckGo(numbered('otter', 'a', 3)));
  providers.on(BRAVE, { status: 429 });

  const newTab = await sheaf.open('newtab.html');
  await expect(newTab).toHaveTitle('新分頁');
  await expect(newTab.getByRole('combobox', { name: '搜尋', exact: true })).toBeVisible();

  const results = await sheaf.search('otter', { engines: 'duckduckgo,brave' });
  await expect(results.locator('[data-engine=duckduckgo]')).toContainText('3 筆結果');
  await expect(results.locator('[data-engine=brave]')).toContainText('遭封鎖');
  await results.getByRole('button', { name: /^Brave/ }).click();
  await expect(results.getByRole('dialog', { name: 'Brave' })).toContainText('要求過多（HTTP 429）。');

  const popup = await sheaf.open('popup.html');
  await expect(popup.getByRole('combobox', { name: '搜尋', exact: true })).toBeVisible();
  await expect(popup.locator('option:checked').first()).toHaveText('所有引擎');

  const options = await sheaf.open('options.html#engines');
  for (const [id, name] of Object.entries(SECTIONS)) {
    await options.getByRole('navigation').getByRole('link', { name, exact: true }).click();
    await expect(options, id).toHaveURL(new RegExp(`#${id}$`));
    await expect(options.getByRole('heading', { level: 1 })).toHaveText(name);
  }

  for (const page of [newTab, results, popup, options])
    await expect(page.locator('html')).toHaveAttribute('lang', 'zh-TW');
});

test('a composed error, a stored rest and a row’s facts are in Chinese', async ({ sheaf, providers }) => {
  await sheaf.store('general', { interfaceLanguage: 'zh' });
  const hit = { objectID: '1', title: 'Otter', url: 'https://example.org/', points: 120, num_comments: 1 };
  providers.on('hn.algolia.com', { body: { hits: [hit], nbPages: 1 } });
  providers.on(BRAVE, { status: 429 });

  const discussions = await sheaf.search('otter', { engines: 'hackernews' });
  await expect(discussions.locator('.result-facts')).toContainText(/120 分.*1 条评论/);

  for (const query of ['otter', 'heron']) {
    const results = await sheaf.search(query, { engines: 'brave' });
    await results
      .getByRole('button', { name: /^Brave/ })
      .first()
      .click();
    await expect(results.getByRole('dialog', { name: 'Brave' })).toContainText('请求过多（HTTP 429）。');
  }

  const options = await sheaf.open('options.html#sites');
  await options.locator('input[type=file]').setInputFiles({
    name: 'rules.txt',
    mimeType: 'text/plain',
    buffer: Buffer.from('colour = "red"'),
  });
  await expect(options.getByRole('alert')).toHaveText(/^列表中没有 Sheaf 可用的规则。第 1 行：[^a-z]*colour[^a-z]*$/);
  for (const page of [discussions, options]) await expect(page.locator('html')).toHaveAttribute('lang', 'zh-CN');
});
