export interface Locale {
  /** In lower case, such as `pt`. */
  language: string;
  /** In upper case: the one that the tag names, else the likeliest for the language. */
  region: string;
}

export function localeOf(tag: string | undefined): Locale | undefined {
  if (!tag) return undefined;
  try {
    const { language, region = 'US' } = new Intl.Locale(tag).maximize();
    return { language, region };
  } catch {
    return undefined;
  }
}

/** With no language chosen, the browser's own header stands. */
export function languageHeader(tag: string | undefined): Record<string, string> {
  const locale = localeOf(tag);
  return locale ? { 'accept-language': `${locale.language}-${locale.region},${locale.language};q=0.9` } : {};
}
