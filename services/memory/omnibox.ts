import { MEMORY_ENGINE } from '../../contract/memory';
import type { Suggestion } from '../../contract/search';
import { memoryStore } from '../../settings/memory';
import { webUrl } from '../../urls/hosts';
import { ask } from './database';

const MOST_SUGGESTED = 3;
const LEAST_TYPED = 2;
const BANG = `!${MEMORY_ENGINE} `;

/**
 * Remembered pages for what is typed in the address bar. Choosing one puts its text there, as if it had been typed. The
 * bang before the address marks it as local, so that no provider is asked to complete it.
 */
export async function suggestRemembered(typed: string): Promise<Suggestion[]> {
  const query = typed.replace(/(^|\s)!(memory|mine)(?=\s|$)/gi, ' ').trim();
  if (query.length < LEAST_TYPED || !(await memoryStore.get()).keepsResults) return [];
  const found = await ask('search', { query });
  return found
    .filter(({ fitsWell }) => fitsWell || query !== typed.trim())
    .slice(0, MOST_SUGGESTED)
    .map(({ url, title }) => ({ kind: 'query', text: BANG + url, label: `${title} – ${new URL(url).hostname}` }));
}

/** The page that a chosen suggestion stands for. */
export function suggestedPage(text: string): string | undefined {
  const rest = text.startsWith(BANG) ? text.slice(BANG.length).trim() : '';
  return /\s/.test(rest) ? undefined : webUrl(rest)?.href;
}
