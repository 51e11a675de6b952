import type { HttpRequest } from '../../contract/http';

type Parameters = Record<string, string | number | false | undefined>;

/** For a query string or a form. What is `undefined` or `false` is left out. */
function encodeParameters(parameters: Parameters): string {
  const given = Object.entries(parameters).filter(([, value]) => value !== undefined && value !== false);
  return new URLSearchParams(given.map(([name, value]) => [name, String(value)])).toString();
}

export function address(base: string, parameters: Parameters): string {
  return `${base}?${encodeParameters(parameters)}`;
}

/** Posts a form as the provider's own page would. Some refuse any other origin. */
export function formPost(url: string, form: Parameters): HttpRequest {
  return {
    url,
    kind: 'form',
    method: 'POST',
    body: encodeParameters(form),
    pageUrl: address(url, form),
    headers: { 'content-type': 'application/x-www-form-urlencoded' },
  };
}

/** How Bing and DuckDuckGo spell the values of their picture filters. */
export const capitalised = (word: string) => word.charAt(0).toUpperCase() + word.slice(1);
