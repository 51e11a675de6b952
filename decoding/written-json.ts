/** A string is matched so as to be passed over. One that never ends still matches, or each quote in it would be tried. */
const STRING = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"?/;
const orString = (stray: RegExp) => new RegExp(`(${STRING.source})|${stray.source}`, 'gm');

/** JSON, with what people leave in it when they edit or copy it: comments, a code fence, a last comma. */
export function writtenJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // Blanks keep the places that an error names.
    const blank = (found: string, string?: string) => string ?? found.replace(/./g, ' ');
    const bare = text.replace(orString(/\/\/.*|\/\*[\s\S]*?(?:\*\/|(?![\s\S]))|^```\w*$/), blank);
    return JSON.parse(bare.replace(orString(/,(?=\s*[\]}])/), blank));
  }
}
