import { fakeBrowser } from '@webext-core/fake-browser';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { piecesOf } from '../../../client/model/citations';
import { listModels } from '../../../client/model/list-models';
import { streamAnswer } from '../../../client/model/stream-answer';
import { MODEL_ID, modelIn } from '../../../contract/model';
import { createResponse } from '../../../decoding/response';
import { sendToModel } from '../../../messages/model';
import { sendByBrowser } from '../../../network/browser-hop';
import { send } from '../../../services/model/send';
import { checkIds } from '../../../services/plugins/ids';
import { saveValues } from '../../../settings/field-values';
import { MODEL_OWNER } from '../../../settings/model';
import { chunk, END, said } from '../../providers/model';

vi.mock('../../../messages/model', () => ({ sendToModel: vi.fn() }));
vi.mock('../../../network/browser-hop', () => ({ sendByBrowser: vi.fn() }));

const KEY = 'sk-a-key-for-tests';
const setUp = (values) => saveValues(MODEL_OWNER, values);

/** The server sends its answer three bytes at a time. */
function serve(text, status = 200, headers = []) {
  sendByBrowser.mockImplementation(async ({ url, read }) => {
    const bytes = Buffer.from(text);
    const parts = Array.from({ length: bytes.length / 3 + 1 }, (_, at) => bytes.subarray(at * 3, at * 3 + 3));
    const body = await read(new Response(ReadableStream.from(parts), { status }));
    return createResponse({ url, status, headers, body });
  });
}

async function ask(local = false) {
  let text = '';
  const question = { model: 'tiny', query: 'why?', sources: [], local };
  const error = await streamAnswer(question, new AbortController().signal, (all) => (text = all)).catch(
    (error) => error,
  );
  return { text, error: error?.message };
}

beforeEach(async () => {
  vi.resetAllMocks();
  sendToModel.mockImplementation(send);
  fakeBrowser.permissions.contains = async () => true;
  await setUp({ address: 'https://model.test/v1', name: 'tiny', key: KEY });
});

afterEach(() => vi.unstubAllEnvs());

const failure = (message, more = {}) => JSON.stringify({ error: { message, ...more } });

test.each([
  [said('Café') + said(' 海獭') + END, { text: 'Café 海獭' }],
  [`${said('Yes')}data: [DONE]`, { text: 'Yes' }],
  [said('<think>Hm') + said('.</think>\n\nYes') + END, { text: 'Yes' }],
  [said('Half'), { text: 'Half', error: 'The model’s answer broke off.' }],
  [said('Half') + chunk({}, 'length'), { text: 'Half', error: expect.stringContaining('cut short') }],
  [chunk({ refusal: 'No.' }) + END, { text: '', error: 'The model declined to answer. No.' }],
  [chunk({}, 'content_filter'), { text: '', error: expect.stringContaining('declined') }],
  [END, { text: '', error: 'The model gave no answer.' }],
  ['data: {oops\n\n', { text: '', error: expect.stringContaining('not one of an OpenAI-compatible') }],
  [
    `${said('A')}data: ${failure(`Bad ${KEY}`)}\n\n`,
    { text: 'A', error: 'The model stopped with an error. Bad [removed]' },
  ],
])('the stream %j', async (stream, outcome) => {
  serve(stream);
  expect(await ask()).toEqual(outcome);
});

test.each([
  [401, failure(`Bad ${KEY}`), 'The server refused the request (HTTP 401). Check the key. Bad [removed]'],
  [404, JSON.stringify({ error: 'model "tiny" not found' }), 'no such model or address'],
  [429, failure('Slow down.'), 'Try again in 20 seconds. Slow down.'],
  [400, failure('Too long.', { code: 'context_length_exceeded' }), 'do not fit the model’s context'],
  [502, '<html>Bad gateway</html>', /^The server answered with HTTP 502\. $/],
  [307, '', 'model.test answered with a redirect.'],
])('HTTP %i is explained, and not asked again', async (status, body, message) => {
  serve(body, status, [
    ['retry-after', '20'],
    ['location', 'https://other.test/'],
  ]);
  expect((await ask()).error).toMatch(message);
  expect(sendByBrowser).toHaveBeenCalledTimes(1);
});

test('the key goes only to the host for which it was entered, and no other header goes with it', async () => {
  serve(JSON.stringify({ data: [{ id: 'b' }, { id: 'a' }] }));
  expect(await listModels()).toEqual(['a', 'b']);
  await setUp({ address: 'https://other.test/v1' });
  await listModels();
  expect(sendByBrowser.mock.calls.map(([{ url, headers }]) => [url, headers])).toEqual([
    ['https://model.test/v1/models', { authorization: `Bearer ${KEY}` }],
    ['https://other.test/v1/models', {}],
  ]);
});

test.each(['https:other.test/v1', 'https:/other.test/v1', 'https://model.test,.other.test/v1'])(
  'nothing goes to %s, whose host a backup’s review and the key’s guard would not see',
  async (address) => {
    await setUp({ address });
    serve(said('Yes') + END);
    expect((await ask()).error).toBe('No model is set up.');
    expect(sendByBrowser).not.toHaveBeenCalled();
  },
);

test.each([
  ['http://localhost:9/v1', true],
  ['https://model.test/v1', false],
])('in Firefox, %s needs consent to bookmarks and browsing: %s', async (address, isNeeded) => {
  vi.stubEnv('FIREFOX', 'true');
  const agreed = ['websiteContent', 'authenticationInfo'];
  fakeBrowser.permissions.contains = async ({ data_collection: kinds = [] }) =>
    kinds.every((kind) => agreed.includes(kind));
  await setUp({ address });
  serve(said('Yes') + END);
  expect((await ask()).error).toEqual(isNeeded ? expect.stringContaining('permission') : undefined);
  agreed.push('bookmarksInfo', 'browsingActivity');
  expect(await ask()).toEqual({ text: 'Yes' });
});

test('no plugin can take the id under which the key is kept', () => {
  expect(() => checkIds({ parts: [{ id: MODEL_ID, kind: 'snow-engine' }] }, [])).toThrow('Sheaf’s own');
});

test.each([
  ['http://localhost:9/v1', 'tiny', true],
  ['http://[::1]:9/v1', 'tiny', true],
  ['http://127.0.0.1:9/v1', 'large:120b-cloud', false],
  ['http://192.168.1.5:9/v1', 'tiny', false],
  ['https://127.0.0.1.model.test/v1', 'tiny', false],
])('the user’s own data goes to %s, %s: %s', async (address, name, isSent) => {
  await setUp({ address, name });
  serve(said('Yes') + END);
  expect((await ask(true)).error).toEqual(isSent ? undefined : expect.stringContaining('Nothing was sent'));
  expect(sendByBrowser).toHaveBeenCalledTimes(Number(isSent));
});

test.each(['https://a.test', 'https://a.test/v1/', 'https://a.test/v1/chat/completions'])(
  '%s is the API’s root',
  (address) => {
    expect(modelIn({ address }).address.href).toBe('https://a.test/v1');
  },
);

test.each([
  ['Yes [1][2], no [0] [4].', 'Yes<1><2>, no.'],
  ['Both [1, 3] and all【1-9】.', 'Both<1><3> and all<1><2><3>.'],
  ['Use `list[1]` since [2024].', 'Use list[1] since [2024].'],
])('the citations of %j', (text, shown) => {
  expect(
    piecesOf(text, 3)
      .map((piece) => piece.text ?? `<${piece.cites}>`)
      .join(''),
  ).toBe(shown);
});
