import type { Element } from 'domhandler';
import { webUrl } from '../urls/hosts';
import { plain } from './clean-text';
import type { Declared } from './declared';
import { outermost, textOf } from './html/tree';

const SEPARATOR = / [-|–—·•»:]{1,2} /;
/** It names the site, as a heading in the site's banner does. */
const LAST_PART = / [-|–—·•»/] [^-|–—·•»/]+$/;
const LONGEST_TITLE = 500;

const lettersOf = (text: string) => text.toLowerCase().replace(/[^\p{L}\d]/gu, '');

/** The page's title without its site's name, and the heading that shows it. */
export function titleOf(page: Element, { title, meta, base }: Declared): { title: string; heading?: Element } {
  const declared = [meta.get('og:title') ?? '', title]
    .map((text) => plain(text.slice(0, LONGEST_TITLE)))
    .filter(Boolean);
  const site = lettersOf(meta.get('og:site_name') ?? '');
  const stated = declared.map(lettersOf);
  const headings = outermost(page, ({ name }) => name === 'h1' || name === 'h2')
    .map((element) => ({ element, text: plain(textOf(element).slice(0, LONGEST_TITLE)) }))
    .map((heading) => ({ ...heading, letters: lettersOf(heading.text) }))
    .filter(({ letters }) => letters && letters !== site);
  const [shown] = headings
    .filter(({ letters }) => stated.some((all) => all.includes(letters) && letters.length > all.length / 3))
    .sort((a, b) => a.element.name.localeCompare(b.element.name) || b.letters.length - a.letters.length);
  if (shown) return { title: shown.text, heading: shown.element };

  const topmost = headings.find(({ element }) => element.name === 'h1');
  // A title for search engines often words the heading differently, and one of the two is enough.
  // Some sites give every page the same title, and only the address bears the heading out.
  const words = topmost?.text.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
  const witnesses = [
    ...declared.map((text) => lettersOf(text.replace(LAST_PART, ''))),
    lettersOf(webUrl(base)?.pathname ?? ''),
  ];
  const shared = words.filter((word) => witnesses.some((all) => all.includes(word)));
  if (topmost && shared.length >= Math.max(2, words.length * 0.6))
    return { title: topmost.text, heading: topmost.element };

  const parts = declared[0]?.split(SEPARATOR) ?? [];
  const own = parts.filter((part) => lettersOf(part) !== site);
  const text = own.length > 0 && own.length < parts.length ? own.join(' - ') : declared[0];
  return { title: text ?? topmost?.text ?? '', heading: topmost?.element };
}
