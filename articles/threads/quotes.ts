import { type Element, Text } from 'domhandler';
import { matching, outermost } from '../html/tree';
import { blocksIn, removeBlocks, sizeOf } from '../main/layout';

/** vBulletin marks a quotation by its class alone. */
const isQuote = matching('blockquote, .bbcode_quote');
/** In characters. A shorter quotation picks out the point that is answered. */
const LONGEST_WHOLE = 160;
const OPENING = 60;

/** Leaves the first words of what has been said before. What the quoting person changed or added stays. */
function shorten(quote: Element, said: Set<string>): void {
  const repeated = blocksIn(quote).filter(({ text }) => said.has(text));
  const [opening] = repeated;
  if (!opening || sizeOf(repeated) <= LONGEST_WHOLE) return;
  const words = [...repeated.map(({ text }) => text).join(' ')].slice(0, OPENING).join('');
  const { children } = opening.box.element;
  children.splice(children.indexOf(opening.nodes[0] ?? quote), 0, new Text(`${words.replace(/ \S*$/, '')} …`));
  removeBlocks(repeated);
}

/** A reply often begins with the whole of an earlier post, which can double a thread's length. */
export function shortenQuotes(bodies: Element[]): void {
  const said = new Set<string>();
  for (const body of bodies) {
    for (const quote of outermost(body, isQuote)) shorten(quote, said);
    for (const { text } of blocksIn(body)) said.add(text);
  }
}
