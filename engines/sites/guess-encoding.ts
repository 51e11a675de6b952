import type { HttpResponse } from '../../contract/http';
import { header } from '../../contract/http';
import { encodingOf } from '../../decoding/response';
import { byteText, decodeQuery, legacyEncoding } from './query-encoding';

/** `usual` matches its everyday letters, as bytes. `places` are the domain endings and languages that use it. */
const ENCODINGS = [
  { name: 'gbk', usual: /[\xb0-\xd7][\xa1-\xfe]/g, places: /^(cn|zh(-cn|-hans.*)?)$/ },
  { name: 'shift_jis', usual: /[\x81-\x83\x88-\x98][\x40-\xfc]/g, places: /^(jp|ja(-.*)?)$/ },
  { name: 'euc-jp', usual: /[\xa1\xa4\xa5\xb0-\xcf][\xa1-\xfe]/g, places: /^(jp|ja(-.*)?)$/ },
  { name: 'euc-kr', usual: /[\xb0-\xc8][\xa1-\xfe]/g, places: /^(kr|ko(-.*)?)$/ },
  { name: 'big5', usual: /[\xa4-\xc6][\x40-\x7e\xa1-\xfe]/g, places: /^(tw|hk|mo|zh-(tw|hk|hant.*))$/ },
  {
    name: 'windows-1251',
    usual: /(?<![a-zA-Z\x80-\xff])[\xc0-\xff][\xb2\xb3\xb8\xba\xbf\xe0-\xff]+(?![a-zA-Z])/g,
    places: /^(ru|su|ua|by|bg|kz|xn--p1ai|uk-ua|ru-.*)$/,
  },
  { name: 'koi8-r', usual: /[\xa3\xc0-\xdf]{3,}/g, places: /^(ru|su|ru-.*)$/ },
  { name: 'windows-1252', usual: /(?<=[a-zA-Z])[\xc0-\xff]{1,2}|[\xc0-\xff](?=[a-zA-Z])/g, places: /^$/ },
  { name: 'windows-1250', places: /^(pl|cz|sk|hu|si|hr|ro|cs)(-.*)?$/ },
  { name: 'windows-1253', places: /^(gr|el)(-.*)?$/ },
  { name: 'windows-1254', places: /^tr(-.*)?$/ },
  { name: 'windows-1255', places: /^(il|he)(-.*)?$/ },
  { name: 'windows-1256', places: /^(sa|eg|ir|ar|fa)(-.*)?$/ },
  { name: 'windows-874', places: /^th(-.*)?$/ },
];

const ENCODING_NAME = /^(ie|ei|enc|encode|(_?input_?)?(charset|encoding))$/i;

/** The encoding that an address names for its own query, as in `ie=gbk`. */
export function namedEncoding({ searchParams }: URL): string | undefined {
  return legacyEncoding([...searchParams].find(([name]) => ENCODING_NAME.test(name))?.[1]);
}

export function pageEncoding(response: HttpResponse): string | undefined {
  return legacyEncoding(encodingOf(response.body, header(response, 'content-type')));
}

/**
 * For a query that is not UTF-8, likeliest first. A word or two is too little for a statistical detector, so this goes
 * by which encodings read it as everyday letters, and by where the site and the user are.
 */
export function likelyEncodings(written: string, host: string, stated?: string): string[] {
  const bytes = byteText(written);
  const ending = host.slice(host.lastIndexOf('.') + 1);
  const language = new Intl.DateTimeFormat().resolvedOptions().locale.toLowerCase();
  const isAmongLatin = /[a-z]{2}[\xc0-\xff]|(^|[^\x80-\xff])[\xc0-\xff][a-z]{2}/i.test(bytes);
  const scored = ENCODINGS.map(({ name, usual, places }) => {
    const nearness = Number(places.test(ending)) * 2 + Number(places.test(language));
    const fits = usual ? !/[\x80-\xff]/.test(bytes.replace(usual, '')) : nearness > 0;
    const western = name === 'windows-1252' && isAmongLatin ? 0.5 : 0;
    return { name, score: Number(fits) * 4 + nearness + western, isOffered: Boolean(usual) || fits };
  });
  const ranked = scored.filter(({ isOffered }) => isOffered).sort((a, b) => b.score - a.score);
  const names = new Set([...(stated ? [stated] : []), ...ranked.map(({ name }) => name)]);
  return [...names].filter((name) => decodeQuery(written, name) !== undefined);
}
