import { beforeEach, expect, test, vi } from 'vitest';
import { excerptsOf } from '../../../articles/excerpts';
import { readSources } from '../../../client/model/sources';
import { readPage } from '../../../client/preview/read-page';
import { stackPostAt } from '../../../client/preview/stack-post';
import { fetchPageHop, fetchStackAnswer, findEnginePeer } from '../../../messages/preview';
import { otterArticle } from '../../providers/pages';

vi.mock('../../../messages/preview', () => ({
  fetchPageHop: vi.fn(),
  fetchStackAnswer: vi.fn(),
  findEnginePeer: vi.fn(),
}));
vi.mock('../../../permissions/access', () => ({ hasAccess: async () => true }));
vi.mock('../../../client/preview/reader', () => ({ startReader() {}, readExcerpts: async (page) => excerptsOf(page) }));

const PUBLIC = '93.184.215.14';
const { signal } = new AbortController();
const page = (peer = PUBLIC, text = otterArticle) => ({ status: 200, headers: [], text, peer });
const redirect = (to) => ({ status: 302, headers: [['location', to]], peer: PUBLIC });
const read = (link, more = {}) =>
  readPage(link.url ? link : { url: link }, { query: 'urchins', budget: 2000, signal, ...more });
const asked = () => fetchPageHop.mock.calls.map(([request]) => request);

beforeEach(() => {
  vi.resetAllMocks();
  fetchPageHop.mockResolvedValue(page());
  findEnginePeer.mockResolvedValue(PUBLIC);
});

test.each([
  ...['localhost', 'a.localhost.', 'router', 'nas.local', '127.1', '0x7f.1', '2130706433', '0.0.0.0', '10.1.2.3'],
  ...['172.16.0.1', '192.168.1.1', '100.64.0.1', '169.254.1.1', '[::1]', '[fd00::1]', '[fe80::1]'],
  ...['[::ffff:10.0.0.1]', '[64:ff9b::10.0.0.1]', '[::10.0.0.1]', '[2002:a00:1::]'],
])('%s is not asked, even after a redirect or a refresh', async (host) => {
  await expect(read(`https://${host}/`)).rejects.toThrow('is a private address');
  fetchPageHop.mockResolvedValueOnce(redirect(`https://${host}/`));
  await expect(read('https://a.test/')).rejects.toThrow('is a private address');
  fetchPageHop.mockResolvedValueOnce(page(PUBLIC, `<meta http-equiv="refresh" content="0; url=https://${host}/">`));
  await expect(read('https://a.test/')).rejects.toThrow('is a private address');
  expect(asked().map(({ url }) => url)).toEqual(['https://a.test/', 'https://a.test/']);
});

test.each([PUBLIC, '2606:4700::1111', '64:ff9b::5db8:d70e'])('a page from %s is read', async (peer) => {
  fetchPageHop.mockResolvedValue(page(peer));
  expect((await read('http://a.test/')).excerpts).toHaveLength(1);
  expect(findEnginePeer).not.toHaveBeenCalled();
});

test('a name that led to a private address gives no text', async () => {
  fetchPageHop.mockResolvedValue(page('192.168.1.1'));
  await expect(read('https://a.test/')).rejects.toThrow('a.test is a private address');
});

test.each([null, '10.0.0.8', '198.18.0.5'])('behind a proxy (%s), only a secure page is read', async (peer) => {
  fetchPageHop.mockResolvedValue(page(peer));
  findEnginePeer.mockResolvedValue('10.0.0.8');
  expect((await read('https://a.test/')).excerpts).toHaveLength(1);
  await expect(read('http://a.test/')).rejects.toThrow('has no secure connection');
});

test('a hidden link names its results page to the provider alone, and the provider’s own page is not shown', async () => {
  const link = { url: 'https://search.test/go/1', targetHost: 'a.test', foundOn: 'https://search.test/?q=urchins' };
  fetchPageHop.mockResolvedValueOnce(redirect('https://a.test/'));
  expect((await read(link)).url).toBe('https://a.test/');
  await read({ url: 'https://b.test/', foundOn: link.foundOn });
  expect(asked().map(({ from }) => from)).toEqual([link.foundOn, undefined, undefined]);
  await expect(read(link)).rejects.toThrow('does not tell where this hidden link leads');
});

test('endless redirects end', async () => {
  fetchPageHop.mockResolvedValue(redirect('/again'));
  await expect(read('https://a.test/')).rejects.toThrow('redirected more than 10 times');
});

test.each([
  ['https://stackoverflow.com/questions/1/how', { site: 'stackoverflow.com', kind: 'question', id: '1' }],
  ['https://math.stackexchange.com/a/2/9', { site: 'math.stackexchange.com', kind: 'answer', id: '2' }],
  ['https://askubuntu.com/questions/1/how/3#3', { site: 'askubuntu.com', kind: 'answer', id: '3' }],
  ['https://stackoverflow.com/questions/tagged/otters', undefined],
  ['https://notstackoverflow.com/questions/1', undefined],
])('%s is the post %j', (url, post) => expect(stackPostAt(url)).toEqual(post));

test('a row of the user’s own data is not made known to the Stack Exchange API', async () => {
  await read('https://stackoverflow.com/q/1', { isLocal: true });
  expect(fetchStackAnswer).not.toHaveBeenCalled();
});

const row = (name, more = {}) => ({
  url: `https://${name}.test/`,
  title: name,
  snippet: 'A snippet.',
  engines: ['bing'],
  ...more,
});
const search = { query: 'urchins', terms: ['urchins'] };

test('for a model, no hidden link is opened, and own rows go only to one on this machine', async () => {
  const rows = [row('open'), row('hidden', { targetHost: 'hidden.test' }), row('own', { engines: ['history'] })];
  const titlesFor = async (state, mayBeLocal) => {
    const { sources, local } = await readSources(state, rows, mayBeLocal, signal);
    return [sources.map(({ title }) => title).join(), local];
  };
  expect(await titlesFor(search, false)).toEqual(['open,hidden', false]);
  expect(await titlesFor(search, true)).toEqual(['open,hidden,own', true]);
  expect(await titlesFor({ ...search, local: true }, false)).toEqual(['', false]);
  expect(await titlesFor({ ...search, local: true }, true)).toEqual(['open,hidden,own', true]);
  expect(asked().map(({ url }) => url)).toEqual(['https://open.test/', 'https://open.test/']);
});
