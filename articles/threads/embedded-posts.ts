import type { Element } from 'domhandler';
import { type Data, isData, listOf, parsedJson } from '../declared';
import { parsePage } from '../html/parse';
import { create } from '../html/tree';
import { removeUnseen } from '../html/unseen';
import type { Post } from './post';

const HTML_FIELDS = ['bodyHTML', 'body_html', 'bodyHtml', 'cooked', 'contentHtml'];
const TEXT_FIELDS = ['body', 'text', 'articleBody', 'content'];
const DATE_FIELDS = ['createdAt', 'created_at', 'datePublished', 'dateCreated'];
const MOST_DEPTH = 40;

const textIn = (record: Data | undefined, fields: string[]) =>
  fields.map((field) => record?.[field]).find((value): value is string => typeof value === 'string' && value !== '');

function authorOf(record: Data): string | undefined {
  const person = listOf(record.author ?? record.user)[0];
  // An account that has been deleted is null.
  return (
    textIn(person, ['login', 'username', 'name']) ??
    textIn(record, ['username', 'author']) ??
    (record.author === null ? '' : undefined)
  );
}

/** Text as its author typed it, with its paragraphs and fenced code. */
function typed(text: string): Element {
  const pieces = text.split(/^```.*$/m).map((piece, index) => {
    if (index % 2 === 1) return create('pre', piece);
    return create(
      'p',
      piece.split('\n').flatMap((line) => [create('span', line), create('br', [])]),
    );
  });
  return create('div', pieces);
}

function bodyOf(source: string, isHtml: boolean): Element {
  if (!isHtml) return typed(source);
  const body = parsePage(source);
  removeUnseen(body);
  return body;
}

export interface EmbeddedPosts {
  posts: Post[];
  /** The data says that the thread has further posts. */
  hasMore: boolean;
}

/** The records with an author and a body, anywhere in the page's data: JSON texts, or what was parsed from them. */
export function embeddedPosts(sources: unknown[]): EmbeddedPosts {
  const posts = new Map<string, Post>();
  let hasMore = false;

  function walk(value: unknown, depth: number): void {
    if (depth > MOST_DEPTH) return;
    // Discourse nests JSON in JSON's strings.
    if (typeof value === 'string' && depth <= 2 && /^\s*[{[]/.test(value)) walk(parsedJson(value), depth + 1);
    if (!isData(value)) return;
    const html = textIn(value, HTML_FIELDS);
    const source = html ?? textIn(value, TEXT_FIELDS);
    const author = source && authorOf(value);
    if (source && author !== undefined) {
      const date = textIn(value, DATE_FIELDS) ?? '';
      const key = `${author} ${date} ${source}`;
      const id = /#(.+)/.exec(textIn(value, ['url']) ?? '')?.[1];
      const isHtml = html !== undefined || /^\s*<(p|div|img)[\s>]/.test(source);
      if (!posts.has(key))
        posts.set(key, { author, date: date.replace(/T\d.*/, ''), id, body: bodyOf(source, isHtml) });
    }
    const { stream, posts: loaded, pageInfo, edges } = value;
    hasMore ||= Array.isArray(stream) && Array.isArray(loaded) && stream.length > loaded.length;
    const before = posts.size;
    for (const inner of Object.values(value)) walk(inner, depth + 1);
    hasMore ||= Array.isArray(edges) && posts.size > before && isData(pageInfo) && pageInfo.hasNextPage === true;
  }

  for (const source of sources) walk(source, 0);
  return { posts: [...posts.values()], hasMore };
}
