import { format } from 'node:util';
import { cleanText } from '../articles/clean-text';

export { cleanText, plain } from '../articles/clean-text';
export { markdownText } from '../articles/markdown/escape';

/** JSON in which every text is clean. */
export const cleanJson = (value: unknown, indent?: number) =>
  JSON.stringify(value, (_, item) => (typeof item === 'string' ? cleanText(item) : item), indent);

export const printableJson = (value: unknown) => cleanJson(value, 2);

/** Whatever a command prints is cleaned here, so that none has to remember to. */
export function cleanConsole(): void {
  for (const method of ['log', 'error', 'warn'] as const) {
    const print = console[method];
    console[method] = (...parts) => print(cleanText(format(...parts)));
  }
}
