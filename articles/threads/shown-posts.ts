import type { Element } from 'domhandler';
import { closest, first, matching, outermost, parentOf, removeAll, type Test, textOf } from '../html/tree';
import type { Post } from './post';

/** A post's body in XenForo, Discourse, phpBB, vBulletin, Invision, FluxBB, MyBB, SMF, Flarum, bbPress, NodeBB and Khoros. */
const isForumBody =
  matching(`.message-body, .messageText, .crawler-post .post, .cooked, .postbody .content, .postcontent,
  [id^=post_message_], [data-role=commentContent], .postmsg:not(.postsignature), .post_body,
  .post > .inner[id^=msg_], .Post-body, .bbp-topic-content, .bbp-reply-content,
  [component="post/content"], .lia-message-body-content, .Message.userContent, .js-post-body,
  .comment-copy, .commtext, .toptext, .usertext-body, [slot=text-body], [slot=comment]`);
const isReply = matching('.commtext, .usertext-body, [slot=comment]');
/** vBulletin and older XenForo set every post so. */
const isSetAsQuotation = matching('blockquote:is(.postcontent, .messageText)');
const isDeclaredBody = matching('[itemprop=text], [itemprop=commentText]');
const BODY_NAME = /(post|comment|message|msg|reply|answer|question)[-_]*(body|content|text|message)(\s|$)/i;
const POST_NAME = /(^|[\s_-])(post|comment|message|reply|answer)(\s|$)/i;

const isInner = (test: Test) => (element: Element) => test(element) && !first(element, test);
/** From the surest to the least sure. */
const BODY_TESTS: Test[] = [
  isForumBody,
  isDeclaredBody,
  isInner(({ attribs }) => BODY_NAME.test(attribs.class ?? '')),
  isInner(({ attribs }) => POST_NAME.test(attribs.class ?? '')),
];

const NAMED = [
  '[itemprop=author] [itemprop=name]',
  '.username',
  '[class*=username i], [class*=user-name], [class*=author-name], [class*=authorName], .hnuser, .comment-user, .PostUser-name',
  'a[rel=author], a[href*="/user" i], a[href*="/member"], a[href*="/profile"], a[href*="/u/"], a[href*="/~"]',
  '[class*=author i], [class*=poster], .user, .by, .name, cite, .postleft dt',
].map(matching);
const isBold = matching('b, strong, .font-bold');
const DATE_TESTS = ['time', '[class*=date i], [class*=time i], .age'].map(matching);
const DATE =
  /\b(\d{4}-\d\d-\d\d|\d\d?[./-]\d\d?[./-]\d{2,4}|[A-Z][a-z]{2,8}\.? \d\d?(st|nd|rd|th)?,? \d{4}|\d\d?(st|nd|rd|th)? [A-Z][a-z]{2,8},? \d{4})\b/;
const SAMPLE = 10;
const LONGEST_LABEL = 50;

/** What says nothing of the post itself: facts about its author, signatures, and its buttons. */
const isTrimming =
  matching(`[class*=signature i], .sig, .postedit, .codebox > p, .message-lastEdit, [data-excludequote],
  .ipsQuote_open, .lightbox .meta, .bbCodeBlock-expandLink, .bbCodeBlock-shrinkLink,
  [class*=user-info], [class*=userinfo i], [class*=user-details], [class*=postprofile], [class*=avatar i], [class*=actions],
  .js-expandLink, .js-unfurl-desc, .contentRow-minor, .onebox-body > p, .message-cell--user, .postleft, .ipsComment_author, .cAuthorPane`);

/** The part of the page that belongs to each body alone. */
function framesOf(bodies: Element[]): Element[] {
  const counts = new Map<Element, number>();
  for (const body of bodies) {
    for (let at = parentOf(body); at; at = parentOf(at)) counts.set(at, (counts.get(at) ?? 0) + 1);
  }
  const isShared = (element?: Element) =>
    !element || counts.get(element) !== 1 || /^(body|main|html)$/.test(element.name);
  return bodies.map((body) => {
    const frame = closest(body, (at) => isShared(parentOf(at)) || 'data-author' in at.attribs) ?? body;
    // A post that has replies shares its element with them, and its byline lies beside its body.
    return frame === body ? (parentOf(body) ?? body) : frame;
  });
}

function label(frame: Element, tests: Test[], isBody: Test, isGood: (text: string) => boolean): string | undefined {
  for (const test of tests) {
    const fits = (element: Element) => test(element) && isGood(textOf(element));
    const found = outermost(frame, (element) => isBody(element) || fits(element)).find((element) => !isBody(element));
    if (found) return textOf(found);
  }
  return undefined;
}

function authorOf(frame: Element, body: Element, isBody: Test, tests = NAMED): string | undefined {
  const isName = (text: string) => text.length > 1 && text.length < LONGEST_LABEL && /\p{L}/u.test(text);
  const named = closest(body, ({ attribs }) => Boolean(attribs['data-author'] ?? attribs.author))?.attribs;
  return named?.['data-author'] ?? named?.author ?? label(frame, tests, isBody, isName);
}

function postIn(frame: Element, body: Element, isBody: Test): Post {
  const author = authorOf(frame, body, isBody, [...NAMED, isBold]) ?? '';
  const id = closest(body, (at) => at === frame || /\d/.test(at.attribs.id ?? ''))?.attribs.id;
  // The day that its author joined is no date of the post.
  removeAll(frame, (element) => isTrimming(element) && !isBody(element) && !first(element, isBody));
  const isDate = (text: string) => text.length < LONGEST_LABEL && /\d/.test(text);
  const date = label(frame, DATE_TESTS, isBody, isDate) ?? DATE.exec(textOf(frame).replace(textOf(body), ''))?.[0];
  return { author, date: date && !author.includes(date) ? date : '', body, id: frame.attribs.id ?? id };
}

export interface ShownPosts {
  bodies: Element[];
  /** The markup is that of known forum software. */
  isCertain: boolean;
  /** That software shows what they reply to in other markup. */
  areReplies: boolean;
  /** Most of them name their author, as parts of an article that are marked up alike do not. */
  areSigned(): boolean;
  /** Reads each one's author and date. It changes the tree. */
  read(): Post[];
}

/** What in the page's markup looks like a thread's posts. */
export function shownPosts(page: Element): ShownPosts {
  const found = BODY_TESTS.map((test) => () => outermost(page, test).filter((body) => textOf(body)));
  let bodies = found[0]?.() ?? [];
  const isCertain = bodies.length > 0;
  for (const find of isCertain ? [] : found.slice(1)) if (bodies.length < 2) bodies = find();
  const all = new Set(bodies);
  const isBody = (element: Element) => all.has(element);
  const frames = framesOf(bodies);
  function areSigned(): boolean {
    const sample = bodies.slice(0, SAMPLE);
    const signed = sample.filter(
      (body, index) => authorOf(frames[index] ?? body, body, isBody) || authorOf(body, body, isBody),
    );
    return signed.length > sample.length / 2;
  }
  function read(): Post[] {
    for (const quotation of outermost(page, isSetAsQuotation)) quotation.name = 'div';
    const uses = new Map<Element, number>();
    for (const frame of frames) uses.set(frame, (uses.get(frame) ?? 0) + 1);
    return bodies.map((body, index) => {
      const frame = frames[index] ?? body;
      // Posts that lie side by side in one element hold their own bylines.
      if (uses.get(frame) !== 1 || (!isCertain && frame === body))
        return { author: '', date: '', body, id: body.attribs.id };
      return postIn(frame, body, isBody);
    });
  }
  return { bodies, isCertain, areReplies: bodies.slice(0, 1).some(isReply), areSigned, read };
}
