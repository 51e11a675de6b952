import { isWithinDomain } from '../../urls/hosts';
import { hostName } from '../../urls/site-name';
import { bestNeedles, needleRuns } from './regex-syntax';
import type { Condition } from './rule';
import { foldCase, readablePath } from './spellings';

const PATTERN = /^(?:(\*|https?):\/\/)?(\*?\.)?(\[[^\]]+\]|[^/:]+)(?::(\d+|\*))?(\/.*)?$/i;

function fitsGlob([first = '', ...rest]: readonly string[], text: string): boolean {
  const last = rest.pop();
  if (last === undefined) return text === first;
  let at = first.length;
  for (const part of rest) {
    const found = text.indexOf(part, at);
    if (found < 0) return false;
    at = found + part.length;
  }
  return text.startsWith(first) && text.endsWith(last) && text.length - last.length >= at;
}

const comparable = (path: string) => foldCase(readablePath(path));

/**
 * A match pattern, or a plain host with an optional path, which also takes in all below it. `isWholeSite` says that it
 * means no more and no less than its domain. Nothing if the text is neither.
 */
export function matchPattern(text: string): (Condition & { isWholeSite?: boolean }) | undefined {
  if (text.toLowerCase() === '<all_urls>') return { test: () => true };
  const [, writtenScheme, wildcard, name = '', port = '*', path] = PATTERN.exec(text) ?? [];
  const isAnyHost = name === '*' && !wildcard && writtenScheme !== undefined;
  const site = isAnyHost ? undefined : hostName(name);
  // One word alone is more likely a stray line than a top-level domain.
  if (!isAnyHost && !(site && (writtenScheme || wildcard || /\.|^\[/.test(site)))) return undefined;

  const scheme = writtenScheme?.toLowerCase() ?? '*';
  const takesSubdomains = !writtenScheme || wildcard !== undefined;
  const glob = (writtenScheme ? path : path?.replace(/\*?$/, '*')) ?? '/*';
  const parts = glob.split('*').map(comparable);
  return {
    site,
    // A path is compared without its fragment.
    neverHolds: glob.includes('#'),
    isWholeSite: !isAnyHost && takesSubdomains && scheme === '*' && port === '*' && glob === '/*',
    needles: isAnyHost ? bestNeedles(parts.flatMap((part) => needleRuns([...part]))) : undefined,
    test: (target) =>
      (!site || (takesSubdomains ? isWithinDomain(target.host, site) : target.host === site)) &&
      (scheme === '*' || scheme === target.scheme) &&
      (port === '*' || port === target.port) &&
      (glob === '/*' || fitsGlob(parts, comparable(target.path))),
  };
}
