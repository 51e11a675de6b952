import { signal } from '@preact/signals';
import browser from 'webextension-polyfill';
import type { Remembered } from '../../contract/memory';
import { isPrivateWindow } from '../../messages/platform';
import { memoryStore } from '../../settings/memory';
import { storeSignal } from '../stores';

// This file is all of memory that a results page loads while it is off.

export const memorySettings = storeSignal(memoryStore);

export { isPrivateWindow };

export const isMemoryInUse = () => !isPrivateWindow() && memorySettings.value?.isInUse === true;
export const isMemoryOn = () => !isPrivateWindow() && memorySettings.value?.keepsResults === true;

/** The rows on this page that were opened before, by their link. */
export const openedRows = signal<ReadonlyMap<string, Remembered>>(new Map());

/** A kept page is named by its number, so that the browser's history holds no word of it. */
export const memoryAddress = (view: 'trail' | 'collections' | number) => browser.runtime.getURL(`/memory.html#${view}`);
