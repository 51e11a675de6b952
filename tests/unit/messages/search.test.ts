import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import browser from 'webextension-polyfill';
import { connectSearch } from '../../../messages/search';

let ports;

function fakePort() {
  const port = {
    postMessage: vi.fn(),
    disconnect: vi.fn(),
    onMessage: { addListener: (receive) => Object.assign(port, { receive }) },
    onDisconnect: { addListener: (lose) => Object.assign(port, { lose }) },
  };
  ports.push(port);
  return port;
}

beforeEach(() => {
  ports = [];
  vi.useFakeTimers();
  vi.stubGlobal('document', new EventTarget());
  vi.spyOn(browser.runtime, 'connect').mockImplementation(fakePort);
});

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

test('a port that never answers is replaced, and the search begins on the next', () => {
  const onEvent = vi.fn();
  connectSearch('one', { q: 'otter' }, onEvent);
  vi.advanceTimersToNextTimer();
  expect(ports[0].disconnect).toHaveBeenCalled();
  expect(ports[1].postMessage).toHaveBeenCalledWith(expect.objectContaining({ kind: 'start', page: 'blank' }));

  ports[1].receive({ kind: 'connected' });
  vi.runAllTimers();
  expect(ports).toHaveLength(2);
  expect(onEvent).not.toHaveBeenCalled();
});

test('a worker that stays silent ends in a message', () => {
  const onEvent = vi.fn();
  connectSearch('two', { q: 'otter' }, onEvent);
  vi.runAllTimers();
  expect(onEvent.mock.calls).toMatchObject([[{ kind: 'refused' }]]);
});

test('a closed search opens no further port', () => {
  connectSearch('three', { q: 'otter' }, () => {}).close();
  vi.runAllTimers();
  expect(ports).toHaveLength(1);
});

test('a page that reconnects says that it shows the list, and hands back the snapshot that followed it', () => {
  const onEvent = vi.fn();
  const [ended, snapshot] = [{ kind: 'state', state: { busy: false } }, { progress: [] }];
  const search = connectSearch('four', { q: 'otter' }, onEvent);
  ports[0].receive(ended);
  ports[0].receive({ kind: 'snapshot', snapshot });
  ports[0].lose();
  search.more();
  expect(ports[1].postMessage.mock.calls).toMatchObject([[{ page: 'showing', snapshot }], [{ kind: 'more' }]]);
  expect(onEvent.mock.calls).toEqual([[ended]]);
});
