import type { Element } from 'domhandler';
import { type Declared, declares } from '../declared';
import { create, first, matching, parentOf, textOf } from '../html/tree';
import { firstGuess } from '../main/first-guess';
import { measure, weightOf } from '../main/measure';
import { embeddedPosts } from './embedded-posts';
import { type Post, threadOf } from './post';
import { shownPosts } from './shown-posts';

const THREAD_TYPES = /^(DiscussionForumPosting|QAPage|SocialMediaPosting)$/;
const ARTICLE_TYPES = /Article$|^(BlogPosting|Recipe|Product)$/;
const THREAD_ADDRESS =
  /\/\/(forums?|community|discuss\w*|bbs|boards?|talk)\.|\/(forums?|threads?|t|d|topic|questions|discussions?|comments|issues|pull|s|talk)\/[^/]|\/post\/\d+$|(viewtopic|showthread|show_bug|item\?id)/i;
/** In characters of prose. With this much outside the posts, they are comments under an article. */
const LEAST_ARTICLE = 1500;
const LEAST_OPENING = 100;

export interface Thread {
  content: Element;
  hasMore: boolean;
}

/** Removes the element and all that follows it in the page. */
function cutFrom(element: Element): void {
  let extra = 0;
  for (let at = element, parent = parentOf(at); parent; at = parent, parent = parentOf(at)) {
    parent.children.length = Math.max(0, parent.children.indexOf(at) + extra);
    extra = 1;
  }
}

function cutBefore(element: Element): void {
  for (let at = element, parent = parentOf(at); parent; at = parent, parent = parentOf(at)) {
    parent.children = parent.children.slice(Math.max(0, parent.children.indexOf(at)));
  }
}

/** Sites that show a story or a question above its replies mark it up differently from them. */
function withOpening(page: Element, posts: Post[], declared: Declared, heading?: Element): Element {
  if (posts[0]) cutFrom(posts[0].body);
  if (heading && first(page, (element) => element === heading)) cutBefore(heading);
  const opening = firstGuess(page, declared, heading).root;
  const replies = threadOf(posts);
  return measure(opening)(opening).prose < LEAST_OPENING ? replies : create('div', [opening, replies]);
}

/** Every post with its author, if the page is a forum's thread, a question with its answers, or an issue. */
export function threadIn(page: Element, declared: Declared, heading?: Element): Thread | undefined {
  const isDeclared = declares(declared, THREAD_TYPES);
  const isAtThread = THREAD_ADDRESS.test(declared.base);
  const { bodies, isCertain, areReplies, areSigned, read } = shownPosts(page);
  const inData = [...declared.embedded, ...(isDeclared ? declared.records : [])].filter(
    (source) => isDeclared || isAtThread || (typeof source === 'string' && /"(issue|thread|discussion)":/.test(source)),
  );
  if (bodies.length === 0 && inData.length === 0) return undefined;

  const measures = measure(page);
  const proseOf = (elements: Element[]) => elements.reduce((sum, element) => sum + measures(element).prose, 0);
  const outside = weightOf(measures(page)) - proseOf(bodies);
  const isArticle = !isDeclared && declares(declared, ARTICLE_TYPES);
  const isAnnounced = isDeclared || (isAtThread && (!isArticle || outside < proseOf(bodies)));

  // A page may repeat its posts in several kinds of data, and the fullest is taken.
  const [embedded] = inData.map((source) => embeddedPosts([source])).sort((a, b) => b.posts.length - a.posts.length);
  const hasNextPage = declared.hasNextPage || Boolean(embedded?.hasMore);
  if (embedded && embedded.posts.length > bodies.length && (isAnnounced || (!isArticle && outside < LEAST_ARTICLE))) {
    const content = threadOf(embedded.posts);
    const holdsPage = textOf(content).length > (bodies.length > 0 ? proseOf(bodies) : outside) * 0.7;
    if (holdsPage) return { content, hasMore: hasNextPage };
    if (bodies.length < 2 && !isDeclared) {
      return { content: create('div', [firstGuess(page, declared, heading).root, content]), hasMore: hasNextPage };
    }
  }

  const fillsPage = proseOf(bodies) > outside * (isCertain ? 1 : 5);
  if (bodies.length < (isCertain && isAnnounced ? 1 : 2) || !(isAnnounced || (fillsPage && !isArticle)))
    return undefined;
  if (!isDeclared && !(isCertain && isAnnounced) && !areSigned()) return undefined;
  // An article and its comments are marked up differently from each other.
  const [opening, reply] = bodies;
  const isUnlike = opening?.attribs.class !== reply?.attribs.class;
  if (!isAnnounced && isUnlike && proseOf(bodies.slice(0, 1)) > LEAST_ARTICLE) return undefined;
  if (!isDeclared && !isCertain && (hasOwnTitles(bodies) || proseOf(bodies) <= outside / 10)) return undefined;
  return {
    content: isCertain && !areReplies ? threadOf(read()) : withOpening(page, read(), declared, heading),
    hasMore: hasNextPage,
  };
}

/** A blog's front page has posts too, but each under a title that links to it. */
function hasOwnTitles(bodies: Element[]): boolean {
  return bodies.slice(0, 2).every((body) => first(parentOf(body) ?? body, isTitleLink));
}
const isTitleLink = matching(':is(h1, h2, h3) a:not([href*="#"], [href*=user], [href*=member]), a :is(h1, h2, h3)');
