import { afterEach, expect, test, vi } from 'vitest';
import browser from 'webextension-polyfill';
import { createResponse } from '../../../../decoding/response';
import { keptFailure } from '../../../../services/engines/failure-reports';
import { recordRun, saveHealth } from '../../../../services/engines/health';
import { redactor } from '../../../../services/engines/redact';
import { secretsStore } from '../../../../settings/field-values';
import { withRuns } from '../../../../settings/health';

const run = (outcome, more = {}) => ({
  status: { id: 'a', name: 'A', outcome, count: 0, ignored: [], ms: 120.4, message: 'No luck with sea otter.' },
  query: 'sea otter',
  ...more,
});

afterEach(() => {
  browser.extension.inIncognitoContext = false;
});

test('stores outcomes and times, and nothing of the query', async () => {
  for (const outcome of ['results', 'skipped', 'failed']) recordRun(run(outcome));
  await saveHealth();
  const stored = await browser.storage.local.get();
  expect(stored.health.data.a).toMatchObject([{ outcome: 'results', ms: 120 }, { outcome: 'failed' }]);
  expect(JSON.stringify(stored)).not.toContain('otter');
});

test('keeps nothing from a private window', async () => {
  browser.extension.inIncognitoContext = true;
  recordRun(run('failed'));
  await saveHealth();
  expect([await browser.storage.local.get(), await browser.storage.session.get()]).toEqual([{}, {}]);
});

test('keeps the latest 20 runs of the latest 200 engines', () => {
  const runs = Array.from({ length: 300 }, (_, at) => ({ at, outcome: 'results', ms: 1 }));
  expect(
    withRuns(
      {},
      runs.map((run) => ({ id: 'a', run })),
    ).a,
  ).toEqual(runs.slice(-20));
  const record = withRuns(
    {},
    runs.map((run) => ({ id: `e${run.at}`, run })),
  );
  expect([Object.keys(record).length, 'e99' in record, 'e100' in record]).toEqual([200, false, true]);
});

test('a report has the response without keys or cookies', async () => {
  vi.spyOn(browser.runtime, 'getManifest').mockReturnValue({ version: '1.0' });
  await secretsStore.update(() => ({ a: { apiKey: 'hunter/2 x' } }));
  const response = createResponse({
    url: 'https://a.test/?q=otter&k=hunter%2F2+x',
    status: 500,
    headers: [
      ['set-cookie', 'id=crumb12345; Path=/'],
      ['x-user', 'ann'],
      ['server', 'test'],
    ],
    body: 'Bad hunter/2 x for crumb12345',
  });
  recordRun(run('failed', { response }));
  await saveHealth();
  expect((await keptFailure('a')).response).toEqual({
    url: 'https://a.test/?q=otter&k=[removed]',
    status: 500,
    headers: ['server: test'],
    isCutShort: false,
    body: 'Bad [removed] for [removed]',
  });
});

test.each([
  ['/s?api_key=abc123&q=otter', '/s?api_key=[removed]&q=otter'],
  ['{"accessToken": "abc", "title": "A"}', '{"accessToken": "[removed]", "title": "A"}'],
  ['<input name="csrf" type="hidden" value="abc">', '<input name="csrf" type="hidden" value="[removed]">'],
  ['<input value="abc" name="vqd">', '<input value="[removed]" name="vqd">'],
  ['Cookie: a=1; b=2', 'Cookie: [removed]'],
  ['https://ann:pw@host/', 'https://[removed]@host/'],
  ['ann@example.org at 203.0.113.9, 2001:db8::7:1.', '[removed] at [removed], [removed].'],
  ['<a class="key" href="/v1.2.3">12:30:45</a>', '<a class="key" href="/v1.2.3">12:30:45</a>'],
])('redacts %s', (text, redacted) => expect(redactor([])(text)).toBe(redacted));
