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
    // The default, "spanning", cannot show an extension's pages in a private window.
    incognito: 'split',
    omnibox: { keyword: 's' },
    commands: { _execute_action: { suggested_key: { default: 'Alt+Shift+S' } } },
    permissions: [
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
    content_security_policy: {
      extension_pages: "script-src 'self'; object-src 'none'",
      sandbox:
        "sandbox allow-scripts; default-src 'none'; script-src 'self' 'unsafe-eval' blob:; worker-src blob:; form-action 'none'",
    },
  },
});
