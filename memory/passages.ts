// articles/passages.ts cuts Markdown in a string. A kept text has no markup, and is searched as bytes (fold-bytes.ts).
import type { UndecodedPage } from './database';
import { bytesOf, isWithinCharacter, textOf } from './fold-bytes';

const PASSAGE_CHARACTERS = 1000;
/** No break is taken within this first share of a part, so a heading stays with the paragraph after it. */
const LEAST_SHARE = 0.2;
const SNIPPET_CHARACTERS = 280;
const SENTENCE_ENDS = ['\n', '. ', '! ', '? ', '। ', '؟ ', '。', '！', '？'].map(bytesOf);
/** Where a passage may end, the better places first. */
const BREAKS = [[bytesOf('\n')], SENTENCE_ENDS, [bytesOf(' ')]];
const LAST_BYTES = new Set(SENTENCE_ENDS.map((mark) => mark.at(-1)));

function endsAt(text: Uint8Array, end: number, marks: Uint8Array[]): boolean {
  for (const mark of marks) {
    let same = 0;
    while (same < mark.length && mark[same] === text[end - mark.length + same]) same++;
    if (same === mark.length) return true;
  }
  return false;
}

/** The end of a part that has at most so many bytes, at the best break that does not leave it too short. */
function endOfPart(text: Uint8Array, start: number, most: number): number {
  let limit = start + Math.ceil(most);
  if (limit >= text.length) return text.length;
  for (const marks of BREAKS)
    for (let end = limit; end > start + most * LEAST_SHARE; end--) if (endsAt(text, end, marks)) return end;
  while (isWithinCharacter(text[limit])) limit--;
  return limit;
}

export function passagesOf({ bytes, textLength, snippet }: UndecodedPage): Uint8Array[] {
  const passages: Uint8Array[] = [];
  for (let start = 0; bytes && start < bytes.length; ) {
    const end = endOfPart(bytes, start, (PASSAGE_CHARACTERS * bytes.length) / textLength);
    passages.push(bytes.subarray(start, end));
    start = end;
  }
  return snippet ? [...passages, bytesOf(snippet)] : passages;
}

function endOfSentence(text: Uint8Array, start: number): number {
  let end = start + 1;
  while (end < text.length && !(LAST_BYTES.has(text[end - 1]) && endsAt(text, end, SENTENCE_ENDS))) end++;
  return end;
}

/** Where the heaviest sentence starts. A long one is weighed in parts, and shown from the part before its best. */
function startOfBest(passage: Uint8Array, weigh: (text: Uint8Array) => number): number {
  const characters = passage.reduce((count, byte) => (isWithinCharacter(byte) ? count : count + 1), 0);
  const most = ((SNIPPET_CHARACTERS / 2) * passage.length) / characters;
  let best = { start: 0, weight: 0 };
  for (let start = 0; start < passage.length; ) {
    const throughSentence = passage.subarray(0, endOfSentence(passage, start));
    for (let before = start; start < throughSentence.length; ) {
      const end = endOfPart(throughSentence, start, most);
      const weight = weigh(passage.subarray(start, end));
      if (weight > best.weight) best = { start: before, weight };
      [before, start] = [start, end];
    }
  }
  return best.start;
}

/** The passage from its heaviest sentence on. */
export function snippetOf(passage: Uint8Array, weigh: (text: Uint8Array) => number): string {
  const rest = textOf(passage.subarray(startOfBest(passage, weigh)))
    .replace(/\s{2,}|[^\S ]/g, ' ')
    .trim();
  if (rest.length <= SNIPPET_CHARACTERS + 2) return rest;
  return `${rest.slice(0, SNIPPET_CHARACTERS + 2).replace(/ \S{0,20}$|\p{Cs}$/u, '')}…`;
}
