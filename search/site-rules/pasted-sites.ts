import { typedHost } from '../../urls/site-name';

type Action = 'block' | 'lower' | 'raise' | 'pin' | 'allow';

const ACTION_WORDS: [RegExp, Action][] = [
  [/^block(ed)?$/i, 'block'],
  [/^lower(ed)?$/i, 'lower'],
  [/^(raised?|higher|boost(ed)?)$/i, 'raise'],
  [/^pin(ned)?$/i, 'pin'],
];
const BETWEEN_WORDS = /[\s,;|"'`()[\]<>，、•]+|:(?=\s|$)/;
const SHOWN_CHARACTERS = 80;

/** A word with no dot, or with no letter after its last, is more likely a label or a number than a site. */
function siteIn(word: string): string | undefined {
  const host = typedHost(word);
  return host && /\.[a-z][\w-]+$/.test(host) ? host : undefined;
}

/**
 * The sites in a text that was copied from Kagi's settings or a note. An action that stands alone on a line with a site is
 * that site's, and one in a heading is that of the sites below.
 */
export function pastedSites(text: string, chosen: Action): { actions: Map<string, Action>; skipped: string[] } {
  const actions = new Map<string, Action>();
  const skipped: string[] = [];
  let current = chosen;
  const lines = text.split(/[\r\n]+/).map((line) => {
    const words = line.split(BETWEEN_WORDS).filter(Boolean);
    const named = words.flatMap((word) => ACTION_WORDS.find(([pattern]) => pattern.test(word))?.[1] ?? []);
    const action = named.length === 1 ? named[0] : undefined;
    const sites = words.flatMap((word) => siteIn(word) ?? []);
    // "Block" alone is the label of a button beside a site, where "Blocked" names a list.
    const isHeading = sites.length === 0 && action !== undefined && /ed\b|:/i.test(line);
    return { line: line.trim(), sites, action, isHeading };
  });
  for (const [at, { line, sites, action, isHeading }] of lines.entries()) {
    // Several in a row are the tabs of a copied page, which do not say which of them was open.
    const isAlone = isHeading && !lines[at - 1]?.isHeading && !lines[at + 1]?.isHeading;
    if (isAlone && action) current = action;
    else if (line && sites.length === 0) skipped.push(line.slice(0, SHOWN_CHARACTERS));
    for (const site of sites) actions.set(site, action ?? current);
  }
  return { actions, skipped };
}
