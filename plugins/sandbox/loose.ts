/** An object of the plugin's making, of which nothing is known. */
export type Loose = Record<string, unknown>;

export function isLoose(value: unknown): value is Loose {
  return (typeof value === 'object' && value !== null) || typeof value === 'function';
}

export const textOf = (value: unknown) => (typeof value === 'string' && value.trim() ? value : undefined);

export function numberOf(value: unknown): number | undefined {
  const number = typeof value === 'number' ? value : Number(textOf(value));
  return Number.isFinite(number) ? number : undefined;
}

/** Calls a method, if there is one. */
export function invoke(owner: Loose, method: string, ...values: unknown[]): unknown {
  const work = owner[method];
  return typeof work === 'function' ? work.apply(owner, values) : undefined;
}

/** A copy that can cross a port: functions are left out, and a URL or a Date becomes its text. */
export function plainCopy(value: unknown): unknown {
  return JSON.parse(JSON.stringify(value) ?? 'null');
}
