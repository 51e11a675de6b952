import { fileURLToPath } from 'node:url';
import { expect, type Page } from '@playwright/test';
import type { Extension } from './extension';

export const example = (name: string) => fileURLToPath(new URL(`../../examples/${name}`, import.meta.url));

type Files = Record<string, string | Uint8Array> | string[];

/** Picks files, by path or by name and content, and waits for their review. */
export async function review(page: Page, files: Files, label = 'Add plugin files') {
  const picked = Array.isArray(files)
    ? files
    : Object.entries(files).map(([name, content]) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(content) }));
  await page.getByLabel(label).setInputFiles(picked);
  const panel = page.getByRole('region', { name: 'Review' });
  await expect(panel.getByRole('listitem').first()).toBeVisible({ timeout: 120_000 });
  return panel;
}

export async function confirmInstall(page: Page) {
  const button = page.getByRole('button', { name: 'Install' });
  await button.click();
  await expect(button).toHaveCount(0);
}

/** Installs through the options page, and returns that page. */
export async function install(sheaf: Extension, files: Files, label?: string) {
  const page = await sheaf.open('options.html#plugins');
  await review(page, files, label);
  await confirmInstall(page);
  return page;
}

export const card = (page: Page, name: string) => page.locator(`[data-plugin="${name}"]`);

export async function remove(page: Page, name: string) {
  await page.bringToFront();
  await card(page, name).getByRole('button', { name: 'Remove' }).click();
  await expect(card(page, name)).toHaveCount(0);
}

export async function configure(page: Page, name: string, values: Record<string, string>) {
  await page.bringToFront();
  const button = card(page, name).getByRole('button', { name: 'Configure' });
  if ((await button.getAttribute('aria-expanded')) !== 'true') await button.click();
  for (const [label, value] of Object.entries(values)) {
    const field = card(page, name).getByLabel(label);
    await field.fill(value);
    await field.press('Enter');
    const stored = () =>
      page.evaluate(async () => JSON.stringify(await chrome.storage.local.get(['engines', 'secrets'])));
    await expect.poll(stored).toContain(JSON.stringify(value));
  }
}

/** The source of a Degoog engine with this body. `row(value)` makes a result whose snippet is the value as JSON. */
export const engine = (body: string, head = '', members = '') => `${head}
const row = (value, n = 0) => ({ title: 'Row ' + n, url: 'https://found.test/' + n, snippet: JSON.stringify(value) });
export default { name: 'Test', ${members} async executeSearch(query, page, time, context) {
${body}
} };`;

/** Source that never returns. From outside its worker it is an endless loop, but it leaves the processor free. */
export const HANG =
  'Atomics.wait(new Int32Array(new WebAssembly.Memory({ initial: 1, maximum: 1, shared: true }).buffer), 0, 0);';

/** The final state of a search, read from the background as the results page reads it. */
export function searchState(page: Page, params: object) {
  return page.evaluate(
    (params) =>
      new Promise((resolve, reject) => {
        const port = chrome.runtime.connect({ name: 'search' });
        port.onMessage.addListener((event) => {
          if (event.kind === 'connected' || event.state?.busy) return;
          port.disconnect();
          if (event.state) resolve(event.state);
          else reject(new Error(JSON.stringify(event)));
        });
        port.postMessage({ kind: 'start', id: crypto.randomUUID(), params, page: 'blank' });
      }),
    params,
  );
}

/** One engine's status and rows. `value` is what its first row carries, for an engine made with `engine`. */
export async function ask(page: Page, id: string, q = 'otter', params = {}) {
  const { engines, rows } = await searchState(page, { q, engines: [id], ...params });
  const snippet = rows[0]?.url.startsWith('https://found.test/') && rows[0].snippet;
  return { ...engines[0], rows, value: snippet ? JSON.parse(snippet) : undefined };
}

export const catalogue = (page: Page) =>
  page.evaluate(async () => (await chrome.runtime.sendMessage({ call: 'getCatalogue' })).value);

export const hasSandbox = (page: Page) =>
  page.evaluate(async () => (await chrome.runtime.getContexts({ contextTypes: ['OFFSCREEN_DOCUMENT'] })).length > 0);
