let translations: Record<string, string> = {};

export function setTranslations(table: Record<string, string>): void {
  translations = table;
}

/** The English text is its own key. `{name}` in it is filled from `values`. */
export function t(english: string, values: Record<string, string | number> = {}): string {
  const text = Object.hasOwn(translations, english) ? (translations[english] ?? english) : english;
  return text.replace(/\{(\w+)\}/g, (placeholder, name: string) => String(values[name] ?? placeholder));
}

/** Marks text that is declared before the language is known, and passed to `t` when it is shown. */
export function later(english: string): string {
  return english;
}
