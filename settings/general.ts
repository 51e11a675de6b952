import * as v from 'valibot';
import { SAFE_LEVELS } from '../contract/engine';
import { OLD_GENERAL } from './migrations/old-defaults';
import { defineStore } from './storage/store';

const INTERFACE_LANGUAGES = ['en', 'zh', 'zh-TW'] as const;
export type InterfaceLanguage = (typeof INTERFACE_LANGUAGES)[number];

/** Whether an instant answer's provider may be asked. */
const providerChoice = v.optional(v.picklist(['ask', 'allowed', 'off']), 'ask');

const generalSchema = v.looseObject({
  theme: v.optional(v.picklist(['system', 'light', 'dark']), 'system'),
  interfaceLanguage: v.optional(v.picklist(['auto', ...INTERFACE_LANGUAGES]), 'auto'),
  /** For searches that name none: tags with commas between them, or `auto`. Blank leaves it to each provider. */
  searchLanguage: v.optional(v.string(), ''),
  searchRegion: v.optional(v.pipe(v.string(), v.regex(/^(auto|[A-Z]{2}|)$/)), ''),
  /** Blank leaves each engine its own level. */
  safeSearch: v.optional(v.picklist(['', ...SAFE_LEVELS]), ''),
  /** `auto` is the page until Sheaf is the default, so that what is typed reaches Sheaf either way. */
  newTabFocus: v.optional(v.picklist(['auto', 'page', 'address-bar']), OLD_GENERAL.newTabFocus),
  openInNewTab: v.optional(v.boolean(), false),
  /** The popup's one engine. Blank means all. */
  popupEngine: v.optional(v.string(), ''),
  /** What is typed may be sent to the suggestion provider. */
  suggestions: v.optional(v.boolean(), false),
  suggester: v.optional(v.string(), 'duckduckgo-suggestions'),
  keepRecentSearches: v.optional(v.boolean(), false),
  /** Whether clicks tune the ranking. */
  learning: v.optional(v.picklist(['ask', 'on', 'off']), OLD_GENERAL.learning),
  /** Connections to the engines are opened while the user types. */
  connectAhead: v.optional(v.boolean(), true),
  answers: v.optional(v.boolean(), true),
  entityCard: v.optional(v.boolean(), true),
  discussionsCard: v.optional(v.boolean(), true),
  videosCard: v.optional(v.boolean(), true),
  newsCard: v.optional(v.boolean(), true),
  placesCard: v.optional(v.boolean(), true),
  /** Prices and ratings on rows. */
  ratings: v.optional(v.boolean(), true),
  currencyAnswer: providerChoice,
  weatherAnswer: providerChoice,
  definitionAnswer: providerChoice,
  /** `auto` shows it only while a plugin adds to it. */
  statusLine: v.optional(v.picklist(['auto', 'off', 'simple', 'detailed']), OLD_GENERAL.statusLine),
  /** The first-run choices were made or put aside. */
  welcomed: v.optional(v.boolean(), false),
});
export type General = v.InferOutput<typeof generalSchema>;

export const generalStore = defineStore({
  key: 'general',
  schema: generalSchema,
  fresh: { newTabFocus: 'auto', learning: 'on', statusLine: 'auto' },
});

export async function saveGeneral(changes: Partial<General>): Promise<void> {
  await generalStore.update((general) => ({ ...general, ...changes }));
}

export function interfaceLanguage(general: General, browserLanguage = navigator.language): InterfaceLanguage {
  if (general.interfaceLanguage !== 'auto') return general.interfaceLanguage;
  if (!/^zh\b/i.test(browserLanguage)) return 'en';
  return /^zh-(hant|tw|hk|mo)\b/i.test(browserLanguage) ? 'zh-TW' : 'zh';
}

type ProviderChoice = General['currencyAnswer'];

/** The general setting that says whether an answer's provider may be asked. */
export const choiceName = (id: string) => `${id}Answer` as 'currencyAnswer' | 'weatherAnswer' | 'definitionAnswer';

export const saveProviderChoice = (id: string, choice: ProviderChoice) => saveGeneral({ [choiceName(id)]: choice });
