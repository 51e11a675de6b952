import { messageOf } from '../../contract/outcome';
import { type AnswerData, answerData, engineNotes, openingNotes, resultList, searchFailed } from '../answer-text';
import { markdownText } from '../clean-text';
import { knownOffer } from '../link/known-offer';
import type { Searcher } from '../link/searcher';
import { NONE_READ, readTopPages } from '../passages/top-pages';
import type { CallerOffer } from '../protocol/calls';
import type { Reader } from '../read/reader';
import { readSearchInput } from './search-arguments';
import { searchDefinition, usableTypes } from './search-definition';
import type { Tool } from './tool';

/** A model whose search was refused is told what it can do instead. */
async function withChoices(error: unknown, offer: () => Promise<CallerOffer>): Promise<never> {
  const message = messageOf(error);
  if (message.startsWith('There is no engine with the id')) {
    const { engines } = await offer();
    throw new Error(`${message} Use one of: ${engines.map(({ id }) => id).join(', ')}.`);
  }
  // An empty query never gets this far.
  if (message === 'Type something to search for.')
    throw new Error('The query is only a bang. Add words to it, or use bangs: false to search it as typed.');
  const [refusal] = /^.* is not a type of search\./s.exec(message) ?? [];
  throw refusal ? new Error(`${refusal} Use one of: ${usableTypes(await offer()).join(', ')}.`) : error;
}

/** A picture in a data: URL would cost a model thousands of tokens. */
function withoutInlinePictures(result: AnswerData['results'][number]) {
  const linked = (url?: string) => (url?.startsWith('data:') ? undefined : url);
  return { ...result, icon: linked(result.icon), thumbnail: linked(result.thumbnail) };
}

function closingNotes(data: AnswerData): string[] {
  const { related, hasMore, page } = data;
  return [
    ...engineNotes(data),
    ...(related?.length ? [markdownText(`Related searches: ${related.join('; ')}`)] : []),
    ...(hasMore ? [`For more results, use page: ${page + 1}.`] : []),
  ];
}

export const searchTool = (searcher: Pick<Searcher, 'search'>, reader: Reader, offer = knownOffer): Tool => ({
  name: 'web-search',
  define: async () => searchDefinition(await offer()),

  async call(input, signal) {
    const { request, read, maxLength } = readSearchInput(input);
    const answered = await searcher.search(request, signal).catch((error) => withChoices(error, offer));
    const data = answerData(answered);
    const pages = answered.local ? [] : await readTopPages(data, { count: read, maxLength }, reader, signal);
    const text = [
      ...openingNotes(data, 'bangs: false'),
      resultList(data, undefined, markdownText),
      closingNotes(data).join('\n'),
      answered.local && read > 0 && NONE_READ,
      ...pages.map((page) => page.text),
    ];
    // Some clients show a model only the text, and others only this.
    const results = data.results.map((result, index) => ({ ...withoutInlinePictures(result), ...pages[index]?.data }));
    return {
      content: [{ type: 'text', text: text.filter(Boolean).join('\n\n') }],
      structuredContent: { ...data, results, totalResults: results.length },
      isError: searchFailed(data) && !data.answers,
    };
  },
});
