import { browser } from 'wxt/browser';
import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';

// The results page runs this before its own scripts and styles have loaded, so the providers are asked meanwhile. The
// page then takes the search over. It imports nothing of Sheaf's, not even the polyfill, as its size is its whole point.
export default defineUnlistedScript(() => {
  // A search with an id, in the history entry or handed over in the fragment, may need no request at all.
  if (history.state || location.hash || !new URLSearchParams(location.search).get('q')?.trim()) return;
  const argument = { search: location.search, isPrivate: browser.extension.inIncognitoContext };
  void browser.runtime.sendMessage({ call: 'headStart', argument });
});
