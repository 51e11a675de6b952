import { defineConfig } from 'wxt';
import { builtInEngines } from './engines/built-ins';
import { originPatterns } from './engines/contract/hosts';

const defaultHosts = builtInEngines.filter((engine) => engine.onByDefault).flatMap((engine) => engine.hosts);

export default defineConfig({
  imports: false,
  manifestVersion: 3,
  vite: () => ({ build: { modulePreload: { polyfill: false } } }),
  manifest: {
    name: 'Sheaf',
    description: 'Search several providers at once, from your own browser, and get one merged list.',
    // Fixes the id of unpacked builds wherever they lie, and with it the address that users make their default search.
    key: 'MIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAntPcEePvGQMr11WlV2wcT6VVp0FVDcAQ4Omw77YTH200kZDXeh63w+wPNbqZ9tHUajyMLw8nS2OQ0bVwM+QRl0myxIZN99QQAhEeItGYdfn0mm5uUiJTR5XzxztwAmxFZ2QHonF0VSu1n53UgX/go7Y+lqykmwLDqHdVGyHlAomURJdmXTBEVwmsaJ1JiV4bJ/tjmoxJdagzmagggfRXZxDJNxmp54LveqeqL8Fbcba92XQnOSSrKIryxXcj7uy2wdeDMUXHyXQ8n9ze0q/2XXFx8SjmWmzNDDI5Vu752yvehrVvkgJFWpWIlVo2y0GNBkSDJxHV6VQxuG2n3VTHSwIDAQAB',
    // The default, "spanning", cannot show an extension's pages in a private window.
    incognito: 'split',
    omnibox: { keyword: 's' },
    commands: { _execute_action: { suggested_key: { default: 'Alt+Shift+S' } } },
    permissions: [
      'alarms',
      'contextMenus',
      'declarativeNetRequestWithHostAccess',
      'offscreen',
      'scripting',
      'storage',
      'unlimitedStorage',
      'webRequest',
    ],
    optional_permissions: ['bookmarks', 'history', 'nativeMessaging', 'tabs'],
    host_permissions: originPatterns(defaultHosts),
    optional_host_permissions: ['*://*/*'],
    // Keeps the user's cookies off thumbnails, even from a host that Sheaf has access to.
    cross_origin_embedder_policy: { value: 'credentialless' },
    content_security_policy: {
      extension_pages: "script-src 'self'; object-src 'none'",
      sandbox:
        "sandbox allow-scripts; default-src 'none'; script-src 'self' 'unsafe-eval' blob:; worker-src blob:; form-action 'none'",
    },
  },
});
