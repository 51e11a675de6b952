/** A browser drops the link for a native message over 1 MB. A character of JSON takes at most three bytes in one. */
const PART_CHARACTERS = 256 * 1024;

export interface Part {
  text: string;
  last: boolean;
}

export function intoParts(message: unknown): Part[] {
  const json = JSON.stringify(message);
  const parts: Part[] = [];
  for (let start = 0; start < json.length; ) {
    let end = start + PART_CHARACTERS;
    // The browser would replace half of a surrogate pair.
    if ((json.codePointAt(end - 1) ?? 0) > 0xffff) end -= 1;
    parts.push({ text: json.slice(start, end), last: end >= json.length });
    start = end;
  }
  return parts;
}

/** The parts of one message are always sent together, so they need no numbers. */
export function joinParts(onMessage: (message: unknown) => void): (part: unknown) => void {
  let texts: string[] = [];
  return (part) => {
    const { text, last } = part as Part;
    texts.push(text);
    if (!last) return;
    const json = texts.join('');
    texts = [];
    onMessage(JSON.parse(json));
  };
}
