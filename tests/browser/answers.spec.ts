import { expect, finished, test } from '../support/sheaf';

test('sums and conversions are answered, by a library that other searches never load', async ({ sheaf }) => {
  const page = await sheaf.context.newPage();
  const scripts = [];
  page.on('request', (request) => scripts.push(request.url()));
  await page.goto(sheaf.url('newtab.html?q=sea+otter'));
  await finished(page);
  expect(scripts.join()).not.toContain('calculate');

  for (const [query, answer] of [
    ['(2 + 3) * 4^2', '80'],
    ['10 km to miles', '6.2137119 miles'],
  ]) {
    await page.locator('input[type=search]').fill(query);
    await page.keyboard.press('Enter');
    await expect(page.getByRole('region', { name: 'Calculator' }).locator('output')).toHaveText(answer);
  }
  expect(scripts.join()).toContain('calculate');
});

test('the Wikipedia card shows when the query names its subject, and a reload asks for nothing', async ({
  sheaf,
  providers,
}) => {
  const summary = { type: 'standard', title: 'Sea otter', description: 'A mammal', extract: 'It <b>floats</b>.' };
  providers.on('*.wikipedia.org', ({ url }) => ({
    body: url.pathname.endsWith('/summary/Sea_otter')
      ? summary
      : { query: { search: [{ title: 'Sea otter', snippet: '' }] } },
  }));
  const page = await sheaf.search('sea otters');
  const card = page.getByRole('region', { name: 'Sea otter' });
  await expect(card).toContainText('It <b>floats</b>.');

  const asked = providers.requests.length;
  await page.reload();
  await expect(card.getByRole('link')).toHaveAttribute('href', 'https://en.wikipedia.org/wiki/Sea_otter');
  expect(providers.requests).toHaveLength(asked);

  await expect((await sheaf.search('why sea otters float')).getByRole('region', { name: 'Sea otter' })).toHaveCount(0);
  expect(providers.requests.filter(({ url }) => url.pathname.includes('/summary/'))).toHaveLength(1);
});
