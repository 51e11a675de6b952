import { defineConfig, type UserManifest } from 'wxt';
import { SEARCH_HOST } from './contract/search-host';
import { builtInEngines } from './engines/built-ins';
import { THUMBNAIL_HOSTS } from './network/firefox/hosts';
import { addNotices } from './scripts/notices';
import { sourceDay } from './scripts/source-day';
import { originPatterns } from './urls/hosts';

const LARGEST_COPIED_BYTES = 30_000;

const defaultHosts = builtInEngines.filter((engine) => engine.onByDefault).flatMap((engine) => engine.hosts);

// docs/privacy.md gives the reason for each permission.
const permissions = [
  'activeTab',
  'alarms',
  'contextMenus',
  'declarativeNetRequestWithHostAccess',
  'scripting',
  'search',
  'storage',
  'unlimitedStorage',
  'webRequest',
];
const optionalPermissions: NonNullable<UserManifest['optional_permissions']> = [
  'bookmarks',
  'history',
  'nativeMessaging',
  'tabs',
];

const shared: UserManifest = {
  name: 'Sheaf',
  description: '__MSG_description__',
  default_locale: 'en',
  omnibox: { keyword: 's' },
  commands: { _execute_action: { suggested_key: { default: 'Alt+Shift+S' } } },
  optional_permissions: optionalPermissions,
  optional_host_permissions: ['*://*/*'],
  content_security_policy: {
    // SQLite, which memory uses, is WebAssembly.
    extension_pages: "script-src 'self' 'wasm-unsafe-eval'; object-src 'none'",
    // What either sandboxed page needs. Each narrows it with a policy of its own.
    sandbox: [
      'sandbox allow-scripts allow-forms',
      "default-src 'none'",
      "script-src 'self' 'unsafe-eval' 'unsafe-inline' blob:",
      "style-src 'unsafe-inline'",
      'worker-src blob:',
      ...['img', 'media', 'font'].map((kind) => `${kind}-src blob: data:`),
      "form-action 'none'",
    ].join('; '),
  },
};

const chromium: UserManifest = {
  // Fixes the id of unpacked builds wherever they lie, and with it the addresses that users have saved.
  key: 'MIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAntPcEePvGQMr11WlV2wcT6VVp0FVDcAQ4Omw77YTH200kZDXeh63w+wPNbqZ9tHUajyMLw8nS2OQ0bVwM+QRl0myxIZN99QQAhEeItGYdfn0mm5uUiJTR5XzxztwAmxFZ2QHonF0VSu1n53UgX/go7Y+lqykmwLDqHdVGyHlAomURJdmXTBEVwmsaJ1JiV4bJ/tjmoxJdagzmagggfRXZxDJNxmp54LveqeqL8Fbcba92XQnOSSrKIryxXcj7uy2wdeDMUXHyXQ8n9ze0q/2XXFx8SjmWmzNDDI5Vu752yvehrVvkgJFWpWIlVo2y0GNBkSDJxHV6VQxuG2n3VTHSwIDAQAB',
  minimum_chrome_version: '130',
  // The default, "spanning", cannot show an extension's pages in a private window.
  incognito: 'split',
  optional_permissions: [...optionalPermissions, 'favicon'],
  permissions: [...permissions, 'offscreen'],
  host_permissions: originPatterns([...defaultHosts, SEARCH_HOST]),
  // Keeps the user's cookies off thumbnails, even from a host that Sheaf has access to.
  cross_origin_embedder_policy: { value: 'credentialless' },
};

const firefox: UserManifest = {
  browser_specific_settings: {
    gecko: {
      id: 'sheaf@sheaf.invalid',
      strict_min_version: '143.0',
      data_collection_permissions: {
        required: ['searchTerms'],
        optional: ['authenticationInfo', 'bookmarksInfo', 'browsingActivity', 'websiteContent'],
      },
    },
    gecko_android: { strict_min_version: '143.0' },
  },
  permissions: [...permissions, 'proxy', 'tabHide', 'webRequestBlocking'],
  host_permissions: originPatterns([...defaultHosts, ...THUMBNAIL_HOSTS, SEARCH_HOST]),
  chrome_settings_overrides: {
    search_provider: {
      name: 'Sheaf',
      keyword: '@sheaf',
      search_url: `https://${SEARCH_HOST}/?q={searchTerms}`,
      // A POST tells a search from the address bar from a site's redirect: see services/surfaces/firefox.ts.
      search_url_post_params: 'q={searchTerms}',
      encoding: 'UTF-8',
      favicon_url: 'icon/32.png',
      is_default: false,
    },
  },
};

export default defineConfig({
  imports: false,
  manifestVersion: 3,
  manifest: ({ browser }) => ({ ...shared, ...(browser === 'firefox' ? firefox : chromium) }),
  vite: () => ({
    define: { 'import.meta.env.SOURCE_DAY': JSON.stringify(sourceDay()) },
    // Browsers have their own decoders, so the tables that encoding-sniffer would bring are left out.
    resolve: { alias: { '@exodus/bytes/encoding.js': '@exodus/bytes/encoding-browser.js' } },
    build: { modulePreload: { polyfill: false } },
  }),
  zip: { excludeSources: ['dist/**', 'test-results/**', '*.tgz'] },
  hooks: {
    ready: addNotices,
    // Even with `imports` off, WXT would take a field named `storage` for its own library, and bundle that.
    'config:resolved': (wxt) => {
      wxt.config.imports.presets = [];
    },
    // Built alone, the results page loads one script in place of sixteen, which would compete with its search's requests.
    'entrypoints:grouped': (_, groups) => {
      for (const group of groups.filter((entrypoints) => Array.isArray(entrypoints))) {
        const index = group.findIndex(({ name }) => name === 'newtab');
        if (index >= 0) groups.push(group.splice(index, 1));
      }
    },
    // Each file costs a page about 2 ms to load, so small modules that pages share are copied into the files that use them.
    'vite:build:extendConfig': (entrypoints, config) => {
      if (entrypoints.length < 2) return;
      const codeSplitting = { inlineChunks: { maxSize: LARGEST_COPIED_BYTES } };
      Object.assign(config.build?.rollupOptions?.output ?? {}, { codeSplitting });
    },
  },
});
