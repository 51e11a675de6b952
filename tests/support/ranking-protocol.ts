import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { merge } from '../../search/merge';

const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const gainOf = (gains) => gains.slice(0, 10).reduce((sum, gain, index) => sum + gain / Math.log2(index + 2), 0);
const ndcg = (ids, { gains }) =>
  gainOf(ids.map((id) => gains[id] ?? 0)) / gainOf(Object.values(gains).sort((a, b) => b - a));

/** Scores `merge` on the judged queries, as mean nDCG@10. */
export function rankingProtocol(data: string) {
  const { queries, systems } = JSON.parse(readFileSync(join(data, 'ranking', 'trec-dl-2019-2020.json'), 'utf8'));
  const alone = Object.fromEntries(
    systems.map((name) => [name, queries.map((query) => ndcg(query.lists[name], query))]),
  );
  // A system's quality is its mean over the other queries: the merger never sees this query's own judgements.
  const quality = (name, index) => mean(alone[name].filter((_, other) => other !== index));

  function scoreQuery(query, index, scenario, weights) {
    const answerOf = (list) => {
      const [family] = list.split('~');
      const results = query.lists[list].map((id) => ({
        url: `https://passages.example/${id}`,
        title: '',
        snippet: query.snippets[id] ?? '',
      }));
      return { engine: { id: list, family, weight: weights === 'quality' ? quality(family, index) : 1 }, results };
    };
    const merged = (trial) => merge(trial.map(answerOf)).map(({ url }) => url.split('/').at(-1));
    return mean(query.trials[scenario].map((trial) => ndcg(merged(trial), query)));
  }

  return {
    single: (name) => mean(alone[name]),
    merged: (scenario, weights) => mean(queries.map((query, index) => scoreQuery(query, index, scenario, weights))),
  };
}
