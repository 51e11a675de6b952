import browser from 'webextension-polyfill';
import { resultsAddress } from '../../messages/addresses';
import { startAhead } from './search-ports';

/** Searches from outside Sheaf's pages. The engines are asked while the results page loads. */
export async function openResults(text: string, where: browser.Omnibox.OnInputEnteredDisposition): Promise<void> {
  const params = { q: text.trim() };
  if (!params.q) return;
  startAhead(params);
  const url = resultsAddress(params);
  if (where === 'currentTab') await browser.tabs.update({ url });
  else await browser.tabs.create({ url, active: where === 'newForegroundTab' });
}
