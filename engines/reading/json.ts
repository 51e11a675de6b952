import * as v from 'valibot';
import type { HttpResponse } from '../contract/http';
import { EngineError } from '../contract/outcome';
import { checkStatus, unknownLayout } from './status';

/** A successful answer's JSON, in the expected shape. */
export function readJson<Data>(response: HttpResponse, schema: v.GenericSchema<unknown, Data>): Data {
  checkStatus(response);
  let data: unknown;
  try {
    data = JSON.parse(response.text);
  } catch {
    const isCutOff = /^\s*[[{]/.test(response.text);
    throw new EngineError('failed', isCutOff ? 'The answer was damaged or cut off.' : 'The answer was not JSON.');
  }
  const parsed = v.safeParse(schema, data);
  if (!parsed.success) throw unknownLayout();
  return parsed.output;
}

/** A list of rows, without the odd one that lacks a field. If none can be read, the layout has changed. */
export function rowsOf<Row>(row: v.GenericSchema<unknown, Row>): v.GenericSchema<unknown, Row[]> {
  return v.pipe(
    v.array(v.fallback(v.optional(row), undefined)),
    v.check((rows) => rows.length === 0 || rows.some((one) => one !== undefined)),
    v.transform((rows) => rows.filter((one) => one !== undefined)),
  );
}
