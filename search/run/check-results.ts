import { LIMITS } from '../../contract/limits';
import { EngineError } from '../../contract/outcome';
import { phrase } from '../../contract/phrase';
import type { Result } from '../../contract/result';
import { webUrl } from '../../urls/hosts';
import { checkPrice, checkRating } from '../cards/check-figures';
import { linkOfRow } from '../rank/links';
import { checkIcon, checkSitelinks } from './check-extras';

/** Text is cut. An address cannot be, so a longer picture is left out, and a longer link takes its row with it. */
const MOST_CHARACTERS = { title: 500, snippet: 2000, credit: 500, link: 16_000, picture: 100_000 };

export function tidy(text: string, most: number): string {
  const line = text.replace(/\s+/g, ' ').trim();
  return line.length > most
    ? `${line
        .slice(0, most)
        .toWellFormed()
        .replace(/\uFFFD$/, '')}…`
    : line;
}

const isLink = (address: string) => address.length <= MOST_CHARACTERS.link && webUrl(address);
const isInline = (address: string) => address.length <= MOST_CHARACTERS.picture && address.startsWith('data:image/');
export const picture = (address?: string) => (address && (isLink(address) || isInline(address)) ? address : undefined);
const credit = (text?: string) => text && tidy(text, MOST_CHARACTERS.credit);

/** What every engine's rows pass through: the limits on each field and on the whole, and clean links. */
export function checkResults(results: readonly Result[]): Result[] {
  if (results.length > LIMITS.rowsPerAnswer) {
    throw new EngineError(
      'failed',
      phrase('It gave {count} rows, more than the limit of {limit}.', {
        count: results.length,
        limit: LIMITS.rowsPerAnswer,
      }),
    );
  }
  const usable = results.flatMap((result) => {
    const url = result.url.length <= MOST_CHARACTERS.link && linkOfRow(result);
    if (!url) return [];
    return Object.freeze({
      ...result,
      url,
      foundOn: undefined,
      title: tidy(result.title, MOST_CHARACTERS.title) || tidy(url, MOST_CHARACTERS.title),
      snippet: tidy(result.snippet, MOST_CHARACTERS.snippet),
      icon: checkIcon(result),
      sitelinks: checkSitelinks(result),
      thumbnail: picture(result.thumbnail),
      imageUrl: result.imageUrl && isLink(result.imageUrl) ? result.imageUrl : undefined,
      price: checkPrice(result.price),
      rating: checkRating(result.rating),
      source: credit(result.source),
      creator: credit(result.creator),
      license: credit(result.license),
    });
  });
  if (results.length > 0 && results.every(({ url }) => url.length > MOST_CHARACTERS.link)) {
    const limit = MOST_CHARACTERS.link.toLocaleString('en');
    throw new EngineError('failed', phrase('Its links are longer than the limit of {limit} characters.', { limit }));
  }
  if (results.length > 0 && usable.length === 0)
    throw new EngineError('failed', 'None of its rows had an http(s) link.');
  if (JSON.stringify(usable).length > LIMITS.answerCharacters) {
    const limit = LIMITS.answerCharacters.toLocaleString('en');
    throw new EngineError('failed', phrase('Its rows hold more than the limit of {limit} characters.', { limit }));
  }
  return usable;
}
