import browser from 'webextension-polyfill';

/** Calls back when the browser grants or takes away a permission. Returns the function that stops it. */
export function watchAccess(onChange: () => void): () => void {
  const events = [browser.permissions.onAdded, browser.permissions.onRemoved];
  for (const event of events) event.addListener(onChange);
  return () => {
    for (const event of events) event.removeListener(onChange);
  };
}
