import type { CheerioAPI } from 'cheerio/slim';
import type { SiteGuess } from '../../contract/custom-site';
import { webUrl } from '../../urls/hosts';
import { encodeQuery, legacyEncoding } from './query-encoding';
import { nameFor } from './search-address';

const SEARCH_BOX =
  'input[type=search][name], input:is([name=q], [name=s], [name=query], [name=search]):not([type=hidden])';

export function descriptionAddress($: CheerioAPI, pageUrl: string): string | undefined {
  const href = $('link[rel~=search][type*=opensearch]').attr('href');
  return href && webUrl(href, pageUrl)?.href;
}

/** The search that the page's own box would make. */
export function guessFromForm($: CheerioAPI, pageUrl: string, pageEncoding?: string): SiteGuess | undefined {
  const box = $('form').find(SEARCH_BOX).first();
  const form = box.closest('form');
  const url = webUrl(form.attr('action') ?? '', pageUrl);
  if (box.length === 0 || !url) return undefined;
  const accepted = form.attr('accept-charset')?.match(/[^\s,]+/)?.[0];
  const encoding = legacyEncoding(accepted ?? pageEncoding);
  const encoded = (text = '') => encodeQuery(text, encoding).replaceAll('%20', '+');
  const fixed = form.find('input[type=hidden][name]').toArray();
  const parameters = [
    `${encoded(box.attr('name'))}=%s`,
    ...fixed.map(({ attribs: { name, value } }) => `${encoded(name)}=${encoded(value)}`),
  ].join('&');
  const site = { name: nameFor(url), query: '', encoding };
  if (/^post$/i.test(form.attr('method') ?? '')) return { ...site, address: url.href, form: parameters };
  return { ...site, address: `${url.origin}${url.pathname}?${parameters}` };
}
