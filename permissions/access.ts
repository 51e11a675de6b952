import browser from 'webextension-polyfill';
import type { BrowserSource } from '../contract/engine';
import { originPatterns } from '../urls/hosts';

export interface Access {
  hosts: readonly string[];
  sources?: readonly BrowserSource[];
}

const toPermissions = ({ hosts, sources = [] }: Access) => ({
  origins: originPatterns(hosts),
  permissions: [...sources],
});

export function hasAccess(access: Access): Promise<boolean> {
  return browser.permissions.contains(toPermissions(access));
}

/** Call it before any `await` in a click's handler: browsers prompt only during the gesture. */
export function requestAccess(access: Access): Promise<boolean> {
  return browser.permissions.request(toPermissions(access));
}

/** Calls back when the browser grants or takes away a permission. Returns the function that stops it. */
export function watchAccess(onChange: () => void): () => void {
  const events = [browser.permissions.onAdded, browser.permissions.onRemoved];
  for (const event of events) event.addListener(onChange);
  return () => {
    for (const event of events) event.removeListener(onChange);
  };
}
