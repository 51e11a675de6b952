import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { generateDtsBundle } from 'dts-bundle-generator';
import { build } from 'esbuild';

const options = {
  bundle: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  target: 'node20',
  // The project's tsconfig.json extends a file that exists only after WXT has run.
  tsconfigRaw: {},
  logLevel: 'warning',
};

rmSync('dist', { recursive: true, force: true });
await build({
  ...options,
  entryPoints: { sheaf: 'companion/main.ts', 'extract-thread': 'companion/read/extract-thread.ts' },
  outdir: 'dist',
  // Each command is loaded when it is run, so that a search does not wait for the MCP SDK.
  splitting: true,
});

// One file, so that authors can also copy it beside their plugin.
const api = { filePath: 'contract/plugin-api.ts', output: { noBanner: true, exportReferencedTypes: false } };
const [types] = generateDtsBundle([api], { preferredConfigPath: 'scripts/plugin-types.json' });
writeFileSync('dist/sheaf-plugin.d.ts', types);

// unpdf lacks the character maps of PDF.js. Depending on the whole of PDF.js for them would add 70 MB.
cpSync('node_modules/pdfjs-dist/cmaps', 'dist/cmaps', { recursive: true });

// What a new headless profile offers, so that an MCP client can list the tools without starting a browser.
await build({ ...options, entryPoints: ['engines/built-ins.ts'], outfile: 'dist/built-ins.js' });
const { builtInEngines } = await import('../dist/built-ins.js');
rmSync('dist/built-ins.js');
const engines = builtInEngines
  .filter(({ source, settings = [] }) => !source && !settings.some((field) => field.required && !field.default))
  .map(({ id, name, types, bang, onByDefault }) => ({ id, name, types, bang, enabled: onByDefault }));
writeFileSync('dist/offer.json', JSON.stringify({ engines }));
