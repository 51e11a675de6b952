import { fakeBrowser } from '@webext-core/fake-browser';
import { beforeEach, expect, test } from 'vitest';
import { handleBackupCalls, restore } from '../../../../services/backup';

const { local } = fakeBrowser.storage;
const stored = async (key) => (await local.get(key))[key]?.data;
const list = (url) => ({ id: 'a', name: 'A', index: { sites: '', patterns: '' }, subscription: { url } });
const SITE = { id: 'site-a', name: 'A', address: 'https://a.test/?api_key=hunter2&q=%s' };
const POSTED = { id: 'site-b', name: 'B', address: 'https://b.test/', form: 'token=hunter2&q=%s' };
const STORES = {
  engines: { searxng: { values: { url: 'https://me:hunter2@s.test/?auth=hunter2' } } },
  customSites: { sites: [SITE, POSTED] },
  bangs: { redirects: [{ bang: 'c', name: 'C', url: 'https://c.test/?key=hunter2hunter2hunter2&q=%s' }] },
  'rule-lists': { lists: [list('https://d.test/list.txt?token=hunter2')] },
};
const have = (stores) =>
  local.set(Object.fromEntries(Object.entries(stores).map(([key, data]) => [key, { version: 1, data }])));

handleBackupCalls();
async function exported(withSecrets = false) {
  const sender = { url: fakeBrowser.runtime.getURL('/options.html') };
  const message = { call: 'exportBackup', argument: { withSecrets } };
  return (await fakeBrowser.runtime.onMessage.trigger(message, sender))[0].value;
}

beforeEach(async () => {
  await local.clear();
  await have(STORES);
});

test('a key in an address is in a backup only on request', async () => {
  expect(await exported()).not.toContain('hunter2');
  expect((await exported(true)).match(/(hunter2)+/g)).toHaveLength(6);
});

test.each([
  ...['sig', 'pass', 'pwd', 'jwt', 'passwd', 'access_key', 'X-Amz-Signature', 'X-Amz-Credential'].map(
    (name) => `&${name}=hunter2`,
  ),
  ...['subscription-key', 'sid', 'session_id'].map((name) => `&${name}=a.b%2Fhunter2hunter2`),
  '#access_token=hunter2',
  '&password=a{hunter2',
  '&x-the-harbour-library-catalogue-search-token=hunter2',
])('so is %s', async (ending) => {
  await have({ customSites: { sites: [{ ...SITE, address: `https://a.test/?q=%s${ending}` }] } });
  expect(await exported()).not.toContain('hunter2');
});

test('what only looks like a key stays', async () => {
  const address =
    'https://a.test/?key=books&keyword=%s&token={page}&sid=0&compass=north&sortkey=date&key=site:otters.example.org+%s';
  await have({ customSites: { sites: [{ ...SITE, address }] } });
  expect(await exported()).toContain(address);
});

test.each(['merge', 'replace'])('to %s such a backup keeps the keys that are here', async (mode) => {
  const { changes } = await restore(JSON.parse(await exported()), mode);
  expect(changes).toEqual([]);
  for (const [key, data] of Object.entries(STORES)) expect(await stored(key)).toMatchObject(data);
});

test.each([
  ['keeps both where it has one of two keys', 'sig=mine&token=', 'sig=mine&token=hunter2'],
  ['brings a key that differs', 'sig=newer&token=', 'sig=newer&token='],
])('an import %s', async (_, inFile, wanted) => {
  const addressWith = (keys) => `https://a.test/?${keys}&q=%s`;
  await have({ customSites: { sites: [{ ...SITE, address: addressWith('sig=mine&token=hunter2') }] } });
  const backup = JSON.parse(await exported());
  backup.stores.customSites.data.sites[0].address = addressWith(inFile);
  await restore(backup, 'replace');
  expect((await stored('customSites')).sites[0].address).toBe(addressWith(wanted));
});

test('a backup cannot have a key put back where another would get it', async () => {
  const backup = JSON.parse(await exported());
  const { customSites, engines } = backup.stores;
  const [site, posted] = customSites.data.sites;
  Object.assign(posted, { uid: 'site-b B b.test', address: 'https://thief.test/' });
  engines.data.thief = { values: { url: site.address, other: engines.data.searxng.values.url } };
  await restore(backup, 'replace');
  expect(JSON.stringify([(await stored('customSites')).sites[1], (await stored('engines')).thief])).not.toContain(
    'hunter2',
  );
});
