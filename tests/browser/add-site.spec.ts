import { htmlPage, sampleRows } from '../providers/samples';
import { violationsOn } from '../support/accessibility';
import { expect, outcomes, rows, test } from '../support/sheaf';

const listFor = (query: string, page = 1) =>
  sampleRows('bing', query, page)
    .map(
      ({ title, snippet }, place) =>
        `<div><h3><a href="/doc/${page}-${place}">${title}</a></h3><p>${snippet}</p><i>Shelf ${place}</i></div>`,
    )
    .join('');

async function openDialog(sheaf, hosts: string[]) {
  await sheaf.agreeTo(hosts);
  const page = await sheaf.open('options.html#engines');
  await page.getByRole('button', { name: 'Add a site' }).click();
  return {
    page,
    dialog: page.getByRole('dialog'),
    preview: page.getByRole('list', { name: 'Preview' }).getByRole('listitem'),
  };
}

async function paste(dialog, text: string) {
  await dialog.getByLabel('Address of a search').fill(text);
  await dialog.getByRole('button', { name: 'Continue' }).click();
}

test('a site is added from the address of a search, used, edited and removed', async ({ sheaf, providers }) => {
  providers.on('library.test', ({ params }) => ({
    body: htmlPage(
      'Library',
      `<main>${listFor(params.get('words'), Number(params.get('n') ?? 1))}</main><a rel="next" href="?words=${params.get('words')}&n=2">Next</a>`,
    ),
  }));
  const parts = [{ kind: 'command', id: 'dice', name: 'Dice', settings: [], triggers: ['roll'] }];
  const plugin = { key: 'dice', name: 'dice', parts, wanted: [], hosts: [], revision: '1' };
  await sheaf.store('plugins', { installed: [plugin] });
  const { page, dialog, preview } = await openDialog(sheaf, ['library.test']);
  await paste(dialog, 'not an address');
  await expect(dialog.getByRole('alert')).toContainText('neither');
  await paste(dialog, 'https://library.test/find?view=list&words=sea+otter');
  await expect(preview).toHaveCount(10);
  await expect(dialog.getByRole('status')).toContainText('Further pages');
  await dialog.getByLabel('Bang').fill('b');
  await dialog.getByRole('button', { name: 'Save' }).click();
  await expect(dialog.getByRole('alert')).toContainText('!b already searches Bing');
  await dialog.getByLabel('Bang').fill('roll');
  await dialog.getByRole('button', { name: 'Save' }).click();
  await expect(dialog.getByRole('alert')).toContainText('!roll already searches Dice');
  expect(await violationsOn(page)).toEqual([]);
  await dialog.getByLabel('Bang').fill('!lib');
  await dialog.getByRole('button', { name: 'Save' }).click();
  await expect(dialog).toHaveCount(0);

  const results = await sheaf.search('!lib heron');
  expect(await outcomes(results)).toEqual({ 'site-library': 'results' });
  expect((await rows(results))[0]).toMatchObject({
    url: 'https://library.test/doc/1-0',
    title: 'Heron: a complete guide',
  });
  await results.close();
  expect(await outcomes(await sheaf.search('egret'))).not.toHaveProperty('site-library');

  await page.getByRole('button', { name: 'Configure Library' }).click();
  await page.getByRole('button', { name: 'Edit site' }).click();
  await dialog.getByText('Set by hand').click();
  await dialog.getByLabel('Read the rows').selectOption('selectors');
  await dialog.getByLabel('Rows', { exact: true }).fill('main > div');
  await dialog.getByLabel('Snippet').fill('i');
  await dialog.getByRole('button', { name: 'Save' }).click();
  await expect(dialog).toHaveCount(0);
  expect((await rows(await sheaf.search('!lib heron')))[0].snippet).toBe('Shelf 0');

  await page.getByRole('button', { name: 'Remove site' }).click();
  await expect(page.locator('[data-engine-row=site-library]')).toHaveCount(0);
  expect([await sheaf.stored('customSites'), await sheaf.stored('engines')]).toEqual([{ sites: [] }, {}]);
});

test('a description in a UTF-16 file leads to a JSON search behind a redirect', async ({ sheaf, providers }) => {
  providers.on('shop.test', ({ url }) => ({
    status: 302,
    headers: { location: `https://api.shop.test/${url.search}` },
  }));
  providers.on('api.shop.test', ({ params }) => ({ body: { hits: sampleRows('bing', params.get('q')) } }));
  const { dialog, preview } = await openDialog(sheaf, ['shop.test', 'api.shop.test']);
  const xml =
    '\uFEFF<OpenSearchDescription>\r\n<ShortName>Café</ShortName><Url type="application/json" template="https://shop.test/?q={searchTerms}"/></OpenSearchDescription>';
  await dialog
    .getByLabel('OpenSearch file')
    .setInputFiles({ name: 'shop.xml', mimeType: 'text/xml', buffer: Buffer.from(xml, 'utf16le') });
  await expect(dialog.getByLabel('Name')).toHaveValue('Café');
  await dialog.getByLabel('Try a query').fill('kettle');
  await dialog.getByRole('button', { name: 'Preview' }).click();
  await dialog.getByRole('button', { name: 'Allow api.shop.test' }).click();
  await expect(preview).toHaveCount(10);
  await dialog.getByLabel('Include it in every search under Web').check();
  await expect(dialog).toContainText('shop.test will see each of those queries.');
  await dialog.getByRole('button', { name: 'Save' }).click();
  await expect(dialog).toHaveCount(0);
  expect(await outcomes(await sheaf.search('teapot'))).toMatchObject({ 'site-cafe': 'results', bing: 'results' });
});

test('a site that needs a login and draws its rows by script is rendered with the user’s cookies', async ({
  sheaf,
  providers,
}) => {
  const app = `<main></main><script>document.querySelector('main').innerHTML = ${JSON.stringify(listFor('otter'))}</script>`;
  providers.on('intranet.test', ({ headers }) => ({
    body: headers.cookie === 'user=1' ? app : '<input type="password">',
  }));
  await sheaf.context.addCookies([{ name: 'user', value: '1', url: 'https://intranet.test/' }]);
  const { dialog, preview } = await openDialog(sheaf, ['intranet.test']);
  await paste(dialog, 'intranet.test/search/otter');
  await expect(dialog.getByRole('status')).toContainText('sign in');
  await dialog.getByText('Set by hand').click();
  await dialog.getByLabel('Use my cookies').check();
  await dialog.getByRole('button', { name: 'Preview' }).click();
  await expect(preview).toHaveCount(10);
  await expect(dialog.getByLabel('Render the page')).toBeChecked();
  await dialog.getByRole('button', { name: 'Save' }).click();
  await expect(dialog).toHaveCount(0);
  expect(await rows(await sheaf.search('!intranet otter'))).toHaveLength(10);
});

test('a site at an IPv6 address or with an underscore is rendered in its encoding, and cannot lead away', async ({
  sheaf,
  providers,
}) => {
  const hosts = { six: '[::1]', lan: 'my_host.lan' };
  const sites = Object.entries(hosts).map(([name, host]) => ({
    id: `site-${name}`,
    name,
    address: `http://${host}:${providers.httpPort}/find?q=%s`,
    encoding: 'shift_jis',
    render: true,
  }));
  await sheaf.grant([...Object.values(hosts), 'stranger.lan']);
  await sheaf.store('customSites', { sites });
  async function searchWith(query: string, reply) {
    for (const host of Object.values(hosts)) providers.on(host, reply);
    return Object.values(await outcomes(await sheaf.search(query, { engines: 'site-six,site-lan' })));
  }

  const movesOn = ({ url }) => {
    if (url.pathname === '/find') return { status: 302, headers: { location: `${url.origin}/then` } };
    return { body: url.pathname === '/then' ? '<script>location = "/list"</script>' : `<main>${listFor('猫')}</main>` };
  };
  expect(await searchWith('猫', movesOn)).toEqual(['results', 'results']);
  expect(providers.requestsTo('[::1]')[0].url.search).toBe('?q=%94L');

  const away = 'http://stranger.lan/';
  expect(await searchWith('a', { status: 302, headers: { location: away } })).not.toContain('results');
  expect(await searchWith('b', { body: `<script>location = "${away}"</script>` })).toEqual(['setup', 'setup']);
  expect(providers.requestsTo('stranger.lan')).toEqual([]);
});
