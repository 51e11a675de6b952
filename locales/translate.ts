const PLACEHOLDER = /\{(\w+)\}/g;
const fixedLength = (key: string) => key.replace(PLACEHOLDER, '').length;

let translations = new Map<string, string>();

export function setTranslations(table: Record<string, string>): void {
  // Longest first, so that a message meets its own key before a looser one.
  translations = new Map(Object.entries(table).sort(([a], [b]) => fixedLength(b) - fixedLength(a)));
}

function fill(text: string, values: Record<string, string | number>): string {
  return text.replace(PLACEHOLDER, (placeholder, name: string) => String(values[name] ?? placeholder));
}

const translateWhole = (text: string) => translations.get(text) ?? text;

/** A message from the background arrives with its values filled in, so it is matched against the keys. */
function translateFilled(message: string): string | undefined {
  for (const [key, translation] of translations) {
    // Only whole sentences: a short key such as "{count} results" would match too much.
    if (!key.includes('{') || !key.endsWith('.')) continue;
    const pattern = key.replace(/[.*+?^$()|[\]\\]/g, '\\$&').replace(PLACEHOLDER, '(?<$1>.+?)');
    const values = new RegExp(`^${pattern}$`).exec(message)?.groups;
    if (values) return translation.replace(PLACEHOLDER, (_, name: string) => translateWhole(values[name] ?? ''));
  }
  return undefined;
}

/** The English text is its own key. `{name}` in it is filled from `values`. */
export function t(english: string, values?: Record<string, string | number>): string {
  const translation = translations.get(english);
  if (values) return fill(translation ?? english, values);
  return translation ?? translateFilled(english) ?? english;
}

/** Marks text that is declared before the language is known, and passed to `t` when it is shown. */
export function later(english: string): string {
  return english;
}
