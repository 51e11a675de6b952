import type { WxtViteConfig } from 'wxt';

type Plugin = NonNullable<WxtViteConfig['plugins']>[number];

const POLYFILL = 'webextension-polyfill';
const STAND_IN = '\0native-browser';

/**
 * Runs the polyfill only in a browser that has no `browser` of its own. Imported the usual way, each of its properties
 * would be copied, which makes the browser set up every API before the first line of a page or of the worker.
 */
export function preferNativeBrowser(): Plugin {
  return {
    name: 'prefer-native-browser',
    apply: 'build',
    enforce: 'pre',
    resolveId: (source, importer) => (source === POLYFILL && importer !== STAND_IN ? STAND_IN : undefined),
    load: (id) =>
      id === STAND_IN
        ? `export default globalThis.browser?.runtime?.id ? globalThis.browser : require('${POLYFILL}');`
        : undefined,
  };
}
