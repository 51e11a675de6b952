import { PhraseError, phrase } from '../../contract/phrase';
import { unescaped } from './quoted-text';
import { bestNeedles, eitherNeedles, needleRuns } from './regex-syntax';
import type { Condition, Target } from './rule';
import { safeRegex } from './safe-regex';
import { foldCase, readableHost, readablePath, readableUrl } from './spellings';

const MOST_DEPTH = 30;
const REGEX = /\/((?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\[])+)\/([a-z]*)/iy;
const STRING = /(?:"((?:\\.|[^"\\])*)"|'((?:\\.|[^'\\])*)')(\s*i\b)?/iy;

const PROPERTIES = new Map<string, (target: Target) => readonly string[]>([
  ['url', ({ url }) => [url]],
  ['u', ({ url }) => [url]],
  ['title', ({ title }) => [title]],
  ['t', ({ title }) => [title]],
  ['scheme', ({ scheme }) => [scheme]],
  ['host', ({ host }) => [host]],
  ['path', ({ path }) => [path]],
  ['description', ({ description }) => [description]],
  ['$site', ({ engines }) => engines.map((id) => id.replace(/-.*/, ''))],
]);

const COMPARISONS: Record<string, (text: string, wanted: string) => boolean> = {
  '=': (text, wanted) => text === wanted,
  '^=': (text, wanted) => text.startsWith(wanted),
  '$=': (text, wanted) => text.endsWith(wanted),
  '*=': (text, wanted) => text.includes(wanted),
};

/** A rule that names other letters than an address can hold means the address as it is read. */
const READABLE: Record<string, (value: string) => string> = {
  url: readableUrl,
  u: readableUrl,
  host: readableHost,
  path: readablePath,
};
const BEYOND_ADDRESSES = /[^!-~]|\\[uxpPs]/;

function isImpossible(name: string, operator: string, wanted: string): boolean {
  const isFromStart = operator === '=' || operator === '^=';
  if (name === 'host' || name === 'scheme') return /[/\s*]/.test(wanted);
  if (name === 'path') return isFromStart && /^[^/]/.test(wanted);
  return (name === 'url' || name === 'u') && isFromStart && !/^([a-z][a-z\d+.-]*:|h?t{0,2}p?s?$)/.test(wanted);
}

/** An address's scheme and host are always in lower case. */
const withLowerOrigin = (text: string) => text.replace(/^https?:\/\/[^/?#]*/i, (origin) => origin.toLowerCase());

export function allOf(parts: Condition[]): Condition {
  return {
    test: (target) => parts.every((part) => part.test(target)),
    site: parts.find((part) => part.site)?.site,
    needles: bestNeedles(parts.map((part) => part.needles)),
    neverHolds: parts.some((part) => part.neverHolds),
  };
}

/** uBlacklist's expressions: comparisons and regular expressions, joined by `!`, `&`, `|` and brackets. */
export function parseExpression(text: string): Condition {
  let at = 0;

  function take(token: RegExp): RegExpExecArray | null {
    while (text[at] === ' ') at++;
    token.lastIndex = at;
    const found = token.exec(text);
    if (found) at = token.lastIndex;
    return found;
  }

  function need(token: RegExp): RegExpExecArray {
    const found = take(token);
    if (!found) throw new Error('This is not a host, a match pattern, a regular expression or an expression.');
    return found;
  }

  function matcher(name: string): ReturnType<typeof safeRegex> & { written: string; neverHolds?: boolean } {
    const ignoresCase = ['host', 'scheme', '$site'].includes(name);
    const operator = take(/[\^$*]?=(?!~)/y)?.[0] ?? '';
    const compare = COMPARISONS[operator];
    if (!compare) {
      take(/=~/y);
      const [, source = '', flags = ''] = need(REGEX);
      return { ...safeRegex(source, ignoresCase && !/i/i.test(flags) ? `${flags}i` : flags), written: source };
    }
    const [, double, single, flag] = need(STRING);
    const fold = (some: string) => (flag || ignoresCase ? foldCase(some) : some.normalize());
    const written = unescaped(double ?? single ?? '');
    const wanted = fold(name === 'url' || name === 'u' ? withLowerOrigin(written) : written);
    return {
      written,
      test: (value) => compare(fold(value), wanted),
      needles: bestNeedles(needleRuns([...foldCase(wanted)])),
      neverHolds: isImpossible(name, operator, wanted),
    };
  }

  function comparison(): Condition {
    const name = take(/\$?[a-z]\w*/iy)?.[0].toLowerCase() ?? 'url';
    const { test, needles, written, neverHolds } = matcher(name);
    const read = PROPERTIES.get(name);
    if (!read) throw new PhraseError(phrase('Results have no property "{name}".', { name }));
    const readable = (BEYOND_ADDRESSES.test(written) && READABLE[name]) || String;
    function holds(value: string, { budget }: Target): boolean {
      if (value === '') return false;
      if (test(value, budget)) return true;
      const spelled = readable(value).normalize();
      return spelled !== value && test(spelled, budget);
    }
    return {
      test: (target) => read(target).some((value) => holds(value, target)),
      needles: name === 'description' || name === '$site' ? undefined : needles,
      neverHolds,
    };
  }

  function single(depth: number): Condition {
    if (depth > MOST_DEPTH) throw new Error('The expression is too complex.');
    if (take(/!/y)) {
      const inner = single(depth + 1);
      return { test: (target) => !inner.test(target) };
    }
    if (!take(/\(/y)) return comparison();
    const inner = alternatives(depth + 1);
    need(/\)/y);
    return inner;
  }

  function alternatives(depth: number): Condition {
    const branches: Condition[] = [];
    do {
      const parts = [single(depth)];
      while (take(/&/y)) parts.push(single(depth));
      branches.push(allOf(parts));
    } while (take(/\|/y));
    return {
      test: (target) => branches.some((branch) => branch.test(target)),
      needles: eitherNeedles(branches.map((branch) => branch.needles)),
      neverHolds: branches.every((branch) => branch.neverHolds),
    };
  }

  const condition = alternatives(0);
  need(/#|$/y);
  return condition;
}
