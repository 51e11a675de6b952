import { bingBlock, bingPage } from '../providers/bing';
import { sampleRows } from '../providers/samples';
import { redesign } from '../support/redesigns';
import { expect, outcomes, rows, test } from '../support/sheaf';

test('a redesigned page gives its rows, and a redesigned wall gives none', async ({ sheaf, providers }) => {
  const expected = sampleRows('bing', 'sea otter');
  providers.on('*.bing.com', { body: redesign(bingPage(expected), 'all at once') });
  const page = await sheaf.search('sea otter', { engines: 'bing' });
  expect(await outcomes(page)).toEqual({ bing: 'recovered' });
  expect((await rows(page)).map(({ url, title }) => [url, title])).toEqual(
    expected.map(({ url, title }) => [url, title]),
  );

  providers.on('*.bing.com', { body: redesign(bingBlock.body, 'all at once') });
  const walled = await sheaf.search('heron', { engines: 'bing' });
  expect(await outcomes(walled)).toEqual({ bing: 'changed' });
  expect(await rows(walled)).toEqual([]);
});
