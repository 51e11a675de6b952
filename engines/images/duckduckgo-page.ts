import { each, firstText, type Selection, textOf } from '../../reading/html';
import { linkFrom } from '../../reading/link';
import type { FoundRow, PageLayout } from '../../reading/results-page';
import { webUrl } from '../../urls/hosts';
import { duckduckgoBlocks } from '../providers/duckduckgo';

export const TILES = '[data-testid=zci-images] figure, .tile--img';

/** The page shows Bing's small copies through DuckDuckGo's own relay, and names no original. */
function readTile(tile: Selection, pageUrl: string): FoundRow[] {
  const picture = tile.find('img').first();
  const shown = webUrl(picture.attr('data-src') ?? picture.attr('src') ?? '', pageUrl);
  const url = linkFrom(tile.find('a[href]').attr('href'), pageUrl);
  if (!shown || !url || /^https?:\/\/(\w+\.)?(duckduckgo|bing)\.com\/(y\.js|aclick)/.test(url)) return [];
  const thumbnail = (webUrl(shown.searchParams.get('u') ?? '') ?? shown).href;
  const [, width, height] = /(\d{1,5}) ?[x×] ?(\d{1,5})/.exec(textOf(tile.find('img + p, [class*=dimensions]'))) ?? [];
  return [
    {
      url,
      title: firstText(tile, ['figcaption p', '.tile--img__title', 'figcaption']) || (picture.attr('alt') ?? ''),
      snippet: '',
      imageUrl: thumbnail,
      thumbnail,
      width: Number(width) || undefined,
      height: Number(height) || undefined,
    },
  ];
}

export const picturesLayout: PageLayout = {
  rows: ($, pageUrl) => each($, 'figure, .tile--img').flatMap((tile) => readTile(tile, pageUrl)),
  // Further pictures come only by scrolling.
  next: () => undefined,
  blocked: duckduckgoBlocks,
  empty: '.no-results, [data-testid=no-results-message]',
};
