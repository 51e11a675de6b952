import { each, loadHtml, textOf } from '../../engines/reading/html';
import { checkResults } from '../../search/check-results';
import { isDecoy } from '../../search/decoy';
import { merge } from '../../search/merge';
import { bangsStore } from '../../settings/bangs';
import { customSitesStore } from '../../settings/custom-sites';
import { choicesStore } from '../../settings/engine-choices';
import { generalStore } from '../../settings/general';
import { pluginsStore } from '../../settings/plugins';
import { proxiesStore } from '../../settings/proxies';
import { restsStore } from '../../settings/rests';

// A worker is usually woken by a search, and has to be quick about its first one.

/** Side by side, where a search would ask for them one after another. */
export function readSettingsAhead(): void {
  for (const store of [
    choicesStore,
    bangsStore,
    generalStore,
    customSitesStore,
    pluginsStore,
    proxiesStore,
    restsStore,
  ]) {
    void store.get();
  }
}

const SAMPLE_ROW =
  '<li class="row"><h2><a href="https://example.org/a?b=c">One &amp; two</a></h2><p>Three <b>four</b></p></li>';

let isRehearsed = false;

/** Has the parser and the merger compiled while the first requests are out. The result is thrown away. */
export function rehearse(): void {
  if (isRehearsed) return;
  isRehearsed = true;
  const rows = each(loadHtml(SAMPLE_ROW.repeat(20)), 'li.row, [data-row]').map((row) => ({
    url: row.find('h2 a').first().attr('href') ?? '',
    title: textOf(row.find('a').closest('h2')),
    snippet: textOf(row.find('p')),
  }));
  const results = checkResults(rows);
  isDecoy(['one'], results);
  merge(['a', 'b'].map((id) => ({ engine: { id }, results })));
}
