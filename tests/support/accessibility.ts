import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';

const resolveFromBuilder = createRequire(createRequire(import.meta.url).resolve('@axe-core/playwright')).resolve;
const AXE = readFileSync(resolveFromBuilder('axe-core/axe.min.js'), 'utf8');

/** Each rule of axe that the page breaks, with the first element that does. */
export async function violationsOn(page: Page) {
  // The builder would load axe twice for every check, which takes longer than the check, so it is given nothing to load.
  for (const frame of page.frames()) if (!(await frame.evaluate(() => 'axe' in window))) await frame.evaluate(AXE);
  const builder = new AxeBuilder({ page, axeSource: ';' }).setLegacyMode().options({ resultTypes: ['violations'] });
  return (await builder.analyze()).violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}
