/** What `tidy` reads of a Valibot schema. */
interface Shape {
  type: string;
  entries?: Record<string, Shape>;
  wrapped?: Shape;
  item?: Shape;
  value?: Shape;
  options?: readonly unknown[];
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The word of `known` that this is, but for letter case and spaces. Else the text itself. */
export function knownWord(text: string, known: readonly unknown[]): string {
  const wanted = text.trim().toLowerCase();
  return String(known.find((word) => String(word).toLowerCase() === wanted) ?? text);
}

/** Undoes what editing by hand does to a value: stray spaces, and another letter case in a name or a choice. */
export function tidy(shape: Shape | undefined, value: unknown): unknown {
  if (shape?.wrapped) return tidy(shape.wrapped, value);
  if (!shape) return value;
  if (typeof value === 'string')
    return shape.type === 'picklist' ? knownWord(value, shape.options ?? []) : value.trim() || value;
  if (Array.isArray(value)) return value.map((item) => tidy(shape.item, item));
  if (!isRecord(value)) return value;
  const entries = new Map(Object.entries(shape.entries ?? {}));
  return Object.fromEntries(
    Object.entries(value).map(([written, inner]) => {
      const key = knownWord(written.trim(), [...entries.keys()]);
      return [key, tidy(entries.get(key) ?? shape.value, inner)];
    }),
  );
}
