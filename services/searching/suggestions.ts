import { raceSignal } from 'race-signal';
import type { Catalogue } from '../../contract/catalogue';
import { withDefaults } from '../../contract/fields';
import { LIMITS } from '../../contract/limits';
import type { Suggestion } from '../../contract/search';
import { t } from '../../locales/translate';
import { getSuggestions } from '../../messages/suggestions';
import { takeOutBangs } from '../../search/bangs/read-bangs';
import { bangTable } from '../../search/bangs/table';
import { isLocal } from '../../search/local';
import { readPlace } from '../../search/query/place';
import { combineSuggestions, completeBang, completeSnap, matchRecent } from '../../search/query/suggest';
import { bangsStore } from '../../settings/bangs';
import { savedValues } from '../../settings/field-values';
import { type General, generalStore } from '../../settings/general';
import { recentStore } from '../../settings/recent-searches';
import { usualFilters } from '../../settings/usual-filters';
import { isPastedAddress } from '../../urls/pasted-address';
import { loadDirectory } from '../bangs';
import { loadCatalogue, withContext } from '../engines';
import { loadCommands } from '../plugins';
import { loadInterfaceLanguage } from '../worker';

const TIMEOUT_MS = 3000;
/** Longer text was pasted, and may be anything. */
const MOST_CHARACTERS_SENT = 100;

let asking: AbortController | undefined;

async function askProvider(query: string, general: General, catalogue: Catalogue): Promise<string[]> {
  const suggester = catalogue.suggesters.find(({ id }) => id === general.suggester);
  if (!suggester || !query || query.length > MOST_CHARACTERS_SENT) return [];
  asking?.abort();
  asking = new AbortController();
  const signal = AbortSignal.any([asking.signal, AbortSignal.timeout(TIMEOUT_MS)]);
  const settings = withDefaults(suggester.settings, await savedValues(suggester));
  const { lang, langIsGuess, region, regionIsGuess } = readPlace({}, query, usualFilters(general));
  const request = { query, lang, langIsGuess, region, regionIsGuess, settings };
  const answer = withContext(suggester, signal, (context) => suggester.suggest(request, context));
  // Suggestions are a courtesy: a failure means none.
  return raceSignal(answer, signal).catch(() => []);
}

/**
 * Offers the text with its bangs in quotes, where they are plain words. A subscribed list has a bang for almost any
 * word, and Enter would otherwise leave for that site.
 */
async function asTyped(text: string, bangs: string[]): Promise<Suggestion> {
  await loadInterfaceLanguage();
  const quoted = text.replace(/\S+/g, (word) => (bangs.includes(word) ? `"${word}"` : word));
  return { kind: 'query', text: quoted.trim(), label: t('Search as typed') };
}

/** With `isAllowed`, the provider is asked whatever the settings say. */
export async function suggest(
  { text, online, ...scope }: Parameters<typeof getSuggestions>[0],
  { isAllowed = false } = {},
): Promise<Suggestion[]> {
  if (text.length > 2 * LIMITS.queryCharacters) return [];
  const [catalogue, own, general] = await Promise.all([loadCatalogue(), bangsStore.get(), generalStore.get()]);
  const table = bangTable(catalogue.engines, own);
  const commands = await loadCommands();
  // A command is a bang that asks no engine.
  for (const [word, { part }] of commands) table.set(word, { kind: 'engines', ids: [], name: part.name });
  const directory = await loadDirectory(text);
  const known = { table, directory, engines: catalogue.engines };
  const query = takeOutBangs({ q: text }, known);
  const isListed = query.text && query.bangs.some((bang) => bang.kind === 'redirect' && bang.isFromList);
  const literal = isListed ? [await asTyped(text, query.applied)] : [];
  const completions = [...completeBang(text, table, directory), ...completeSnap(text, known)];
  if (completions.length > 0) return [...completions, ...literal];

  const recent = general.keepRecentSearches ? matchRecent(text, (await recentStore.get()).queries) : [];
  const isCommand = query.applied.some((bang) => commands.has(bang.slice(1).toLowerCase()));
  const mayAsk =
    online &&
    !isCommand &&
    (isAllowed || general.suggestions) &&
    !isLocal(scope, query.bangs) &&
    !isPastedAddress(query.text);
  const found = mayAsk ? await askProvider(query.text, general, catalogue) : [];
  const queries = found.map((words): Suggestion => ({ kind: 'query', text: [...query.applied, words].join(' ') }));
  return combineSuggestions(text, [...literal, ...recent, ...queries]);
}

export function handleSuggestionCalls(): void {
  getSuggestions.handle((request) => suggest(request));
}
