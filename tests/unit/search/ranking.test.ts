import { expect, test } from 'vitest';
import { rankingProtocol } from '../../support/ranking-protocol';
import { DATA } from '../../support/recordings';

test.skipIf(!DATA)('merging keeps its quality on the judged queries (needs SHEAF_DATA)', { timeout: 180_000 }, () => {
  const protocol = rankingProtocol(DATA);
  // The published check of an implementation of the protocol.
  expect(protocol.single('bm25')).toBeCloseTo(0.4912, 4);
  expect(protocol.merged('plain', 'quality')).toBeGreaterThanOrEqual(0.73);
  expect(protocol.merged('plain', 'equal')).toBeGreaterThan(0.7024);
});
