import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Wxt } from 'wxt';
import { devDependencies } from '../package.json';

/** What Vite's `build.license` reports of each bundled package. */
interface Notice {
  name: string;
  version: string;
  identifier?: string;
  text?: string;
}

const REPORT = 'licenses.json';

/** Vite reports nothing of a Web Worker's bundle, and memory's holds this package. */
const SQLITE: Notice = {
  name: '@sqlite.org/sqlite-wasm',
  version: devDependencies['@sqlite.org/sqlite-wasm'],
  identifier: 'Apache-2.0',
  text: 'SQLite itself is in the public domain. The licence is at https://www.apache.org/licenses/LICENSE-2.0.',
};

/** The reader's model is derived from this data. */
const WCXB: Notice = {
  name: 'WCXB',
  version: '2026',
  identifier: 'CC-BY-4.0',
  text: "The model that finds a page's text was trained on Murrough Foley's Web Content Extraction Benchmark, https://github.com/Murrough-Foley/web-content-extraction-benchmark. The licence is at https://creativecommons.org/licenses/by/4.0/.",
};

const section = ({ name, version, identifier, text }: Notice) =>
  `${name} ${version} (${identifier ?? 'see below'})\n\n${text ?? 'The package carries no licence file.'}\n`;

/** Writes the licences of all bundled packages into the build. WXT runs Vite several times, so its reports are joined. */
export function addNotices(wxt: Wxt): void {
  const notices = new Map([SQLITE, WCXB].map((notice) => [notice.name, notice]));
  // Its data is shipped as a generated table, which Vite does not take for a package's.
  const { name, version, license } = createRequire(import.meta.url)('city-timezones/package.json');
  notices.set(name, { name, version, identifier: license });
  wxt.hook('vite:build:extendConfig', (_, config) => {
    config.build = { ...config.build, license: { fileName: REPORT } };
    config.plugins?.push({
      name: 'notices',
      generateBundle: {
        order: 'post',
        handler(_, bundle) {
          const report = bundle[REPORT];
          if (report?.type !== 'asset') throw new Error('Vite reported no licences.');
          for (const notice of JSON.parse(String(report.source)) as Notice[])
            notices.set(`${notice.name} ${notice.version}`, notice);
          delete bundle[REPORT];
        },
      },
    });
  });
  wxt.hook('build:done', () => {
    const sections = [...notices].sort(([a], [b]) => a.localeCompare(b, 'en')).map(([, notice]) => section(notice));
    const text = ['Sheaf includes these packages, each under its own licence.\n', ...sections].join(
      `\n${'-'.repeat(80)}\n`,
    );
    writeFileSync(join(wxt.config.outDir, 'THIRD-PARTY-NOTICES.txt'), text);
  });
}
