import { expect, test } from 'vitest';
import { fileText } from '../../../decoding/file-text';

test('a Windows-1252 file keeps the characters that Latin-1 lacks', () => {
  expect(fileText(Buffer.from('# Ann\x92s \x80 caf\xe9 \x96 \x93list\x94', 'latin1'), 'en')).toBe(
    '# Ann’s € café – “list”',
  );
});
