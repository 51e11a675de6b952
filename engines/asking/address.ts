type Parameters = Record<string, string | number | false | undefined>;

/** For a query string or a form. What is `undefined` or `false` is left out. */
export function encodeParameters(parameters: Parameters): string {
  const given = Object.entries(parameters).filter(([, value]) => value !== undefined && value !== false);
  return new URLSearchParams(given.map(([name, value]) => [name, String(value)])).toString();
}

export function address(base: string, parameters: Parameters): string {
  return `${base}?${encodeParameters(parameters)}`;
}
