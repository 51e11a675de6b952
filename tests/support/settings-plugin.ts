const FIELDS = [
  {
    key: 'note',
    label: 'Note',
    type: 'info',
    description: 'See [the docs](https://docs.test/) <b>now</b>, [not this](javascript:x).',
  },
  { key: 'server', label: 'Server', type: 'url', default: 'https://echo.test' },
  { key: 'key', label: 'API key', type: 'password', secret: true },
  { key: 'count', label: 'Count', type: 'number', min: 1, max: 50, fieldset: 'Paging' },
  { key: 'depth', label: 'Depth', type: 'range', min: 1, max: 5, default: '2', fieldset: 'Paging' },
  { key: 'fancy', label: 'Fancy', type: 'toggle' },
  { key: 'tint', label: 'Tint', type: 'hex', visibleWhen: { key: 'fancy', equals: 'true' } },
  { key: 'mode', label: 'Mode', type: 'select', options: ['a', 'b'], optionLabels: ['First', 'Second'] },
  { key: 'kinds', label: 'Kinds', type: 'multiselect', options: ['x', 'y'], optionLabels: ['Pages', 'Posts'] },
  { key: 'mirrors', label: 'Mirrors', type: 'urllist' },
  {
    key: 'pairs',
    label: 'Pairs',
    type: 'list',
    addLabel: 'Add a pair',
    itemSchema: [{ key: 'word', label: 'Word', type: 'text' }],
  },
  { key: 'extra', label: 'Word file', type: 'file', maxSizeKb: 1, advanced: true },
];

/** An engine with a field of every type. Its one result's snippet is the settings that it was given. */
const SOURCE = `export default class Echo {
  name = 'Echo';
  settingsSchema = ${JSON.stringify(FIELDS)};
  configure(settings) { this.settings = settings; }
  async executeSearch(query) {
    return [{ title: query, url: 'https://echo.test/', snippet: JSON.stringify(this.settings), source: 'Echo' }];
  }
}`;

export async function installEcho(sheaf) {
  const page = await sheaf.open('options.html#plugins');
  const file = { name: 'echo.js', mimeType: 'text/javascript', buffer: Buffer.from(SOURCE) };
  await page.getByLabel('Add plugin files').setInputFiles(file);
  await page.getByRole('button', { name: 'Install', exact: true }).click();
  await page.locator('[data-plugin]').waitFor();
  await page.close();
}

export async function echoedSettings(sheaf, query = 'otter') {
  const page = await sheaf.search(query, { engines: 'engine-echo' });
  return JSON.parse(await page.locator('[data-snippet]').textContent());
}
