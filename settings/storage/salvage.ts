import * as v from 'valibot';

type Path = { input: unknown; key: unknown }[];

/** What a schema could read of some data. */
export interface Salvaged<Data> {
  data: Data;
  /** It holds a choice or a kind that this version does not know, which a newer one may have written. */
  hasUnknownChoice: boolean;
}

const isUnknownChoice = ({ type, input }: v.BaseIssue<unknown>) =>
  typeof input === 'string' && ['picklist', 'variant', 'literal'].includes(type);

/** Removes the innermost value on an issue's path that is really there. Says whether there was one. */
function drop(issue: v.BaseIssue<unknown>): boolean {
  const isThere = ({ input, key }: Path[number]) =>
    typeof input === 'object' && input !== null && Object.hasOwn(input, key as PropertyKey);
  const step = (issue.path as Path | undefined)?.findLast(isThere);
  if (!step) return false;
  if (Array.isArray(step.input)) step.input.splice(step.key as number, 1);
  else Reflect.deleteProperty(step.input as object, step.key as PropertyKey);
  return true;
}

/** Reads every part that fits the schema. Gives nothing if not even the top does. */
export function salvage<Data>(schema: v.GenericSchema<unknown, Data>, original: unknown): Salvaged<Data> | undefined {
  const sound = structuredClone(original);
  let hasUnknownChoice = false;
  for (;;) {
    const parsed = v.safeParse(schema, sound, { abortEarly: true });
    if (parsed.success) return { data: parsed.output, hasUnknownChoice };
    hasUnknownChoice ||= isUnknownChoice(parsed.issues[0]);
    if (!drop(parsed.issues[0])) return undefined;
  }
}
