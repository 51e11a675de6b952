import { expect, test } from 'vitest';
import { enginesDoc } from './engines-doc';

test('docs/engines.md is current (renew it with: npx vitest run engines-doc -u)', async () => {
  await expect(enginesDoc()).toMatchFileSnapshot('../../../docs/engines.md');
});
