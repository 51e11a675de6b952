import type { Cheerio } from 'cheerio';
import type { Element } from 'domhandler';

type Selection = Cheerio<Element>;

const SETS = ['srcset', 'data-srcset'];
const SINGLES = ['data-src-hq', 'data-src', 'data-lazy-src', 'data-original', 'data-actualsrc', 'data-img-url', 'src'];

function addressOf(node: Selection, base?: string): string | undefined {
  const firstOfSets = SETS.map(
    (name) =>
      node
        .attr(name)
        ?.trim()
        .split(/\s|,(?=\s|$)/)[0],
  );
  const value = [...firstOfSets, ...SINGLES.map((name) => node.attr(name)?.trim())].find(
    (given) => given && !given.startsWith('data:'),
  );
  if (!value || /^https?:/i.test(value)) return value;
  if (value.startsWith('//')) return `https:${value}`;
  return URL.canParse(value, base) ? new URL(value, base).href : undefined;
}

function isDecoration(image: Selection): boolean {
  const sides = ['width', 'height'].map((side) => Number.parseInt(image.attr(side) ?? '', 10));
  return sides.some((side) => side > 0 && side < 48) || /favicon|pubimg|logo/i.test(image.attr('class') ?? '');
}

/** Degoog's `extractImageUrl`: the picture that belongs to a result's element. */
export function extractImageUrl(element: Selection, base?: string, selectors: string[] = []): string {
  const images = element.find('img');
  const nodes = [
    ...[...selectors, 'source[srcset]'].map((selector) => element.find(selector).first()),
    ...Array.from({ length: images.length }, (_, index) => images.eq(index)).filter((image) => !isDecoration(image)),
  ];
  return nodes.map((node) => addressOf(node, base)).find(Boolean) ?? '';
}
