import type { Element } from 'domhandler';
import { create } from '../html/tree';
import { shortenQuotes } from './quotes';

export interface Post {
  author: string;
  date: string;
  body: Element;
  /** The anchor that links to the post use. */
  id?: string;
}

/** The posts one after another, each under a line with its author and date. */
export function threadOf(posts: Post[]): Element {
  shortenQuotes(posts.map(({ body }) => body));
  const sections = posts.map(({ author, date, body, id }) => {
    const byline = create('p', [create('b', author), create('span', author && date ? ` · ${date}` : date)]);
    return create('section', [byline, create('div', [body])], { id });
  });
  return create('div', sections);
}
