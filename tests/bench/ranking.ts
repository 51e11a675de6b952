import { rankingProtocol } from '../support/ranking-protocol';
import { needsData, report } from './figures';

const protocol = rankingProtocol(needsData());
const TARGETS = {
  quality: (score) => ({ is: 'at least 0.730', met: score >= 0.73 }),
  equal: (score) => ({ is: "above SearXNG's 0.700 and Degoog's 0.702", met: score > 0.7024 }),
};

for (const scenario of ['plain', 'mirrored', 'strong']) {
  for (const weights of ['quality', 'equal']) {
    const score = protocol.merged(scenario, weights);
    report(
      `nDCG@10, ${scenario}, ${weights} weights`,
      score.toFixed(4),
      scenario === 'plain' ? TARGETS[weights](score) : undefined,
    );
  }
}
