import { setTranslations } from './translate';

/** The tables lie in `public/locales/`, so that English costs nothing and the worker can read them too. */
export async function loadLanguage(language: string): Promise<void> {
  setTranslations(language === 'en' ? {} : await (await fetch(`/locales/${language}.json`)).json());
}
