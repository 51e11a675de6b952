import { PhraseError, phrase } from '../../contract/phrase';
import { isWithinDomain } from '../../urls/hosts';
import { hostName } from '../../urls/site-name';
import { allOf } from './expression';
import { type Condition, type ListRule, STANDING } from './rule';
import { safeRegex } from './safe-regex';
import { readableUrl } from './spellings';

// The syntax that ad blockers' lists and Brave's Goggles share: `pattern$option,option=value`.

const OPTIONS = /^~?[\w-]+(=[^,]*)?(, *~?[\w-]+(=[^,]*)?)*$/;
const GOGGLE_OPTION = /^(boost|downrank|discard|site|in(url|title|description|content))$/;
/** With one of these, a filter stops the page itself. */
const WHOLE_PAGE = /^(all|doc|document)$/;
const NO_MATTER = /^(important|match-case|reason|inurl)$/;
const WILDCARDS: Record<string, string> = { '*': '.*', '^': String.raw`(?:[^\w.%-]|$)` };

function split(line: string): { pattern: string; options: Map<string, string> } {
  const at = line.lastIndexOf('$');
  const tail = at < 0 ? '' : line.slice(at + 1).trim();
  if (!OPTIONS.test(tail)) return { pattern: line, options: new Map() };
  const options = tail.split(',').map((option) => option.trim().toLowerCase().split('='));
  return { pattern: line.slice(0, at), options: new Map(options.map(([name = '', value = '']) => [name, value])) };
}

export const hasGoggleOption = (line: string) =>
  !/^[@!]|\s#/.test(line) && [...split(line).options.keys()].some((name) => GOGGLE_OPTION.test(name));

export const isFilter = (line: string) => /^(@@|\|)/.test(line) || hasGoggleOption(line);

function within(name: string): Condition {
  const site = hostName(name);
  if (!site) throw new PhraseError(phrase('"{name}" is not a host name.', { name }));
  return { site, test: ({ host }) => isWithinDomain(host, site) };
}

function matching(pattern: string, property: 'url' | 'title' | 'description'): Condition {
  const [, start = '', body = '', end] = /^(\|{0,2})(.*?)(\|)?$/s.exec(pattern) ?? [];
  const opening = ['', '^', String.raw`^https?://(?:[^/?#]*\.)?`][start.length];
  const escaped = body.replace(/[\\^$.*+?()[\]{}|]/g, (sign) => WILDCARDS[sign] ?? `\\${sign}`);
  const { test, needles } = safeRegex(`${opening}${escaped}${end ? '$' : ''}`, 'i');
  const spell = property === 'url' && /[^!-~]/.test(body) ? readableUrl : String;
  return {
    test: (target) => test(spell(target[property]), target.budget),
    needles: property === 'description' ? undefined : needles,
  };
}

function conditionsOf(pattern: string, options: Map<string, string>): Condition[] {
  if (!pattern) return [];
  if (options.has('intitle')) return [matching(pattern, 'title')];
  if (options.has('indescription') || options.has('incontent')) return [matching(pattern, 'description')];
  const [, name = '', rest = ''] = /^\|\|(?:\*\.)?([^/^*|:]+)((?:[/^:].*)?)$/s.exec(pattern) ?? [];
  if (!name || name.endsWith('.')) return [matching(pattern, 'url')];
  const domain = within(name);
  return /^(\^\|?|[/^]?\*?)$/.test(rest) ? [domain] : [domain, matching(`||${name}${rest}`, 'url')];
}

/** Throws the reason if it cannot be used. */
export function parseFilter(line: string): ListRule {
  const isException = line.startsWith('@@');
  const { pattern, options } = split(isException ? line.slice(2) : line);
  const names = [...options.keys()];
  const unusable = names.some((name) => WHOLE_PAGE.test(name))
    ? names.find((name) => /^(badfilter|domain|from|removeparam|csp)$/.test(name))
    : names.find((name) => !GOGGLE_OPTION.test(name) && !NO_MATTER.test(name));
  if (unusable)
    throw new PhraseError(phrase('The option "{name}" does not apply to search results.', { name: unusable }));

  const site = options.get('site');
  const parts = [...(site === undefined ? [] : [within(site)]), ...conditionsOf(pattern, options)];
  const isEverything = parts.length === 0 || (site === undefined && !/[^|*^]/.test(pattern));
  if (isEverything && !options.has('discard')) throw new Error('This rule names no site or address.');
  const rule = { ...allOf(parts), text: line };
  if (isException) return { ...rule, action: 'allow' };
  if (isEverything) return { ...rule, action: 'block', standing: STANDING.allOthers };
  if (options.has('downrank')) return { ...rule, action: 'lower' };
  if (!options.has('discard') && hasGoggleOption(line)) return { ...rule, action: 'raise', standing: STANDING.boost };
  const isPlain = parts.length === 1 && rule.site?.includes('.');
  return { ...rule, action: 'block', text: (isPlain && rule.site) || line };
}
