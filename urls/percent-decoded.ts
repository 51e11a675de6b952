/** The text with its escapes decoded. One with a broken escape, as after a cut, stays as it is. */
export function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
