import { afterEach, describe, expect, test, vi } from 'vitest';
import { EngineError } from '../../../contract/outcome';
import { checkedWording, phrase, phraseOf, toErrorData, wordingOf } from '../../../contract/phrase';
import { createResponse } from '../../../decoding/response';
import { errorText, setTranslations, t } from '../../../locales/translate';
import { networkError } from '../../../network/network-error';
import simplified from '../../../public/locales/zh.json';
import traditional from '../../../public/locales/zh-TW.json';
import { rateLimited } from '../../../reading/status';
import { sourceTexts, textsIn } from './source-texts';

const PLACEHOLDER = /\{\w+\}/g;
const placeholdersOf = (text: string) => [...new Set(text.match(PLACEHOLDER))].sort().join();
const source = sourceTexts();

vi.stubGlobal('navigator', { onLine: true });
const NETWORK_CODES = [
  'FAILED',
  'PROXY_CONNECTION_FAILED',
  'NAME_NOT_RESOLVED',
  'CONNECTION_REFUSED',
  'CONNECTION_RESET',
  'TIMED_OUT',
  'CERT_INVALID',
  'BLOCKED_BY_CLIENT',
];
/** Errors that the source puts together from parts. */
const COMPOSED = [
  ...NETWORK_CODES.map((code) => networkError('a.test', `net::ERR_${code}`)),
  networkError('a.test'),
  ...[200, 429].map((status) =>
    rateLimited(createResponse({ url: 'https://a.test/', status, headers: [], body: new Uint8Array() })),
  ),
];

afterEach(() => setTranslations({}));

test('texts are found in calls, conditions, fallbacks and templates', () => {
  const code = `<a title={t(one ? 'A' : two ? 'B' : \`C\`)}>{t(name ?? 'D', { x: 'no' })}{later('E')}{phrase('F {x}.', { x })}{new EngineError('failed', 'G')}{new Refused('error', \`H \${x}.\`)}</a>`;
  const { marked, finished } = textsIn(code, 'view.tsx');
  expect(marked).toEqual(['A', 'B', 'C', 'D', 'E', 'F {x}.', 'G']);
  expect(finished).toHaveLength(1);
});

test('no text is filled in before it can be translated', () => {
  expect(source.flatMap(({ file, finished }) => finished.map((text) => `${file}: ${text}`))).toEqual([]);
});

test('a composed error crosses as JSON with its English sentence, and only its phrases are translated', () => {
  setTranslations({ 'Through {host}: {cause}': '经 {host}：{cause}', 'It is off.': '已关闭。', Search: '搜索' });
  const cause = phraseOf(new Error('It is off.'));
  const error = new EngineError('failed', phrase('Through {host}: {cause}', { host: 'Search', cause }));
  const said = JSON.parse(JSON.stringify(toErrorData(error)));
  expect(said.message).toBe('Through Search: It is off.');
  expect(t(wordingOf(said))).toBe('经 Search：已关闭。');
  expect(t(wordingOf({ message: said.message }))).toBe(said.message);
  expect(t('Through {host}: {cause}', { host: '{cause}', cause: '$&' })).toBe('经 {cause}：$&');
});

test('a phrase from outside counts only if it is sound and says what its message says', () => {
  const sound = phrase('{n} rows', { n: 3 });
  const endless = { key: '{a}', values: {} };
  Object.assign(endless.values, { a: endless });
  expect(checkedWording('3 rows', sound)).toBe(sound);
  for (const claimed of [phrase('other'), null, 7, { key: 1 }, { key: '3 rows', values: null }, endless])
    expect(checkedWording('3 rows', claimed)).toBe('3 rows');
});

test('the words that every surface shows are in simplified Chinese', () => {
  setTranslations(simplified);
  const words = {
    'New tab': '新标签页',
    Search: '搜索',
    Blocked: '被拦截',
    'All engines': '所有引擎',
    Engines: '引擎',
    Plugins: '插件',
    'Site rules': '网站规则',
    Network: '网络',
    General: '常规',
    Backup: '备份',
  };
  expect(Object.keys(words).map((english) => t(english))).toEqual(Object.values(words));
  expect(t('{count} results', { count: 3 })).toBe('3 条结果');
});

test('the two tables have the same keys', () => {
  expect(Object.keys(simplified).filter((key) => !(key in traditional))).toEqual([]);
  expect(Object.keys(traditional).filter((key) => !(key in simplified))).toEqual([]);
});

describe.each<[string, Record<string, string>]>([
  ['zh', simplified],
  ['zh-TW', traditional],
])('the %s table', (_, table) => {
  const keys = Object.keys(table);

  test('has every text given to t, later, phrase or an error', () => {
    const missing = source.flatMap(({ file, marked }) =>
      marked.filter((text) => !table[text]).map((text) => `${file}: ${text}`),
    );
    expect(missing).toEqual([]);
  });

  test('keeps every placeholder', () => {
    expect(keys.filter((key) => placeholdersOf(key) !== placeholdersOf(table[key] ?? ''))).toEqual([]);
  });

  test('has no key that the source lacks', () => {
    const literals = new Set(source.flatMap((texts) => texts.literals));
    expect(keys.filter((key) => !literals.has(key))).toEqual([]);
  });

  test('translates the sentences that are put together from parts', () => {
    setTranslations(table);
    expect(COMPOSED.filter((error) => / [a-z]{3,} /.test(errorText(error)))).toEqual([]);
  });
});

test.each(['en', 'zh_CN', 'zh_TW'])('the manifest has its description in %s', async (locale) => {
  const { description } = await import(`../../../public/_locales/${locale}/messages.json`);
  expect(description.message).toMatch(locale === 'en' ? /^Search/ : /^\p{Script=Han}/u);
  expect(description.message.length).toBeLessThanOrEqual(132);
});
