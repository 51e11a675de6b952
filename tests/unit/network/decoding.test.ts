import { expect, test } from 'vitest';
import { retryAfterMs } from '../../../contract/http';
import { fileText } from '../../../decoding/file-text';
import { createResponse } from '../../../decoding/response';

const latin = (text) => Buffer.from(text, 'latin1');

test.each([
  ['text/html; charset=ISO-8859-1', latin('café'), 'café'],
  ['text/html;charset="Shift_JIS"', Buffer.from([0x94, 0x4c]), '猫'],
  ['text/html', latin('<meta charset=iso-8859-1>café'), '<meta charset=iso-8859-1>café'],
  ['text/xml', latin('<?xml version="1.0" encoding="latin1"?>é'), '<?xml version="1.0" encoding="latin1"?>é'],
  ['text/html; charset=latin1', Buffer.from('\uFEFFcafé'), 'café'],
  ['text/html; charset=nonsense', Buffer.from('café'), 'café'],
  ['application/json', Buffer.from('["<meta charset=latin1>é"]'), '["<meta charset=latin1>é"]'],
])('a response of %s, case %#', (type, body, text) => {
  expect(createResponse({ url: '', status: 200, headers: [['content-type', type]], body }).text).toBe(text);
});

test.each([
  Buffer.from('\uFEFFcafé\r\nbar'),
  Buffer.from('\uFEFFcafé\r\nbar', 'utf16le'),
  Buffer.from('\uFEFFcafé\nbar', 'utf16le').swap16(),
  latin('café\rbar'),
])('a saved file, case %#', (bytes) => expect(fileText(bytes)).toBe('café\nbar'));

test.each([
  ['zh-CN', 'cbd1cbf7d2fdc7e6', '搜索引擎'],
  ['zh-TW', 'b76ab44da4dec0ba', '搜尋引擎'],
  ['ja', '8c9f8df58347839383578393', '検索エンジン'],
  ['ru', 'cfeee8f1ea', 'Поиск'],
  ['de', '4772f6df65', 'Größe'],
  ['es', '7365f16f72', 'señor'],
])('a file that is not UTF-8, for a reader of %s: %s', (language, hex, text) => {
  expect(fileText(Buffer.from(hex, 'hex'), language)).toBe(text);
});

test.each([
  ['120', 120_000],
  ['Thu, 01 Jan 1970 00:01:00 GMT', 60_000],
  ['soon', undefined],
])('Retry-After: %s', (value, ms) => expect(retryAfterMs({ headers: [['retry-after', value]] }, 0)).toBe(ms));
