import type { Element } from 'domhandler';
import { childElements, collapsed, first, outermost, tags, textOf } from '../html/tree';
import { inlineMarkdown } from './inline';

/** What a cell of Markdown cannot hold. */
const LAYOUT = tags('table pre h1 h2 blockquote');
/** In characters. A table with no header and such a cell lays a page out. */
const LONG_CELL = 800;
const MOST_COLUMNS = 64;
/** A cell that spans rows is repeated in each, so that a row can be read alone, but only if it is this short. */
const LONGEST_REPEATED = 100;

export interface Row {
  element: Element;
  line: string;
}

const rowsOf = (table: Element) => outermost(table, ({ name }) => name === 'tr');
const cellsOf = (row: Element) => childElements(row).filter(({ name }) => name === 'td' || name === 'th');
const spanOf = (value?: string) => Math.max(1, Number.parseInt(value ?? '', 10) || 1);
const lineOf = (cells: string[]) => `| ${cells.join(' | ')} |`;

export function holdsData(table: Element, rows = rowsOf(table)): boolean {
  if (table.attribs.role === 'presentation' || first(table, ({ name }) => LAYOUT.has(name))) return false;
  if (!rows.some((row) => cellsOf(row).length > 1)) return false;
  const cells = rows.flatMap(cellsOf);
  return (
    cells.some(({ name }) => name === 'th') ||
    (rows.length > 1 && cells.every((cell) => textOf(cell).length < LONG_CELL))
  );
}

/** The table's lines, the first with its rule. None if the table only lays out a page. */
export function tableRows(table: Element, base: string): Row[] | undefined {
  const rows = rowsOf(table);
  if (!holdsData(table, rows)) return undefined;
  const spanning: { text: string; lastRow: number }[] = [];
  const grid = rows.map((element, index) => {
    const cells: string[] = [];
    const fillSpanned = () => {
      for (let above = spanning[cells.length]; above && above.lastRow >= index; above = spanning[cells.length]) {
        cells.push(above.text);
      }
    };
    for (const { children, attribs } of cellsOf(element)) {
      fillSpanned();
      const text = collapsed(inlineMarkdown(children, base)).trim().replaceAll('|', '\\|');
      const lastRow = index + spanOf(attribs.rowspan) - 1;
      const end = Math.max(cells.length + 1, Math.min(cells.length + spanOf(attribs.colspan), MOST_COLUMNS));
      for (let shown = text; cells.length < end; shown = '') {
        if (cells.length < MOST_COLUMNS)
          spanning[cells.length] = { text: shown.length > LONGEST_REPEATED ? '' : shown, lastRow };
        cells.push(shown);
      }
    }
    fillSpanned();
    return { element, cells };
  });
  const width = grid.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  return grid
    .filter(({ cells }) => cells.some(Boolean))
    .map(({ element, cells }, index) => {
      if (index > 0) return { element, line: lineOf(cells) };
      const header = Array.from({ length: width }, (_, column) => cells[column] ?? '');
      return { element, line: `${lineOf(header)}\n${lineOf(header.map(() => '---'))}` };
    });
}
