import AxeBuilder from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';
import type { Providers } from './provider-server';

export interface Listed {
  url: string;
  /** Both are HTML. */
  title: string;
  snippet?: string;
}

/** Rows named `otter a1`, `otter a2` and so on, each on its own site. */
export function numbered(query: string, letter: string, count: number, first = 1): Listed[] {
  return Array.from({ length: count }, (_, index) => ({
    url: `https://${letter}${first + index}.example.org/${query}`,
    title: `${query} ${letter}${first + index}`,
    snippet: `About the ${query}.`,
  }));
}

export function duckDuckGoPage(rows: Listed[], nextOffset?: number) {
  const items = rows.map(
    ({ url, title, snippet = '' }) => `<div class="result web-result">
      <h2><a class="result__a" href="${url}">${title}</a></h2><a class="result__snippet" href="${url}">${snippet}</a></div>`,
  );
  const next = `<div class="nav-link"><form action="/html/" method="post"><input type="submit" value="Next">
    <input type="hidden" name="s" value="${nextOffset}"><input type="hidden" name="vqd" value="4-1"></form></div>`;
  const body = items.join('') || '<div class="no-results">No results.</div>';
  return { body: `<div id="links" class="results">${body}${nextOffset ? next : ''}</div>` };
}

export function bravePage(rows: Listed[]) {
  const items = rows.map(
    ({ url, title, snippet = '' }) => `<div class="snippet" data-type="web">
      <a class="l1" href="${url}"><div class="title search-snippet-title">${title}</div></a>
      <div class="generic-snippet"><div class="content">${snippet}</div></div></div>`,
  );
  return { body: `<div id="results">${items.join('') || '<div id="bad-results-info-banner"></div>'}</div>` };
}

export const DUCKDUCKGO = 'html.duckduckgo.com';
export const BRAVE = 'search.brave.com';

/** Holds a provider's answer back until the function that this returns is called. */
export function answerLater(providers: Providers, host: string) {
  let answer;
  const reply = new Promise((resolve) => {
    answer = resolve;
  });
  providers.on(host, () => reply);
  return answer;
}

export const titles = (page: Page) => page.locator('a[data-title]').allTextContents();
export const searchBox = (page: Page) => page.locator('input[type=search]');

export async function searchFromBox(page: Page, text: string) {
  await searchBox(page).fill(text);
  await searchBox(page).press('Enter');
}

/** In both themes, wide and narrow: axe finds nothing, and the page does not scroll sideways. */
export async function expectAccessible(page: Page) {
  for (const [colorScheme, width] of [
    ['dark', 360],
    ['light', 1280],
  ] as const) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 720 });
    const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
    expect(violations.map(({ id, nodes }) => `${id} (${colorScheme}): ${nodes[0].html}`)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0);
  }
}
