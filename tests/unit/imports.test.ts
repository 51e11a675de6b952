import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, posix } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

const ROOT = join(import.meta.dirname, '../..');

/** A file of each place, by a short name. */
const PLACES = {
  contract: 'contract/a',
  reading: 'reading/structure/a',
  urls: 'urls/a',
  decoding: 'decoding/a',
  engines: 'engines/web/a',
  answers: 'answers/a',
  search: 'search/a',
  siteRules: 'search/site-rules/a',
  grammar: 'search/query/grammar',
  register: 'search/bangs/register',
  articles: 'articles/a',
  memory: 'memory/a',
  network: 'network/a',
  plugins: 'plugins/host/a',
  pluginFiles: 'plugins/files/a',
  settings: 'settings/a',
  storage: 'settings/storage/a',
  permissions: 'permissions/a',
  messages: 'messages/a',
  locales: 'locales/a',
  service: 'services/searching/a',
  otherService: 'services/rules/a',
  clientTop: 'client/a',
  client: 'client/options/a',
  ui: 'components/ui/a',
  forms: 'components/ui/forms/a',
  searchViews: 'components/search/results/a',
  settingsViews: 'components/settings/backup/a',
  pages: 'components/pages/popup/a',
  entrypoints: 'entrypoints/a',
  companion: 'companion/host/a',
};

const FOR_VIEWS = 'contract urls locales clientTop client ui forms';
const MAY_IMPORT = {
  contract: 'urls decoding',
  urls: 'contract decoding',
  decoding: 'contract urls',
  reading: 'contract urls decoding',
  articles: 'contract urls decoding',
  engines: 'contract urls decoding reading grammar',
  answers: 'contract urls decoding',
  search: 'contract urls decoding reading siteRules grammar register',
  memory: 'contract urls decoding articles search siteRules grammar register',
  network: 'contract urls decoding',
  plugins: 'contract urls decoding pluginFiles',
  settings: 'contract urls decoding storage',
  permissions: 'contract urls decoding settings storage',
  messages: 'contract urls decoding',
  locales: 'contract urls decoding',
  service:
    'contract urls decoding reading engines answers search siteRules grammar register articles network plugins pluginFiles settings storage permissions messages locales',
  clientTop: 'contract urls decoding settings storage permissions messages locales client',
  client: 'contract urls decoding settings storage permissions messages locales clientTop answers pluginFiles register',
  ui: FOR_VIEWS,
  forms: FOR_VIEWS,
  searchViews: FOR_VIEWS,
  settingsViews: FOR_VIEWS,
  pages: `${FOR_VIEWS} searchViews settingsViews`,
  companion: 'contract urls decoding articles pluginFiles',
};

test('the linter allows the directions of the architecture, and no others', () => {
  const folder = mkdtempSync(join(tmpdir(), 'sheaf-imports-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const { vcs, $schema, ...config } = JSON.parse(readFileSync(join(ROOT, 'biome.json'), 'utf8'));
  writeFileSync(join(folder, 'biome.json'), JSON.stringify(config));
  const others = (from) => Object.keys(PLACES).filter((to) => to !== from);
  const probe = (from, to) => `${PLACES[from]}-${to}.ts`;
  for (const from of Object.keys(MAY_IMPORT)) {
    mkdirSync(join(folder, dirname(PLACES[from])), { recursive: true });
    for (const to of others(from)) {
      const path = posix.relative(dirname(PLACES[from]), PLACES[to]).replace(/^(?!\.)/, './');
      writeFileSync(join(folder, probe(from, to)), `export { a } from '${path}';\n`);
    }
  }

  const lint = [join(ROOT, 'node_modules/@biomejs/biome/bin/biome'), 'lint', '--reporter=github'];
  const { stdout } = spawnSync(process.execPath, [...lint, '--max-diagnostics=none'], {
    cwd: folder,
    encoding: 'utf8',
  });
  const refusals = stdout.split('\n').filter((line) => line.includes('noRestrictedImports'));
  for (const [from, allowed] of Object.entries(MAY_IMPORT)) {
    const passed = others(from).filter((to) => !refusals.some((line) => line.includes(`${probe(from, to)},`)));
    expect.soft(passed, from).toEqual(others(from).filter((to) => allowed.split(' ').includes(to)));
  }
});
