import * as v from 'valibot';
import { type EngineInfo, SAFE_LEVELS, type SafeLevel } from '../contract/engine';
import { DEFAULT_TIMEOUT_MS } from '../contract/limits';
import { defineStore } from './storage/store';

export const WEIGHT_RANGE = { min: 0.1, max: 10 };
export const TIMEOUT_RANGE_MS = { min: 100, max: 600_000 };

const within = ({ min, max }: { min: number; max: number }) => v.pipe(v.number(), v.minValue(min), v.maxValue(max));

export const fieldValuesSchema = v.record(v.string(), v.union([v.string(), v.array(v.string())]));

/** Only what the user changed is stored, so a new engine or a new default needs no migration. */
const choicesSchema = v.looseObject({
  enabled: v.optional(v.boolean()),
  /** While it is off, it may join a search in which too few engines give rows. */
  reserve: v.optional(v.boolean()),
  weight: v.optional(within(WEIGHT_RANGE)),
  timeoutMs: v.optional(within(TIMEOUT_RANGE_MS)),
  transport: v.optional(v.string()),
  safe: v.optional(v.picklist(SAFE_LEVELS)),
  /** It may use the browser's own cookies. */
  useCookies: v.optional(v.boolean()),
  /** The hosts that get them. Left out: all of its own. */
  cookieSites: v.optional(v.array(v.string())),
  /** Hosts that the user allowed beyond the declared ones. */
  extraHosts: v.optional(v.array(v.string())),
  /** Its declared settings, without the secret ones. */
  values: v.optional(fieldValuesSchema),
});
export type Choices = v.InferOutput<typeof choicesSchema>;

/** By the id of an engine, a transport or a suggestion provider. */
export const choicesStore = defineStore({ key: 'engines', schema: v.record(v.string(), choicesSchema) });

export async function saveChoices(id: string, changes: Choices): Promise<void> {
  await choicesStore.update((all) => ({ ...all, [id]: { ...all[id], ...changes } }));
}

/** The hosts to which an engine that may contact `hosts` sends the browser's cookies. */
export function cookieSitesOf(choices: Choices | undefined, hosts: readonly string[]): readonly string[] {
  return choices?.useCookies ? (choices.cookieSites ?? hosts) : [];
}

/** Adds to the hosts that get the browser's cookies from this engine. */
export async function allowCookies(id: string, sites: readonly string[]): Promise<void> {
  await choicesStore.update((all) => {
    const { useCookies, cookieSites } = all[id] ?? {};
    if (useCookies && !cookieSites) return all;
    const granted = [...new Set([...cookieSitesOf(all[id], []), ...sites])];
    return { ...all, [id]: { ...all[id], useCookies: true, cookieSites: granted } };
  });
}

export async function saveReserves(ids: readonly string[], reserve: boolean): Promise<void> {
  await choicesStore.update((all) => ({
    ...all,
    ...Object.fromEntries(ids.map((id) => [id, { ...all[id], reserve }])),
  }));
}

export interface EngineOptions {
  enabled: boolean;
  weight: number;
  timeoutMs: number;
  transport: string;
  safe: SafeLevel;
  useCookies: boolean;
}

/** The user's choices over the engine's defaults. */
export function engineOptions(engine: EngineInfo, choices: Choices = {}): EngineOptions {
  return {
    enabled: choices.enabled ?? engine.onByDefault,
    weight: choices.weight ?? engine.weight,
    timeoutMs: choices.timeoutMs ?? engine.timeoutMs ?? DEFAULT_TIMEOUT_MS,
    transport: choices.transport ?? engine.transport ?? 'fetch',
    safe: choices.safe ?? engine.safe ?? 'off',
    useCookies: choices.useCookies ?? false,
  };
}
