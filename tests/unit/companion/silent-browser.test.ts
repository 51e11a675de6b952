import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { answerData, engineNotes } from '../../../companion/answer-text';
import { HeadlessLease } from '../../../companion/headless/lease';
import { hostSocketName } from '../../../companion/link/browser-link';
import { Searcher } from '../../../companion/link/searcher';
import { listen } from '../../../companion/link/sockets';

test('a search says so when it passes over a browser that does not answer', async () => {
  const home = mkdtempSync(join(tmpdir(), 'sheaf-'));
  vi.stubEnv('SHEAF_HOME', home);
  onTestFinished(() => {
    vi.unstubAllEnvs();
    vi.restoreAllMocks();
    rmSync(home, { recursive: true });
  });
  vi.spyOn(AbortSignal, 'timeout').mockImplementation(() => AbortSignal.abort());
  vi.spyOn(HeadlessLease.prototype, 'use').mockResolvedValue({ query: 'otter', rows: [], engines: [] });
  const notes = async () => engineNotes(answerData(await new Searcher().search({ q: 'otter' })));

  expect(await notes()).toEqual(['Searched in the headless browser.']);
  const silentHost = await listen(hostSocketName('user'), () => {});
  onTestFinished(() => void silentHost.close());
  expect(await notes()).toEqual([expect.stringContaining('Your own did not answer')]);
});
