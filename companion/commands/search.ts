import { styleText } from 'node:util';
import type { SearchParams } from '../../contract/search';
import { type AnswerData, answerData, engineNotes, openingNotes, resultList, searchFailed } from '../answer-text';
import { printableJson } from '../clean-text';
import { type Answered, Searcher } from '../link/searcher';
import type { TopPage } from '../passages/top-pages';
import type { CallerSearch } from '../protocol/calls';
import type { Allowance } from '../read/address-guard';
import { onStopSignal } from '../stop-signals';
import { type AccessOptions, readAllowance } from './access-options';
import { UsageError } from './usage';

interface SearchOptions
  extends AccessOptions,
    Pick<SearchParams, 'type' | 'lang' | 'region' | 'safe' | 'time' | 'from' | 'to'> {
  engines?: string[];
  engine?: string[];
  language?: string;
  bangs: boolean;
  spell: boolean;
  count: number;
  page?: number;
  read?: number;
  maxLength?: number;
  json?: boolean;
}

export function searchRequest(q: string, options: SearchOptions): CallerSearch {
  if (!q.trim()) throw new UsageError('Give something to search for: sheaf search QUERY');
  const { engines = [], engine = [], type, lang = options.language, region, safe, time, from, to } = options;
  // The extension checks the filters, as it does those of an address.
  const params: SearchParams = { q, engines: [...engines, ...engine], type, lang, region, safe, time, from, to };
  if (!options.bangs) params.bangs = 'off';
  if (!options.spell) params.spell = 'off';
  return { params, count: options.count, page: options.page, withAnswers: true, caller: 'terminal' };
}

/** The reader is loaded only here, so that a plain search does not wait for it. */
async function readPages(
  data: AnswerData,
  { local }: Answered,
  { read = 0, maxLength }: SearchOptions,
  allowance: Allowance,
): Promise<TopPage[]> {
  if (read === 0) return [];
  const [{ Reader }, { NONE_READ, readTopPages }] = await Promise.all([
    import('../read/reader'),
    import('../passages/top-pages'),
  ]);
  if (local) return [{ text: NONE_READ, data: {} }];
  const reader = new Reader(allowance);
  onStopSignal(() => reader.close());
  return readTopPages(data, { count: read, maxLength }, reader).finally(() => reader.close());
}

export async function run(query: string, options: SearchOptions): Promise<void> {
  const request = searchRequest(query, options);
  const allowance = readAllowance(options);
  const searcher = new Searcher();
  try {
    const answered = await searcher.search(request);
    const data = answerData(answered);
    const pages = await readPages(data, answered, options, allowance);
    const results = data.results.map((result, index) => ({ ...result, ...pages[index]?.data }));
    const paint = process.stdout.isTTY && process.stdout.hasColors() ? styleText : undefined;
    if (options.json) console.log(printableJson({ ...data, results }));
    const opening = openingNotes(data, '--no-bangs');
    if (searchFailed(data)) throw new Error([...opening, resultList(data), ...engineNotes(data)].join('\n'));
    if (options.json) return;
    // The console would take out the colours. Each part of this text has been cleaned already.
    process.stdout.write(`${[...opening, resultList(data, paint)].join('\n\n')}\n`);
    for (const { text } of pages) console.log(`\n${text}`);
    const notes = engineNotes(data);
    if (notes.length > 0) console.error(`\n${notes.join('\n')}`);
  } finally {
    await searcher.close();
  }
}
