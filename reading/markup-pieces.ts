// For finding the few parts of a large page that are worth parsing. Each search looks only so far, to stay linear.

const LONGEST_TAG = 1000;
const LONGEST_LINK = 4000;

/** Where each tag starts that has a match of the global pattern among its attributes. */
export function tagsWith(html: string, pattern: RegExp): number[] {
  return [...html.matchAll(pattern)].flatMap(({ index }) => {
    const before = html.slice(Math.max(0, index - LONGEST_TAG), index);
    const start = before.lastIndexOf('<');
    return start > before.lastIndexOf('>') ? index - before.length + start : [];
  });
}

/** The markup of the link that starts here. */
export function linkAt(html: string, start: number): string {
  return `${html.slice(start, start + LONGEST_LINK).split('</a', 1)[0]}</a>`;
}

/** The `div` with which the markup starts, or else all of it. */
export function firstDiv(markup: string): string {
  if (!markup.startsWith('<div')) return markup;
  let depth = 0;
  for (const { 1: slash, index } of markup.matchAll(/<(\/?)div\b/g)) {
    depth += slash ? -1 : 1;
    if (depth === 0) return markup.slice(0, index);
  }
  return markup;
}
