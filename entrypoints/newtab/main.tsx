import { restoreTypedText, takeFocusFromAddressBar } from '../../client/history/first-focus';
import { followAddress } from '../../client/history/navigation';
import { keepFocusNear } from '../../client/search/keep-focus';
import { NewTab } from '../../components/pages/new-tab/NewTab';
import { loadSearchPage } from '../../components/pages/new-tab/search-page-code';
import { startPage } from '../../components/ui/start-page';
import { paramsFromAddress } from '../../messages/addresses';

const firstBox = document.getElementById('first-box');
const hasQuery = paramsFromAddress(location.search).q.trim() !== '';
if (hasQuery) {
  firstBox?.remove();
} else {
  firstBox?.removeAttribute('style');
  // `autofocus` waits for the first frame, and on a busy machine a key can come before that.
  firstBox?.querySelector('input')?.focus();
  restoreTypedText();
  void takeFocusFromAddressBar();
}
keepFocusNear();
void startPage(<NewTab navigation={followAddress()} />, hasQuery ? loadSearchPage() : undefined);

// Chromium gives the tab the extension's icon, and would only lose time fetching another.
if (import.meta.env.FIREFOX) {
  document.head.append(Object.assign(document.createElement('link'), { rel: 'icon', href: '/icon/32.png' }));
}
