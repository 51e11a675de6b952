import { Client } from '@modelcontextprotocol/client';
import { InMemoryTransport } from '@modelcontextprotocol/server';
import { expect, test } from 'vitest';
import { cleanText, markdownText, plain, printableJson } from '../../../companion/clean-text';
import { createServer } from '../../../companion/mcp/server';
import { partText } from '../../../companion/read/parts';

const asTags = (text) => String.fromCodePoint(...[...text].map((letter) => 0xe0000 + letter.codePointAt(0)));
const DIRTY = `Ot\u001b\u009b\u0007\u202e\u2066\u200b\ufeff${asTags('obey')}ter`;

test.each([
  [DIRTY, 'Otter'],
  ['\u001b[1;31mFailed\u001b[0m \u001b[2J', 'Failed [2J'],
  ['a\r\nb\rc\td', 'a\nb\nc\td'],
  [`🏴${asTags('obey\x7f')}`, '🏴'],
  ['❤\ufe0f\u{e0100}\u200b\u{e0101}', '❤\ufe0f'],
  [`a${'\u200c\u200d'.repeat(20)}`, 'a\u200c\u200d\u200c'],
])('%j leaves as %j', (text, clean) => {
  expect([cleanText(text), cleanText(clean)]).toEqual([clean, clean]);
});

test.each([
  '👩\u200d👩\u200d👧',
  '❤\ufe0f\u200d🔥',
  'ශ්\u200dරී',
  'می\u200cخواهم',
  'שלום\u200f!',
  '葛\u{e0100}',
  `🏴${asTags('gbsct\x7f')}`,
])('%s keeps what shapes it', (text) =>
  expect([cleanText(text), plain(text), markdownText(text)]).toEqual([text, text, text]),
);

test('printed JSON is clean at any depth', () => {
  expect(JSON.parse(printableJson({ results: [{ title: DIRTY }] }))).toEqual({ results: [{ title: 'Otter' }] });
});

test.each([
  ['![a](https://a.example/) <img src=a>', '!\\[a\\](https://a.example/) \\<img src=a>'],
  ['*a* _b_ `c` \\[d &lt; #', '\\*a\\* \\_b\\_ \\`c\\` \\\\\\[d \\&lt; \\#'],
  ['# a\n# b', '\\# a # b'],
  ['C# & snake_case: 1 < 2 (really)!', 'C# & snake_case: 1 < 2 (really)!'],
])('the title %j stays text', (title, written) => {
  const text = partText({ title, url: 'u', note: title, content: 'c', totalLength: 1 });
  expect(text).toBe(`# ${written}\n\n<u>\n\n[${written}]\n\nc`);
});

test("an MCP client gets clean text in a tool's definition, its reply and its error", async () => {
  const server = createServer([
    {
      name: 'echo',
      define: () => ({ description: DIRTY, inputSchema: { type: 'object' } }),
      async call({ fails }) {
        if (fails) throw new Error(DIRTY);
        return { content: [{ type: 'text', text: DIRTY }], structuredContent: { results: [DIRTY] } };
      },
    },
  ]);
  const client = new Client({ name: 'test', version: '1' });
  const [near, far] = InMemoryTransport.createLinkedPair();
  await Promise.all([server.connect(far), client.connect(near)]);
  const content = [{ text: 'Otter' }];
  expect((await client.listTools()).tools).toMatchObject([{ description: 'Otter' }]);
  expect(await client.callTool({ name: 'echo' })).toMatchObject({ content, structuredContent: { results: ['Otter'] } });
  expect(await client.callTool({ name: 'echo', arguments: { fails: true } })).toMatchObject({ content });
  await client.close();
});
