interface ListedRow {
  url: string;
  title: string;
  snippet: string;
  note?: string;
}

/** On one line, and with nothing that Markdown would read as markup. */
const plain = (text: string) =>
  text
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/[\\`*_[\]<>#|~&!]|^[-+=]/g, '\\$&')
    .replace(/^(\d+)([.)])/, '$1\\$2');

const target = (url: string) =>
  url.replace(/[\s()<>\\]/g, (character) =>
    /[()]/.test(character) ? `\\${character}` : encodeURIComponent(character),
  );

function item({ url, title, snippet, note = '' }: ListedRow): string {
  const lines = [`- [${plain(title || url)}](${target(url)})`];
  if (snippet.trim()) lines.push(`  ${plain(snippet)}`);
  if (note.trim()) lines.push(`  > ${plain(note)}`);
  return lines.join('\n');
}

export const asMarkdown = (heading: string, rows: readonly ListedRow[]) =>
  `# ${plain(heading)}\n\n${rows.map(item).join('\n')}\n`;

export const copyAsMarkdown = (heading: string, rows: readonly ListedRow[]) =>
  navigator.clipboard.writeText(asMarkdown(heading, rows));
