import * as v from 'valibot';
import type { EngineInfo } from '../contract/engine';
import type { Choices } from './engine-choices';
import { defineStore } from './storage/store';

const companionSchema = v.looseObject({
  on: v.optional(v.boolean(), false),
  /** `sheaf search` and `sheaf mcp` may search with this browser. */
  allowSearches: v.optional(v.boolean(), false),
  /** `sheaf read` and `web-fetch` may use this browser's proxies. */
  allowReading: v.optional(v.boolean(), false),
  allowFolders: v.optional(v.boolean(), false),
  /** The one engine that MCP uses. Blank means all. */
  mcpEngine: v.optional(v.string(), ''),
  /** The personal engines that callers may use. */
  sharedEngines: v.optional(v.array(v.string()), []),
  /** Tells this browser from the user's others, in the command's notes of which have proxies. */
  profileId: v.optional(v.string()),
});
export type CompanionSettings = v.InferOutput<typeof companionSchema>;

export const companionStore = defineStore({ key: 'companion', schema: companionSchema });

export async function saveCompanion(changes: Partial<CompanionSettings>): Promise<void> {
  await companionStore.update((settings) => ({ ...settings, ...changes }));
}

/** It reads the browser's own data, or searches as the signed-in user. */
export function isPersonal(engine: EngineInfo, choices: Choices | undefined): boolean {
  return engine.source !== undefined || choices?.useCookies === true;
}

/** The approved hosts of folder plugins, by path. They outlast a file that is away for a while. */
export const folderApprovalsStore = defineStore({
  key: 'folder-approvals',
  schema: v.record(v.string(), v.array(v.string())),
});
