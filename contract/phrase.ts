/** A text that can still be translated: its English wording as the key, and what fills each `{name}` in that. */
export interface Phrase {
  key: string;
  /** A string is shown as it is, since it may be the user's or a provider's. A phrase is translated in its turn. */
  values?: Record<string, string | number | Phrase>;
}

/** A string is a key with nothing to fill in. */
export type Wording = string | Phrase;

/** Write the key as a literal, so that the tests can demand its translations. */
export function phrase(key: string, values?: Phrase['values']): Phrase {
  return values ? { key, values } : { key };
}

/** The finished text, with each key exchanged for what `translate` gives. */
export function spell(wording: Wording, translate: (key: string) => string): string {
  const { key, values }: Phrase = typeof wording === 'string' ? { key: wording } : wording;
  if (!values) return translate(key);
  return translate(key).replace(/\{(\w+)\}/g, (placeholder, name: string) => {
    const value = values[name] ?? placeholder;
    return typeof value === 'object' ? spell(value, translate) : String(value);
  });
}

export const inEnglish = (wording: Wording) => spell(wording, (key) => key);

/** Its `message` is English, for the terminal, reports and plugins. Pages translate its `phrase`. */
export class PhraseError extends Error {
  readonly phrase?: Phrase;

  constructor(wording: Wording) {
    super(inEnglish(wording));
    if (typeof wording !== 'string') this.phrase = wording;
  }
}

/** What was thrown, as a phrase. Any other error's message is its own key. */
export function phraseOf(error: unknown): Phrase {
  if (error instanceof PhraseError && error.phrase) return error.phrase;
  return { key: error instanceof Error ? error.message : String(error) };
}

/** An error as plain data, for a port or a store. */
export interface ErrorData {
  message: string;
  phrase?: Phrase;
}

export const wordingOf = ({ message = '', phrase }: Partial<ErrorData>): Wording => phrase ?? message;

export function toErrorData(error: unknown): ErrorData {
  const thrown = phraseOf(error);
  return thrown.values ? { message: inEnglish(thrown), phrase: thrown } : { message: thrown.key };
}

const MOST_DEPTH = 4;
const MOST_CHARACTERS = 1000;

function isPhrase(value: unknown, depth: number): value is Phrase {
  const { key, values = {} } = (value ?? {}) as Partial<Phrase>;
  if (depth > MOST_DEPTH || typeof key !== 'string' || key.length > MOST_CHARACTERS) return false;
  if (typeof values !== 'object' || values === null) return false;
  const parts = Object.values(values);
  const fits = (part: unknown) =>
    typeof part === 'string' ? part.length <= MOST_CHARACTERS : typeof part === 'number' || isPhrase(part, depth + 1);
  return parts.length <= 8 && parts.every(fits) && inEnglish(value as Phrase).length <= MOST_CHARACTERS;
}

/**
 * Checks a phrase that came beside a message, from a sandbox or a store. It is used only if it is small and its English
 * is that very message. Otherwise the message itself is shown.
 */
export function checkedWording(message: string, claimed: unknown): Wording {
  return isPhrase(claimed, 1) && inEnglish(claimed) === message ? claimed : message;
}
