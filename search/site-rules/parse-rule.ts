import { allOf, parseExpression } from './expression';
import { matchPattern } from './match-pattern';
import type { ListRule } from './rule';

const MOST_CHARACTERS = 10_000;

/** One line of a uBlacklist list or a list of hosts, trimmed. Throws the reason if it cannot be used. */
export function parseRule(line: string): ListRule {
  if (line.length > MOST_CHARACTERS) throw new Error('A rule has at most 10,000 characters.');
  const [, mark = '', colour = '', body = ''] = /^(@(\d*))? *(.*)$/s.exec(line) ?? [];
  const action = mark ? (Number(colour) > 0 ? 'raise' : 'allow') : 'block';

  const [, address = '', guard] = /^(\S+)(?: +@if *(\(.*)| +#.*)?$/i.exec(body) ?? [];
  const pattern = matchPattern(address);
  if (!pattern) return { ...parseExpression(body), action, text: line };
  if (guard) return { ...allOf([pattern, parseExpression(guard)]), action, text: line };
  // The usual rule is kept as its domain alone, which halves what is stored.
  const isPlain = pattern.isWholeSite && action === 'block' && pattern.site?.includes('.');
  return { ...pattern, action, text: (isPlain && pattern.site) || mark + (colour && ' ') + address.toLowerCase() };
}
