import type { Wording } from '../../contract/phrase';
import { fileText } from '../../decoding/file-text';
import type { PickedFile } from '../files/group-files';
import { NOT_RUN } from '../not-run';

const GROUPS_NOT_RUN: Record<string, Wording | undefined> = {
  themes: NOT_RUN.theme,
  shortcuts: NOT_RUN.page,
  favicon: NOT_RUN.page,
};

export const isRunnable = ({ group, whyNot }: { group: string; whyNot?: Wording }) => !whyNot && !GROUPS_NOT_RUN[group];

const LISTS = /["'`#.](results-list|result-item|ac-dropdown)\b/;
const PAGE = /search-input|main-home|home-logo|results-logo|results-header|["'#]header\b|settings-link|nav-settings/;
const LOOKUP = /(?:querySelector(?:All)?|getElementById|closest|matches)\??\.?\(\s*(['"`])(.+?)\1/g;

/** A script that looks for Degoog's rows or suggestions, or for Degoog's page and nothing that the plugin itself draws. */
function editsPage(script: string, markup: string): boolean {
  const selectors = [...script.matchAll(LOOKUP)].map(([, , selector = '']) => selector);
  if (LISTS.test(script) && !LISTS.test(markup)) return true;
  const names = selectors.flatMap((selector) => selector.match(/[a-z]\w*(-+\w+)+/gi) ?? []);
  return PAGE.test(script) && !names.some((name) => markup.includes(name));
}

/** Why Sheaf does not run a store's item, if it does not. `type` is the label in the store's manifest. */
export async function whyNotRun(
  { group, type, path }: { group: string; type: string; path: string },
  files: PickedFile[],
): Promise<Wording | undefined> {
  if (group !== 'plugins') return GROUPS_NOT_RUN[group];
  if (type === 'middleware' || type === 'interceptor') return NOT_RUN[type];
  const script = files.find((file) => file.path === `${path}/script.js`);
  if (!script) return undefined;
  const drawn = files.filter((file) => /^\/(index\.\w+|[^/]+\.html)$/.test(file.path.slice(path.length)));
  const [code = '', ...markup] = await Promise.all([script, ...drawn].map(async (file) => fileText(await file.read())));
  const hasTemplate = drawn.some((file) => file.path.endsWith('.html'));
  return !hasTemplate && editsPage(code, markup.join('\n')) ? NOT_RUN.page : undefined;
}
