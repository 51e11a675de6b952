import { expect, test } from 'vitest';
import { fileText } from '../../../../decoding/file-text';
import { createResponse } from '../../../../decoding/response';
import { guessSearches } from '../../../../engines/sites/guess-site';
import { encodeQuery } from '../../../../engines/sites/query-encoding';
import { askSite } from '../../../support/ask-site';

const guess = (pasted: string, body = '') =>
  guessSearches(pasted, async (url) => createResponse({ url, status: 200, headers: [], body }));

async function sent(pasted: string, query: string, page?: string) {
  const [site] = await guess(pasted, page);
  const { url, body } = (await askSite(site, { body: [] }, { query })).sent;
  return body ?? url;
}

const description = (more: string, url = 'template="https://a.test/?q={searchTerms}"/>') =>
  `<OpenSearchDescription>${more}<Url type="text/html" ${url}</OpenSearchDescription>`;
const taking = (...labels: string[]) => labels.map((label) => `<InputEncoding> ${label} </InputEncoding>`).join('');

test.each([
  ['Shift_JIS', '猫', '%94L'],
  ['sjis', '表 ｱ髙', '%95%5C%20%B1%FB%FC'],
  ['EUC-JP', '猫', '%C7%AD'],
  ['ISO-2022-JP', '猫猫a', '%1B%24BG-G-%1B(Ba'],
  ['GB2312', '中文', '%D6%D0%CE%C4'],
  ['Big5', '中文', '%A4%A4%A4%E5'],
  ['EUC-KR', '한글', '%C7%D1%B1%DB'],
  ['windows-1251', 'кот & пёс', '%EA%EE%F2%20%26%20%EF%B8%F1'],
  ['ISO-8859-1', 'cafe\u0301 猫', 'caf%E9%20%26%2329483%3B'],
  ['UTF-16', '猫', '%E7%8C%AB'],
  ['unheard-of', '猫', '%E7%8C%AB'],
])('a description that takes %s is sent %s as %s', async (label, query, bytes) => {
  expect(await sent(description(taking(label)), query)).toBe(`https://a.test/?q=${bytes}`);
});

test('UTF-8 is preferred where it is offered, and a posted form names and uses the encoding', async () => {
  expect(await sent(description(taking('GBK', 'UTF-8')), '中')).toBe('https://a.test/?q=%E4%B8%AD');
  const form = `method="post" template="https://a.test/"><Param name="q" value="{searchTerms}"/>
    <Param name="ie" value="{inputEncoding}"/><Param name="in" value="文"/></Url>`;
  expect(await sent(description(taking('GBK'), form), '中')).toBe('q=%D6%D0&ie=GBK&in=%CE%C4');
});

test.each([
  ['https://a.test/s?q=%D6%D0%CE%C4', '中文'],
  ['https://a.test/search/%D6%D0%CE%C4', '中文'],
  ['https://a.test/s?zoek=%94L', '猫'],
  ['https://a.test/s?q=%83%89%83b%83R', 'ラッコ'],
  ['https://a.jp/s?q=%C7%AD', '猫'],
  ['https://a.kr/s?q=%C7%D1%B1%DB', '한글'],
  ['https://a.test/s?q=%A4%A4%A4%E5&charset=big5', '中文'],
  ['https://a.tw/s?q=%A4%A4%A4%E5', '中文'],
  ['https://a.test/s?q=%E2%FB%E4%F0%E0', 'выдра'],
  ['https://a.test/s?q=%EA%EE%F2%FB', 'коты'],
  ['https://a.test/s?q=M%FCnchen', 'München'],
  ['https://a.test/s?q=%C4pfel', 'Äpfel'],
  ['https://a.pl/s?q=%BF%F3%B3w', 'żółw'],
  ['https://a.test/s?ie=gbk&q=%E4%B8%AD%E6%96%87', '中文'],
])('%s is a search for %s, and gets the same bytes again', async (address, query) => {
  expect((await guess(address))[0].query).toBe(query);
  expect(await sent(address, query)).toBe(address);
});

test('a page’s own encoding settles a doubt, and the other readings are offered', async () => {
  const address = 'https://a.test/s?q=%C7%D1%B1%DB';
  expect((await guess(address, '<meta charset="euc-kr">'))[0].query).toBe('한글');
  const unreachable = await guessSearches(address, () => Promise.reject(new Error('Offline')));
  expect(unreachable.map(({ query }) => query)).toContain('한글');
});

test('an address or a search box that names its encoding is taken at its word', async () => {
  expect(await sent('https://a.test/?ie=gbk&q=tea', '中')).toBe('https://a.test/?ie=gbk&q=%D6%D0');
  expect(await sent('https://a.test/?ie=gbk&q=%s', '中')).toBe('https://a.test/?ie=gbk&q=%D6%D0');
  const page = (form: string) => `<meta charset="euc-jp"><form action="/s" ${form}><input name="q"></form>`;
  expect(await sent('a.test', '猫', page(''))).toBe('https://a.test/s?q=%C7%AD');
  expect(await sent('a.test', '猫', page('accept-charset="UTF-8"'))).toBe('https://a.test/s?q=%E7%8C%AB');
});

test('a description saved in the encoding that it declares keeps its name', async () => {
  const xml = `<?xml version="1.0" encoding="Shift_JIS"?>${description('<ShortName>\x94L</ShortName>')}`;
  expect((await guess(fileText(Buffer.from(xml, 'latin1'), 'en')))[0].name).toBe('猫');
});

test('half of a character is no error', () => {
  expect(encodeQuery('\ud83d', 'gbk')).toBe('%26%2365533%3B');
});
