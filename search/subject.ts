import * as v from 'valibot';
import type { EngineContext } from '../contract/engine';
import type { Row, Subject } from '../contract/search';
import { checkStatus } from '../reading/status';
import { isWithinDomain, webUrl } from '../urls/hosts';

const QUESTION = /^(who|what|where) (is|are|was|were) /;
/** Beyond these, an article of the right name is a lesser meaning of the query. */
const MOST_RANK = 3;
const MOST_AGREED_RANK = 5;

function nameKey(text: string): string {
  const plain = text.toLowerCase().normalize('NFD').replace(/\p{M}/gu, '').trim().replace(QUESTION, '');
  return plain
    .replace(/^(the|an?) /, '')
    .replace(/[^\p{L}\p{N}+#]/gu, '')
    .replace(/(?<=...)s$/, '');
}

function articleTitle(address: string): string | undefined {
  const url = new URL(address);
  if (!isWithinDomain(url.hostname, 'wikipedia.org') || !url.pathname.startsWith('/wiki/')) return undefined;
  try {
    return decodeURIComponent(url.pathname.slice('/wiki/'.length)).replaceAll('_', ' ');
  } catch {
    return undefined;
  }
}

/** The article that two engines put near the top, and one of them among its first three. */
function agreedArticle(rows: readonly Row[]): string | undefined {
  const agreed = rows.find(({ url, originalUrl = url, ranks: { wikipedia, ...others } }) => {
    // Wikipedia has nothing but articles to offer, so only its first is a vote.
    const votes = [...Object.values(others), ...(wikipedia === 1 ? [1] : [])].filter(
      (rank) => rank <= MOST_AGREED_RANK,
    );
    const isHigh = Object.values(others).some((rank) => rank <= MOST_RANK);
    return votes.length >= 2 && isHigh && articleTitle(originalUrl);
  });
  return agreed && (agreed.originalUrl ?? agreed.url);
}

/** The article that the query names, or that the engines agree on. Only where Wikipedia gave rows: no other search contacts it. */
export function findSubject(query: string, rows: readonly Row[]): string | undefined {
  const wanted = nameKey(query);
  const articles = rows
    .filter((row) => (row.ranks.wikipedia ?? Number.POSITIVE_INFINITY) <= MOST_RANK)
    .map((row) => ({ url: row.originalUrl ?? row.url, rank: row.ranks.wikipedia ?? 0 }))
    .map((article) => ({ ...article, title: articleTitle(article.url) ?? '' }))
    .sort((a, b) => a.rank - b.rank);
  const named =
    articles.find(({ title }) => nameKey(title) === wanted) ??
    articles.find(({ title, rank }) => rank === 1 && nameKey(title.replace(/ \(.+\)$/, '')) === wanted);
  if (!wanted || !rows.some(({ ranks }) => ranks.wikipedia)) return undefined;
  return named?.url ?? agreedArticle(rows);
}

const summarySchema = v.object({
  // Disambiguation pages have another type.
  type: v.literal('standard'),
  title: v.string(),
  description: v.optional(v.string()),
  extract: v.pipe(v.string(), v.nonEmpty()),
  thumbnail: v.optional(v.object({ source: v.string() })),
});

const NO_SUCH_ARTICLE = [400, 404];

/** Null means that there is no card, and may be remembered. A failure that may pass is thrown. */
export async function fetchSubject(url: string, context: Pick<EngineContext, 'fetch'>): Promise<Subject | null> {
  const name = articleTitle(url)?.replaceAll(' ', '_');
  if (!name) return null;
  const host = new URL(url).hostname.replace('.m.', '.');
  const response = await context.fetch({ url: `https://${host}/api/rest_v1/page/summary/${encodeURIComponent(name)}` });
  if (NO_SUCH_ARTICLE.includes(response.status)) return null;
  checkStatus(response);
  const summary = v.safeParse(summarySchema, JSON.parse(response.text));
  if (!summary.success) return null;
  const { title, description, extract, thumbnail } = summary.output;
  return { url, title, description, extract, thumbnail: webUrl(thumbnail?.source ?? '')?.href };
}
