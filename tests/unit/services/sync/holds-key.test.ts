import { expect, test } from 'vitest';
import { holdsKey } from '../../../../services/sync/holds-key';

test.each([
  ['https://me:pw@searx.test/', true],
  ['https://kagi.com/search?token=abc&q=%s', true],
  ['https://gist.test/ada/0123456789abcdef0123456789abcdef/raw', true],
  ['https://maps.test/?appid=1&q=%s', true],
  ['https://shop.test/?keyword=%s&key=%s', false],
  ['https://social.test/@ada/search?q=%s&author=me', false],
  ['https://raw.githubusercontent.com/ada/lists/main/blocklist2024.txt', false],
])('%s holds a key: %s', (url, holds) => expect(holdsKey({ url })).toBe(holds));
