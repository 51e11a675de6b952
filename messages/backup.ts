import type { Candidate } from '../plugins/types';
import { defineCall } from './call';

/** By key, as they lie in storage. */
export type StoredItems = Record<string, { version: number; data: unknown }>;

/** Resolves to the file's text. */
export const exportBackup = defineCall<{ withSecrets: boolean }, string>('exportBackup');

/** All or nothing. Resolves to what the stores held before, for `undoImport`. */
export const importBackup = defineCall<{ stores: StoredItems; plugins: Candidate[] }, StoredItems>('importBackup');

export const undoImport = defineCall<StoredItems>('undoImport');
