import { browser } from 'wxt/browser';
import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';

function showFirstBox(): void {
  document.body.append(document.querySelector('template')?.content ?? '');
  document.querySelector('input')?.focus();
}

function startSearch(): void {
  // A search with an id, in the history entry or handed over in the fragment, may need no request at all.
  if (history.state || location.hash) return;
  const argument = { search: location.search, isPrivate: browser.extension.inIncognitoContext };
  void browser.runtime.sendMessage({ call: 'headStart', argument });
}

// The new tab runs this before its own script has loaded, which then takes the box or the search over. It imports
// nothing of Sheaf's, not even the polyfill, as its size is its whole point.
export default defineUnlistedScript(() =>
  new URLSearchParams(location.search).get('q')?.trim() ? startSearch() : showFirstBox(),
);
