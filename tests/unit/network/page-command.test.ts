import { runInNewContext } from 'node:vm';
import { parseHTML } from 'linkedom';
import { expect, test } from 'vitest';
import { runPageCommand } from '../../../network/pages/page-command';

test('a command that reaches a tab as source text still reports a selector that is not valid', () => {
  const { document } = parseHTML('<p>Kelp</p>');
  const run = runInNewContext(`(${runPageCommand})`, { document, location: {}, performance });
  expect(run({ kind: 'look', selector: 'p' })).toMatchObject({ found: true });
  expect(run({ kind: 'look', selector: 'p[' })).toMatchObject({ found: false, badSelector: 'p[' });
});
