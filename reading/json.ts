import * as v from 'valibot';
import type { HttpResponse } from '../contract/http';
import { EngineError } from '../contract/outcome';
import { webUrl } from '../urls/hosts';
import { htmlToText } from './html';
import { checkCommonWalls, checkStatus, unknownLayout } from './status';

export type Schema<Data> = v.GenericSchema<unknown, Data>;

/** Nothing where the text is not JSON. */
export function parseJson(text: string | undefined): unknown {
  try {
    return JSON.parse(text ?? '');
  } catch {
    return undefined;
  }
}

/** Nothing where the data has another shape. */
export function shaped<Data>(schema: Schema<Data>, data: unknown): Data | undefined {
  const parsed = v.safeParse(schema, data);
  return parsed.success ? parsed.output : undefined;
}

/** A successful answer's JSON, in the expected shape. `failureIn` knows the provider's own way of reporting errors. */
export function readJson<Data>(
  response: HttpResponse,
  schema: Schema<Data>,
  failureIn?: (data: unknown, response: HttpResponse) => EngineError | undefined,
): Data {
  const data = parseJson(response.text);
  if (data === undefined) checkCommonWalls(response);
  const failure = failureIn?.(data, response);
  if (failure) throw failure;
  checkStatus(response);
  if (data === undefined) {
    const isCutOff = /^\s*[[{]/.test(response.text);
    throw new EngineError('failed', isCutOff ? 'The answer was damaged or cut off.' : 'The answer was not JSON.');
  }
  const read = shaped(schema, data);
  if (read === undefined) throw unknownLayout();
  return read;
}

/** A field that a row can do without: missing, `null` or of another type, it is left out. */
export function maybe<Data>(schema: Schema<Data>) {
  return v.fallback(v.optional(schema), undefined);
}

/** A list of rows, without the odd one that lacks a field. If none can be read, the layout has changed. */
export function rowsOf<Row>(row: Schema<Row>): Schema<Row[]> {
  return v.pipe(
    v.array(maybe(row)),
    v.check((rows) => rows.length === 0 || rows.some((one) => one !== undefined)),
    v.transform((rows) => rows.filter((one) => one !== undefined)),
  );
}

export const link = v.pipe(
  v.string(),
  v.check((address) => webUrl(address) !== undefined),
);
/** A row's link, which is a path on the provider's own site once that hides its links. */
export const linkOn = (site: string) =>
  v.pipe(
    v.string(),
    v.transform((address) => (address.startsWith('/') ? (webUrl(address, site)?.href ?? '') : address)),
    v.check((address) => webUrl(address) !== undefined),
  );
// Wrapped, as naming `htmlToText` here would load the HTML parser with this file.
const toText = v.transform((html: string) => htmlToText(html));
export const markup = v.pipe(v.string(), toText);
/** Text that at most marks the query's words, and is not always escaped: the `<T>` of `Vec<T>` is kept. */
export const markedText = v.pipe(
  v.string(),
  v.transform((text) => htmlToText(text.replace(/<\/?(b|strong)>/g, '').replaceAll('<', '&lt;'))),
);
export const maybeLink = maybe(link);
export const maybeString = maybe(v.string());
export const maybeNumber = maybe(v.number());
export const textOrBlank = v.fallback(v.string(), '');
export const markupOrBlank = v.pipe(textOrBlank, toText);

/** Data in one shape, given in another. */
export function mapped<From, To>(schema: Schema<From>, change: (data: From) => To): Schema<To> {
  return v.pipe(schema, v.transform(change));
}
