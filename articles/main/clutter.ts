import type { Element } from 'domhandler';
import { closest, contains, first, isCode, isHeading, outermost, removeAll, tags, textOf } from '../html/tree';
import { type Measures, weightOf } from './measure';
import { anyOf, wordsOfNames } from './names';

const FRAME_TAGS = tags('nav aside footer dialog');
const FRAME_ROLES = tags(
  'navigation banner contentinfo complementary dialog alertdialog search menu menubar toolbar tooltip',
);

/** Words in a class or an id for what is never the page's subject, however much text it has. */
const NEVER_THE_SUBJECT = anyOf(
  'comment comment_list disqus respond cookie[a-z]* consent gdpr onetrust cookiebot iubenda didomi',
);
const AROUND_A_PRODUCT = anyOf('review jdgm yotpo okendo loox stamped shipping delivery similar');
/** Words for what is seldom the subject. A wrapper around the whole page may have one too. */
const CLUTTER =
  anyOf(`nav navbar navigation navbox menu mega_menu submenu bread_crumb side_bar footer masthead site_header
  top_bar toolbar pagination pager skip_link skip_to modal popup cart_drawer drawer_inner off_canvas tooltip announcement usa_banner
  newsletter form_done form_fail subscribe sign_up login share sharing sharedaddy social feedback
  related recommended recommendation popular trending read_next more_stories up_sell cross_sell recently_viewed
  advert advertisement ad sponsor promo outbrain taboola disclaimer disclosure copyright
  author bio saboxplugin byline photo_credit image_credit tag_cloud tags post_meta entry_meta article_meta
  toc table_of_content edit_section noprint print_footer cat_links filter facet sort refinement mini_cart wishlist`);
const PART_OF_THE_TEXT = anyOf('note footnote callout admonition tip warning caution danger quote');
/** On a card, these tell the items of a list apart. */
const ON_A_CARD = /author|byline|meta|footer|promo/;
const SMALL_PRINT = /^<|footer|side|modal|popup|drawer|disc|copyright|author|bio|tooltip/;
/** In characters. */
const LONG_PASSAGE = 1200;
const SHORTEST_SUBJECT = 400;
const USUAL_ID = /^(site-?|page-?)?(footer|sidebar|nav|navbar|navigation|breadcrumbs?|toc)$/i;

interface PageFacts {
  isProduct: boolean;
  isReference: boolean;
  /** The one that shows the page's title. */
  heading?: Element;
}

const isContentArea = ({ name, attribs }: Element) => /^(main|article|section)$/.test(name) || attribs.role === 'main';
const lettersOf = (text: string) => text.toLowerCase().replace(/[^a-z]/g, '');

/** Manuals name each part after what it is about, and one about comments or sorting is no clutter. */
function isNamedAfterItsText(element: Element, id: string, isReference: boolean): boolean {
  if (isHeading(element) || element.name === 'dt' || element.children.length === 0) return true;
  if (isReference) return !USUAL_ID.test(id);
  const isPlainSection = /^(|sect(ion|\d)( .*)?)$/.test(element.attribs.class ?? '');
  const [name, heading] = [lettersOf(id), lettersOf(textOf(first(element, isHeading)))];
  return (
    isPlainSection &&
    heading !== '' &&
    (name.includes(heading) || (element.name === 'section' && heading.endsWith(name)))
  );
}

function isFrame(element: Element, names: string): boolean {
  const { name, attribs } = element;
  if (name === 'header') return !closest(element, isContentArea);
  if (name === 'aside' && PART_OF_THE_TEXT.test(names)) return false;
  // A quotation's footer names its source.
  if (name === 'footer' && closest(element, (at) => at.name === 'blockquote')) return false;
  return FRAME_TAGS.has(name) || FRAME_ROLES.has(attribs.role ?? '') || attribs['aria-modal'] === 'true';
}

/** The word or tag that makes the element look like clutter, and whether that is nearly always right. */
function signOf(element: Element, { isProduct, isReference }: PageFacts) {
  const { name, attribs } = element;
  if (name === 'body') return undefined;
  function signIn(names: string) {
    const sure = NEVER_THE_SUBJECT.exec(names) ?? (isProduct ? AROUND_A_PRODUCT.exec(names) : null);
    const word = (sure ?? CLUTTER.exec(names))?.[1];
    return word ? { word, isSure: sure !== null } : undefined;
  }
  const names = wordsOfNames(`${attribs.class ?? ''} ${name.includes('-') ? name : ''}`);
  const byClass = signIn(names);
  const byId = attribs.id ? signIn(wordsOfNames(attribs.id)) : undefined;
  if (isFrame(element, names)) {
    return {
      word: `<${name}>`,
      isSure: Boolean(byClass?.isSure || byId?.isSure) || /^(nav|footer|dialog)$/.test(name),
    };
  }
  if (!byId || isNamedAfterItsText(element, attribs.id ?? '', isReference)) return byClass;
  return byClass?.isSure ? byClass : byId;
}

/** Takes out the site's frame and whatever is named as clutter, unless the page's subject is inside it. */
export function removeClutter(page: Element, measures: Measures, facts: PageFacts): Element[] {
  const main = first(page, ({ name, attribs }) => name === 'main' || attribs.role === 'main');
  const holdsSubject = (element: Element) => contains(element, facts.heading) || contains(element, main);
  const sum = (elements: Element[]) => elements.reduce((total, element) => total + weightOf(measures(element)), 0);
  const isMainEnough = main && contains(main, facts.heading) && weightOf(measures(main)) > SHORTEST_SUBJECT;
  const unwanted = new Set<Element>();

  function search(within: Element, whole: number): void {
    const byWord = new Map<string, Element[]>();
    const sureWords = new Set<string>();
    outermost(within, (element) => {
      if (isCode(element)) return true;
      const sign = signOf(element, facts);
      if (!sign || holdsSubject(element)) return false;
      if (ON_A_CARD.test(sign.word) && closest(element, (at) => at !== element && measures(at).isCard)) return false;
      if (!byWord.get(sign.word)?.push(element)) byWord.set(sign.word, [element]);
      if (sign.isSure) sureWords.add(sign.word);
      return true;
    });
    const rest = whole - sum([...sureWords].flatMap((word) => byWord.get(word) ?? []));
    for (const [word, elements] of byWord) {
      // A chapter's page is little but its table of contents.
      const isChapter = word === 'toc' && elements.some((one) => measures(one).text > measures(page).text * 0.6);
      // Where one word names most of the page, the site means something else by it.
      const isSubject =
        sum(elements) > (sureWords.has(word) ? Math.max(whole * 0.95, whole - SHORTEST_SUBJECT) : rest / 2);
      for (const element of isChapter ? [] : elements) {
        const own = measures(element);
        const mayBeSubject =
          isSubject && weightOf(own) > own.text * 0.4 && !(isMainEnough && main && !contains(main, element));
        // Many paragraphs in a row are part of the text, unless their name is one that small print has.
        const isPassage =
          own.flow > Math.max(LONG_PASSAGE, own.text * 0.75) && !sureWords.has(word) && !SMALL_PRINT.test(word);
        if (mayBeSubject || isPassage) search(element, sureWords.has(word) ? whole : rest);
        else unwanted.add(element);
      }
    }
  }

  search(page, weightOf(measures(page)));
  return removeAll(page, (element) => unwanted.has(element));
}
