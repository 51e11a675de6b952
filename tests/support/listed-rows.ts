import { expect, type Page } from '@playwright/test';
import { bravePage } from '../providers/brave';
import { duckduckgoPage } from '../providers/duckduckgo';
import type { SampleRow } from '../providers/samples';
import { violationsOn } from './accessibility';
import type { Providers } from './provider-server';

/** Rows named `otter a1`, `otter a2` and so on, each on its own site. */
export function numbered(query: string, letter: string, count: number, first = 1): SampleRow[] {
  return Array.from({ length: count }, (_, index) => ({
    url: `https://${letter}${first + index}.example.org/${query}`,
    title: `${query} ${letter}${first + index}`,
    snippet: `About the ${query}.`,
  }));
}

export const fromDuckDuckGo = (rows: SampleRow[], next?) => ({ body: duckduckgoPage(rows, next) });
export const fromBrave = (rows: SampleRow[]) => ({ body: bravePage(rows) });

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
    expect(await violationsOn(page), colorScheme).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0);
  }
}
