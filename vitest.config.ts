import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  oxc: { jsx: { runtime: 'automatic', importSource: 'preact' } },
  test: {
    include: ['tests/unit/**/*.test.{ts,tsx}'],
    testTimeout: 60_000,
    setupFiles: ['tests/support/unit-setup.ts'],
    alias: { 'webextension-polyfill': fileURLToPath(new URL('tests/support/fake-polyfill.ts', import.meta.url)) },
  },
});
