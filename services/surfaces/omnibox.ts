import delay from 'delay';
import browser from 'webextension-polyfill';
import type { Suggestion } from '../../contract/search';
import { t } from '../../locales/translate';
import { suggestedPage, suggestRemembered } from '../memory';
import { suggest, warmUp } from '../searching';
import { loadInterfaceLanguage } from '../worker';
import { connectForOmnibox, forgetConnections } from './omnibox-connections';
import { isInPrivateWindow, openAddress, openResults } from './open-results';

const DEBOUNCE_MS = 150;

/** Chromium reads a description as XML, and drops the whole list if one is not well formed. Firefox shows it as is. */
function omniboxText(text: string): string {
  const printable = text.toWellFormed().replace(/[\p{Cc}\uFFFE\uFFFF]/gu, ' ');
  if (import.meta.env.FIREFOX) return printable;
  return printable.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function toEntry({ text, label }: Suggestion): browser.Omnibox.SuggestResult {
  return { content: text, description: omniboxText(label ? `${text.trim()} – ${label}` : text) };
}

async function rememberedEntries(text: string): Promise<browser.Omnibox.SuggestResult[]> {
  const pages = (await isInPrivateWindow()) ? [] : await suggestRemembered(text).catch(() => []);
  return pages.map(({ text, label = '' }) => ({ content: text, description: omniboxText(label) }));
}

export function startOmnibox(): void {
  if (!browser.omnibox) return;
  let keystrokes = 0;

  browser.omnibox.onInputStarted.addListener(async () => {
    void warmUp();
    forgetConnections();
    await loadInterfaceLanguage();
    browser.omnibox.setDefaultSuggestion({ description: omniboxText(t('Search with Sheaf')) });
  });

  browser.omnibox.onInputChanged.addListener(async (text, show) => {
    const keystroke = ++keystrokes;
    // The search works without them.
    connectForOmnibox(text).catch(() => {});
    const local = await suggest({ text, online: false });
    // The browser takes one list for each keystroke, and completing a bang needs no provider.
    if (local[0]?.kind === 'bang') return show(local.map(toEntry));
    await delay(DEBOUNCE_MS);
    if (keystroke !== keystrokes) return;
    const [pages, suggestions] = await Promise.all([rememberedEntries(text), suggest({ text, online: true })]);
    if (keystroke === keystrokes) show([...pages, ...suggestions.map(toEntry)]);
  });

  browser.omnibox.onInputCancelled.addListener(() => void keystrokes++);

  browser.omnibox.onInputEntered.addListener((text, where) => {
    keystrokes++;
    const page = suggestedPage(text);
    void (page ? openAddress(page, where) : openResults(text, where));
  });
}
