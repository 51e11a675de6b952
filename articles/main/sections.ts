import { type Element, isTag } from 'domhandler';
import { closest, contains, first, isHeading, outermost, parentOf, removeAll, textOf } from '../html/tree';
import { holdsData } from '../markdown/table';
import { type Measures, weightOf } from './measure';

const starting = (phrases: string) => new RegExp(`^(${phrases.trim().replace(/,\s+/g, '|')})\\b`, 'i');

/** Headings of sections that are never about the page's subject. */
const ABOUT_THE_SITE =
  starting(`about the (author|reviewer)s?, manage (cookie|consent), (customize )?(your )?cookie (settings|preferences), leave a (reply|comment), share this, follow us,
  (subscribe|sign up) (to|for) (our|the), join our (newsletter|e?mail)`);
/** Headings of sections that lead elsewhere, unless paragraphs follow. */
const ELSEWHERE = starting(`related, you (may|might) (also )?(like|enjoy|be interested|love),
  (more|other|similar|recent|latest|popular|trending) (post|article|stories|product|item|blog|topic|thread)s?,
  more (from|like this|to explore), recommended (for you|post|article|product|reading)s?, read (next|more)$,
  (keep|continue) reading$, up next, customers (also|who), people (also|who viewed|who bought), frequently bought, recently viewed,
  complete the look, pairs well, \\d* ?comments$, (table of )?contents$, in this article, on this page`);
/** These lead elsewhere only if cards follow, on a page that is not itself a list of cards. */
const OVER_TEASERS = /\b(resources|insights|news|blog|articles|posts|stories|case studies|our team|guides)\W*$/i;
const AROUND_A_PRODUCT = starting(`(customer |product |top |google )?reviews, ratings? (and|&) reviews, customers say,
  what (our )?(customers|clients), questions (and|&) answers, (shipping|delivery|returns?)( (and|&|policy|info).*)?$`);
const LONGEST_HEADING = 80;
/** In characters of prose outside cards. */
const LONGEST_TEASERS = 1500;
const MOST_SECTIONS = 50;

export const isExampleOrTable = (element: Element) =>
  element.name === 'pre' || (element.name === 'table' && holdsData(element));
const levelOf = ({ name }: Element) => Number(name[1]);

/** The heading and what stands under it, up to the next heading of its rank. */
function sectionUnder(heading: Element, measures: Measures): Element[] {
  const isAlone = (element?: Element) => element && measures(element).text < measures(heading).text + 30;
  const start = closest(heading, (at) => !isAlone(parentOf(at))) ?? heading;
  const siblings = parentOf(start)?.children ?? [];
  const endsIt = (element: Element) =>
    isHeading(element) && levelOf(element) <= levelOf(heading) && measures(element).linked === 0;
  const section = [start];
  for (const next of siblings.slice(siblings.indexOf(start) + 1).filter(isTag)) {
    // In the middle of an article, a box of links is followed by more of the article.
    const goesOn = first(next, endsIt) || (next.name === 'p' && measures(next).prose > 0);
    if (endsIt(next) || (section.length > 1 && goesOn)) break;
    section.push(next);
  }
  return section;
}

/** Takes out the sections whose headings say that they are not about the page's subject. */
export function removeSideSections(page: Element, measures: Measures, isProduct: boolean, title?: Element): Element[] {
  const whole = measures(page);
  const unwanted = new Set<Element>();
  const candidates = outermost(page, isHeading)
    .filter((heading) => heading !== title && measures(heading).text < LONGEST_HEADING)
    .map((heading) => ({ heading, text: textOf(heading) }))
    .filter(({ text }) => [ABOUT_THE_SITE, ELSEWHERE, OVER_TEASERS, AROUND_A_PRODUCT].some((one) => one.test(text)));

  for (const { heading, text } of candidates.slice(0, MOST_SECTIONS)) {
    const section = sectionUnder(heading, measures);
    const sum = (part: (element: Element) => number) => section.reduce((total, one) => total + part(one), 0);
    const weight = sum((element) => weightOf(measures(element)));
    const flow = sum((element) => measures(element).flow);
    if (weight > weightOf(whole) * (isProduct ? 0.9 : 0.5)) continue;
    if (section.some((one) => contains(one, title) || isExampleOrTable(one) || first(one, isExampleOrTable))) continue;
    const hasLinks = sum((element) => measures(element).linked) > 0;
    const hasParagraphs = section[1]?.name === 'p' && flow > 0;
    const isSide =
      ABOUT_THE_SITE.test(text) ||
      (isProduct && AROUND_A_PRODUCT.test(text)) ||
      (ELSEWHERE.test(text) && hasLinks && !hasParagraphs && flow < LONGEST_TEASERS) ||
      (OVER_TEASERS.test(text) && flow < weight / 3 && whole.flow > weightOf(whole) / 2);
    for (const element of isSide ? section : []) unwanted.add(element);
  }
  return removeAll(page, (element) => unwanted.has(element));
}
