import { percentDecoded } from '../../urls/percent-decoded';

// A provider that hides a link still shows breadcrumbs, such as `wiki › Sea_otter`. A row keeps them as its `trail`.

const CUT = '…';
const INDEX_FILE = /^(index|default)\.\w+$/i;

function plain(part: string): string {
  return percentDecoded(part)
    .toLowerCase()
    .replace(/\.(s?html?|php|aspx?|jsp)$/, '')
    .replace(/[\s_+-]+/g, '-');
}

export const pathParts = (url: URL) => url.pathname.split('/').filter(Boolean);

/** Some trails are a page's own breadcrumbs (`Home › Sea mammals`), which say nothing of its path. */
export const isProse = (trail: readonly string[]) => trail.some((part) => /\s|^home$/i.test(part));

function isShownAs(shown: string, part = ''): boolean {
  const [start = '', end] = shown.split(CUT);
  return end === undefined ? part === shown : part.startsWith(start) && part.endsWith(end);
}

/** Whether the shown parts come in the path in their order. A lone `…` stands for any number of parts. */
function fits(shown: string[], path: string[]): boolean {
  const isOpen = shown.includes(CUT);
  if (!isOpen && !shown.at(-1)?.endsWith(CUT) && shown.length !== path.length) return false;
  let at = 0;
  for (const part of shown.filter((one) => one !== CUT)) {
    while (isOpen && at < path.length && !isShownAs(part, path[at])) at++;
    if (!isShownAs(part, path[at++])) return false;
  }
  return true;
}

/** How a row's breadcrumbs compare with a path. `above` means that they are its start, with no sign of a cut. */
export function compareBreadcrumbs(trail: string[] | undefined, path: string[] | undefined) {
  if (!trail || !path) return 'unknown';
  const partsOf = (parts: string[]) => parts.filter((part) => !INDEX_FILE.test(part)).map(plain);
  const [shown, real] = [partsOf(trail), partsOf(path)];
  const whole = (parts: string[]) => parts.join('/').replace(/\/…$/, '');
  if (whole(shown) === whole(real)) return 'same';
  if (fits(shown, real)) return 'fits';
  if (shown.every((part, index) => part === real[index])) return 'above';
  const hasNames = trail.some((part) => /^\p{Lu}[\p{Ll}]+$/u.test(part)) && !path.some((part) => /^\p{Lu}/u.test(part));
  return isProse(trail) || hasNames ? 'unknown' : 'differs';
}
