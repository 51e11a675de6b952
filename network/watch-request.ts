import browser from 'webextension-polyfill';

/** What `fetch` hides from its caller. */
export interface Sighting {
  status?: number;
  headers: [name: string, value: string][];
  /** The browser's code for a network error. */
  error?: string;
}

const watchers = new Map<string, (sighting: Sighting) => void>();

/** A fragment, which the server never sees, tells one of Sheaf's requests from all others. */
export const hopMark = (id: number) => `#sheaf-${id}`;
export const markOf = (url: string) => url.slice(url.lastIndexOf('#'));

/** Requests that no tab makes. */
export const BACKGROUND_REQUESTS: browser.WebRequest.RequestFilter = {
  urls: ['*://*/*'],
  types: ['xmlhttprequest'],
  tabId: -1,
};

function onHeaders({
  url,
  statusCode,
  responseHeaders = [],
}: browser.WebRequest.OnHeadersReceivedDetailsType): undefined {
  // Firefox joins repeated headers with line breaks.
  const headers = responseHeaders.flatMap(({ name, value = '' }) =>
    value.split('\n').map((line): [string, string] => [name.toLowerCase(), line]),
  );
  watchers.get(markOf(url))?.({ status: statusCode, headers });
}

function onError({ url, error }: browser.WebRequest.OnErrorOccurredDetailsType): void {
  watchers.get(markOf(url))?.({ headers: [], error });
}

/**
 * Watches the request whose address ends with this fragment. The listeners exist only while a request does, so that
 * the user's browsing never wakes the worker.
 */
export function watchRequest(mark: string): { sighting: Promise<Sighting>; stop(): void } {
  if (watchers.size === 0) {
    const extras = import.meta.env.FIREFOX ? [] : (['extraHeaders'] as const);
    browser.webRequest.onHeadersReceived.addListener(onHeaders, BACKGROUND_REQUESTS, ['responseHeaders', ...extras]);
    browser.webRequest.onErrorOccurred.addListener(onError, BACKGROUND_REQUESTS);
  }
  return {
    sighting: new Promise((resolve) => watchers.set(mark, resolve)),
    stop() {
      watchers.delete(mark);
      if (watchers.size > 0) return;
      browser.webRequest.onHeadersReceived.removeListener(onHeaders);
      browser.webRequest.onErrorOccurred.removeListener(onError);
    },
  };
}
