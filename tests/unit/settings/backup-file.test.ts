import fc from 'fast-check';
import { expect, test } from 'vitest';
import { backupText, readBackup } from '../../../settings/backup-file';
import { LEFT_OUT, PLAIN_STORES, SECRET_STORES } from '../../../settings/backup-stores';
import { fixture, fixtureText } from '../../support/fixtures';

const TEXT = fixtureText('backup-1');
const read = (text: string) => readBackup(Buffer.from(text));
const changed = (change) => {
  const file = JSON.parse(TEXT);
  change(file);
  return JSON.stringify(file);
};

const sources = import.meta.glob(
  '../../../{answers,client,components,entrypoints,messages,network,permissions,plugins,services,settings}/**/*.{ts,tsx}',
  {
    query: '?raw',
    import: 'default',
    eager: true,
  },
);

test('every store is either in backups or left out with a reason', () => {
  const calls = Object.values(sources).flatMap((source) => source.split(/(?<!function )\bdefineStore[<(]/).slice(1));
  const keys = calls.map((call) => /key: '([^']+)'/.exec(call)?.[1]);
  const accounted = [...[...PLAIN_STORES, ...SECRET_STORES].map(({ key }) => key), ...Object.keys(LEFT_OUT)];
  expect(keys.sort()).toEqual(accounted.sort());
});

test('nothing is stored past the lock, where backups would not see it either', () => {
  const writers = Object.keys(sources).filter((path) => /\blocal\.(set|remove|clear)\(/.test(sources[path]));
  expect(writers).toEqual(
    ['services/storage/repair', 'settings/storage/repair-request', 'settings/storage/transaction'].map(
      (name) => `../../../${name}.ts`,
    ),
  );
});

test('the backup and the profile of format 1 open with nothing lost', () => {
  const { stores } = JSON.parse(TEXT);
  expect(read(TEXT).stores).toMatchObject(stores);
  const profile = fixture('profile-1');
  for (const store of [...PLAIN_STORES, ...SECRET_STORES].filter(({ key }) => key in stores))
    expect(store.open(profile[store.key])).toMatchObject(stores[store.key].data);
});

test.each([
  ['a byte-order mark', Buffer.from(`\uFEFF${TEXT}`)],
  ['UTF-16', Buffer.from(`\uFEFF${TEXT}`, 'utf16le')],
  ['Windows-1252', Buffer.from(TEXT, 'latin1')],
  ['CRLF, blank lines and stray spaces', Buffer.from(TEXT.replaceAll('\n', ' \r\n\r\n\t'))],
  [
    'another letter case',
    Buffer.from(
      TEXT.replace(/"(format|sheaf-backup|stores|data|general|theme|dark|block|blog.example.net|osm)"/g, (word) =>
        word.toUpperCase(),
      ),
    ),
  ],
  ['numbers and switches in quotes', Buffer.from(TEXT.replace(/(?<=^ *"\w+": )([\d.]+|true|false)(?=,?$)/gm, '"$1"'))],
  ['full-width letters', Buffer.from(TEXT.replace('"dark"', '"ｄａｒｋ"'))],
  ['a comment and a last comma', Buffer.from(`// mine\n${TEXT.trim().slice(0, -1)},}`)],
  ['spaces in values', Buffer.from(TEXT.replace(/"(dark|osm|Café wiki|blog.example.net)"/g, '" $1 "'))],
])('a backup saved with %s reads the same', (_, bytes) => {
  expect(bytes.equals(Buffer.from(TEXT))).toBe(false);
  expect(readBackup(bytes)).toEqual(read(TEXT));
});

test.each([
  ['is empty', ' \n'],
  ['not a Sheaf backup', 'example.org'],
  ['not a Sheaf backup', '[]'],
  ['cut short', TEXT.slice(0, 500)],
  ['newer version', changed((file) => Object.assign(file, { version: 2, stores: 7 }))],
  ['"bangs" was saved by a newer version', changed((file) => Object.assign(file.stores.bangs, { version: 2 }))],
  ['holds "later"', changed((file) => Object.assign(file.stores, { later: { version: 1, data: {} } }))],
  ['damaged at bing.weight', changed((file) => Object.assign(file.stores.engines.data.bing, { weight: -1 }))],
  ['"engines" has no data', changed((file) => Object.assign(file.stores.engines, { data: [] }))],
  ['holds no settings', changed((file) => Object.assign(file, { stores: {} }))],
  ['limit of 50 MB', ' '.repeat(50 * 1024 * 1024 + 1)],
])('refused: %s', (reason, text) => {
  expect(() => read(text)).toThrow(reason);
});

const paths = (value, path = []) =>
  typeof value === 'object' && value
    ? Object.keys(value).flatMap((key) => [[...path, key], ...paths(value[key], [...path, key])])
    : [];

test('with any one value changed, a backup is refused with a reason or read to something that reads back the same', () => {
  fc.assert(
    fc.property(fc.constantFrom(...paths(JSON.parse(TEXT))), fc.jsonValue({ maxDepth: 2 }), (path, value) => {
      const text = changed((file) => {
        path.slice(0, -1).reduce((inner, key) => inner[key], file)[path.at(-1)] = value;
      });
      let backup;
      try {
        backup = read(text);
      } catch (error) {
        return void expect(error.message).toMatch(/damaged|newer version|not a Sheaf backup|does not know/);
      }
      expect(read(backupText(backup))).toEqual(backup);
    }),
    { seed: 8, numRuns: 600 },
  );
});

test('what is exported is ASCII, so that no code page can spoil it', () => {
  const backup = read(TEXT.replace('Café', '猫 🦦'));
  expect(readBackup(Buffer.from(backupText(backup), 'latin1'))).toEqual(backup);
});
