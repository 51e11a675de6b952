import { expect, test } from 'vitest';
import { writtenJson } from '../../../decoding/written-json';
import { readDegoogSettings } from '../../../plugins/degoog-settings';

const VALUE = { url: 'https://a.test/*x*/', text: 'a,] "b" // c\\', list: [1] };
const TEXT = JSON.stringify(VALUE, undefined, 1);

test.each([
  ['comments', `// "one\n/* two\n " */${TEXT} // three`],
  ['a code fence', `\`\`\`json\n${TEXT}\n\`\`\`\n`],
  ['last commas, one before a comment', TEXT.replace('1\n', '1, // more\n').replace(/\n}$/, ',\n}')],
])('JSON with %s reads the same, and its strings are left alone', (_, text) => {
  expect(writtenJson(text)).toEqual(VALUE);
  expect(readDegoogSettings(text.replace('[\n', '{"a": [\n').replace(/\n ]/, '\n ]}'), []).skipped).toEqual(['list']);
});

test('an error names the place in the text as it was written', () => {
  expect(() => writtenJson('/* 12345 */ {"a" 1}')).toThrow('position 17');
});
