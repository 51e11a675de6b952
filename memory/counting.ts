import { foldBytes } from './fold-bytes';

const ANY = '?'.charCodeAt(0);
/** So many of a character's last bits go into a key. */
const KEY_BITS = 6;
const KEYS_PER_UNIT = 1 << KEY_BITS;

const keyOf = (first = 0, second = 0) => ((first & (KEYS_PER_UNIT - 1)) << KEY_BITS) | (second & (KEYS_PER_UNIT - 1));

interface Form {
  units: number[];
  /** Which of the sought things it is a form of. */
  index: number;
  /** Another form with the same key. */
  next: Form | undefined;
}

function standsAt(folded: Uint16Array, start: number, { units }: Form): boolean {
  if (start + units.length > folded.length) return false;
  for (let at = 0; at < units.length; at++) if (units[at] !== folded[start + at] && units[at] !== ANY) return false;
  return true;
}

/**
 * Counts how often a text has each of the `sought` things, in any of its forms. A form is folded text, in which a `?`
 * after the first two characters stands for any one. Forms are filed by those two, so one pass finds them all.
 */
export function counterOf(sought: string[][]): (text: Uint8Array) => number[] {
  const filed = new Array<Form | undefined>(KEYS_PER_UNIT ** 2).fill(undefined);
  for (const [index, forms] of sought.entries())
    for (const form of forms) {
      const units = form.split('').map((unit) => unit.charCodeAt(0));
      // Anything may follow a form of one character.
      for (const second of units.length > 1 ? [units[1]] : Array(KEYS_PER_UNIT).keys()) {
        const key = keyOf(units[0], second);
        filed[key] = { units, index, next: filed[key] };
      }
    }
  return (text) => {
    const folded = foldBytes(text);
    const times = sought.map(() => 0);
    for (let at = 0; at < folded.length - 1; at++)
      for (let form = filed[keyOf(folded[at], folded[at + 1])]; form; form = form.next)
        if (standsAt(folded, at, form)) times[form.index] = (times[form.index] ?? 0) + 1;
    return times;
  };
}
