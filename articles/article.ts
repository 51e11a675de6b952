import { declaredIn } from './declared';
import { parsePage } from './html/parse';
import { first, textOf } from './html/tree';
import { removeUnseen } from './html/unseen';
import { addDeclaredText } from './main/declared-text';
import { mainContent } from './main/main-content';
import type { Judge } from './main/model';
import { removeSecondCopies } from './main/second-copies';
import { markdownText } from './markdown/escape';
import { type Anchor, markdownOf } from './markdown/write';
import { isLoading, needsScripts, shownText } from './needs-scripts';
import { threadIn } from './threads/thread';
import { titleOf } from './title';
import { type Wall, wallIn, wallSigns } from './walls';

export type { Anchor, Wall };

export interface Article {
  title: string;
  /** The main content as Markdown, with no HTML and no hidden character in it. */
  content: string;
  anchors: Anchor[];
  /** The page shows this instead of its content, which is then empty. */
  wall?: Wall;
  /** The page only sends the browser on to this address, and its content is empty. */
  refreshTo?: string;
  /** Its scripts are likely to add the content, or more of it. */
  needsScripts?: boolean;
  /** It is short, and says that it is still loading. */
  isLoading?: boolean;
  /** It declares a paywall, as publishers do whether or not they then send the whole text. */
  isPaywalled?: boolean;
  /** It is a thread with further posts, on other pages or behind a button. */
  hasMorePosts?: boolean;
}

const NOTHING = { title: '', content: '', anchors: [] };
const LONGEST_REFRESH_SECONDS = 10;
/** In characters. A page with more text is there to be read, even if it moves on after a while. */
const LONGEST_FORWARDING_NOTE = 300;

/**
 * Reads any web page. It throws if the page has too many elements, or nests them too deep.
 * Training passes a `judge` of its own in place of the model.
 */
export function readArticle(html: string, url: string, judge?: Judge): Article {
  const page = parsePage(html);
  const declared = declaredIn(page, url);
  const signs = wallSigns(page);
  removeUnseen(page);
  const shown = shownText(page);

  const { refresh, hasScripts, isPaywalled } = declared;
  if (refresh && refresh.to !== url && refresh.seconds <= LONGEST_REFRESH_SECONDS) {
    if (refresh.seconds < 1 || shown.length < LONGEST_FORWARDING_NOTE) return { ...NOTHING, refreshTo: refresh.to };
  }
  const topHeading = textOf(first(page, ({ name }) => name === 'h1'));
  const wall = wallIn({ url, title: declared.title.trim(), heading: topHeading, shown }, signs);
  if (wall) return { ...NOTHING, wall };

  const state = {
    needsScripts: hasScripts && needsScripts(page, shown, declared.drawsItself),
    isLoading: hasScripts && isLoading(shown),
  };
  const { title, heading } = titleOf(page, declared);
  const thread = threadIn(page, declared, heading);
  const main = thread?.content ?? mainContent(page, declared, heading, judge);
  // The title is given apart. Its heading stays, empty, for its anchor.
  if (heading && textOf(heading) === title) heading.children = [];
  if (!thread) {
    removeSecondCopies(main);
    addDeclaredText(main, declared);
  }
  const { content, anchors } = markdownOf(main, declared.base);
  return {
    title,
    content: content || markdownText(shown),
    anchors,
    ...state,
    ...(thread && { needsScripts: false, isLoading: false, hasMorePosts: thread.hasMore }),
    isPaywalled,
  };
}
