import { domainsOf } from '../../urls/site-name';
import type { ParsedList } from './parse-list';
import { parseRule } from './parse-rule';
import { type ListRule, type RuleIndex, STANDING, type Target } from './rule';
import { foldCase, readableUrl } from './spellings';

const KEY_LENGTH = 4;
/** A rule is stored once for each key. */
const MOST_KEYS = 8;
/** What reading and trying one rule counts for against a row's budget. */
const RULE_STEPS = 20;

const standingOf = ({ action, standing }: ListRule) => standing ?? STANDING[action];

function piecesOf(text: string): string[] {
  const pieces: string[] = [];
  for (let at = 0; at + KEY_LENGTH <= text.length; at++) pieces.push(text.slice(at, at + KEY_LENGTH));
  return pieces;
}

/** Half of an emoji would not come back from storage as it went in. */
const storablePieces = (needle: string) => piecesOf(needle).filter((piece) => piece.isWellFormed());

/** The row in each spelling in which a rule may find it. */
function searchedText({ url, host, title }: Target): string {
  const written = `${url}\n${host}\n${title}`.toLowerCase();
  if (!/[^\n -~]|%|xn--/.test(written)) return written;
  return [...new Set([written, foldCase(`${readableUrl(url)}\n${host}\n${title}`)])].join('\n');
}

/** A number for the piece that starts here, so that no text is cut to look it up. Two pieces may share one. */
function codeAt(text: string, start: number): number {
  let code = 0;
  for (let at = start; at < start + KEY_LENGTH; at++) code = (code * 131 + text.charCodeAt(at)) & 0x3fffffff;
  return code;
}

export function buildIndex(rules: ParsedList['rules']): RuleIndex {
  const others = rules.filter(({ site }) => !site);
  const uses = new Map<string, number>();
  const usesOf = (piece: string) => uses.get(piece) ?? 0;
  for (const { needles = [] } of others)
    for (const piece of needles.flatMap(piecesOf)) uses.set(piece, usesOf(piece) + 1);
  // The rarest piece of each needle, so that few rules share a key.
  const keyOf = (needle: string) =>
    storablePieces(needle).reduce((best, piece) => (usesOf(piece) <= usesOf(best) ? piece : best));
  const patterns = others.flatMap(({ needles, text }) => {
    const isKeyed =
      needles && needles.length <= MOST_KEYS && needles.every((needle) => storablePieces(needle).length > 0);
    const keys = isKeyed ? needles.map(keyOf) : [''];
    return [...new Set(keys)].map((key) => `${key}\t${text}`);
  });
  const sites = rules.flatMap(({ site, text }) => (site ? (site === text ? site : `${site}\t${text}`) : []));
  return { sites: sites.sort().join('\n'), patterns: patterns.sort().join('\n') };
}

const keyIn = (line: string) => (line.includes('\t') ? line.slice(0, line.indexOf('\t')) : line);
const ruleIn = (line: string) => line.slice(line.indexOf('\t') + 1);

/** The rules again, one a line. */
export function listText({ sites, patterns }: RuleIndex): string {
  return [...new Set(`${sites}\n${patterns}`.split('\n').map(ruleIn))].join('\n').trim();
}

/** A binary search in the text itself, so that nothing is split or parsed when the worker wakes. */
function rulesForDomain(sites: string, domain: string): string[] {
  const lineAt = (start: number) => {
    const end = sites.indexOf('\n', start);
    return sites.slice(start, end < 0 ? undefined : end);
  };
  let [low, high] = [0, sites.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    const start = middle === low ? low : sites.lastIndexOf('\n', middle - 1) + 1;
    const line = lineAt(start);
    if (line < domain) low = start + line.length + 1;
    else high = start;
  }
  const found: string[] = [];
  for (let line = lineAt(low); line && keyIn(line) === domain; line = lineAt(low)) {
    found.push(ruleIn(line));
    low += line.length + 1;
  }
  return found;
}

/** Finds the rule of a list that decides a row: the one of lowest standing. */
export function listMatcher({ sites, patterns }: RuleIndex): (target: Target) => ListRule | undefined {
  const byKey = new Map<number, string[]>();
  const keyless: string[] = [];
  for (const line of patterns ? patterns.split('\n') : []) {
    const sharing = line.startsWith('\t') ? keyless : byKey.get(codeAt(line, 0));
    if (sharing) sharing.push(line);
    else byKey.set(codeAt(line, 0), [line]);
  }

  function linesFor(target: Target): string[] {
    const text = byKey.size > 0 ? searchedText(target) : '';
    const found = new Set<string[]>();
    for (let at = 0; at + KEY_LENGTH <= text.length; at++) {
      const sharing = byKey.get(codeAt(text, at));
      if (sharing) found.add(sharing);
    }
    return [...found, keyless].flat();
  }

  const parsed = new Map<string, ListRule | undefined>();
  function read(text: string): ListRule | undefined {
    try {
      if (!parsed.has(text)) parsed.set(text, parseRule(text));
    } catch {
      // Damaged in storage. The list's other rules still apply.
      parsed.set(text, undefined);
    }
    return parsed.get(text);
  }

  return (target) => {
    const bySite = target.host ? domainsOf(target.host).flatMap((domain) => rulesForDomain(sites, domain)) : [];
    const matches = bySite.map(read).filter((rule) => rule?.test(target));
    for (const line of linesFor(target)) {
      target.budget.steps -= RULE_STEPS;
      if (target.budget.steps <= 0) break;
      const rule = read(ruleIn(line));
      if (rule?.test(target)) matches.push(rule);
    }
    return matches.filter((rule) => rule !== undefined).sort((a, b) => standingOf(a) - standingOf(b))[0];
  };
}
