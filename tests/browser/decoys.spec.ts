import { bingPage } from '../providers/bing';
import { sampleRows } from '../providers/samples';
import { createGate } from '../support/gate';
import { ask } from '../support/plugins';
import { expect, outcomes, test } from '../support/sheaf';

test('a decoy that answers first is never shown, and other forms of a word are', async ({ sheaf, providers }) => {
  const gate = createGate();
  providers.on('*.bing.com', { body: bingPage(sampleRows('bing', 'GPS')) });
  providers.on('search.brave.com', (request, response) => gate.opened.then(() => providers.standIn(request, response)));
  const page = await sheaf.open('newtab.html?q=GPS+watch&engines=bing,brave');
  await expect.poll(() => providers.requestsTo('*.bing.com').length).toBe(1);
  await expect(page.locator('[data-engine=bing]')).toHaveAttribute('data-outcome', 'pending');
  await expect(page.locator('article')).toHaveCount(0);
  gate.open();
  await expect(page.locator('[data-engine=bing]')).toHaveAttribute('data-outcome', 'decoy');
  await expect(page.locator('article[data-engines=brave]')).toHaveCount(10);
  await expect(page.locator('article')).toHaveCount(10);

  // The browser's own collation tells which characters sound alike.
  providers.on('*.bing.com', { body: bingPage(sampleRows('bing', '电脑')) });
  expect((await ask(page, 'bing', '電腦')).outcome).toBe('results');
  expect((await ask(page, 'bing', '海獺')).outcome).toBe('decoy');
});

test('Bing Images, asked alone, is checked too', async ({ sheaf, providers }) => {
  providers.on('*.bing.com', (request, response) => {
    request.params.set('q', 'sea');
    return providers.standIn(request, response);
  });
  expect(await outcomes(await sheaf.search('sea otter', { engines: 'bing-images' }))).toEqual({
    'bing-images': 'decoy',
  });
});
