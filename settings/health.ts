import * as v from 'valibot';
import { defineStore } from './storage/store';

const MOST_RUNS = 20;
const MOST_ENGINES = 200;

const runSchema = v.object({
  /** Milliseconds since 1970, to the minute. */
  at: v.number(),
  outcome: v.picklist([
    'results',
    'recovered',
    'empty',
    'blocked',
    'decoy',
    'changed',
    'timeout',
    'failed',
    'setup',
    'skipped',
  ]),
  ms: v.number(),
});
export type Run = v.InferOutput<typeof runSchema>;
export type HealthRecord = Record<string, Run[]>;

/** Each engine's last runs, oldest first, by id. It holds no query. */
export const healthStore = defineStore({
  key: 'health',
  schema: v.record(v.string(), v.array(runSchema)),
  mayLose: 'everything',
});

/** The oldest runs make room, and so do the engines that have gone unused the longest. */
export function withRuns(record: HealthRecord, added: { id: string; run: Run }[]): HealthRecord {
  const runs = new Map(Object.entries(record));
  for (const { id, run } of added) runs.set(id, [...(runs.get(id) ?? []), run].slice(-MOST_RUNS));
  const latestFirst = [...runs].sort(([, a], [, b]) => (b.at(-1)?.at ?? 0) - (a.at(-1)?.at ?? 0));
  return Object.fromEntries(latestFirst.slice(0, MOST_ENGINES));
}
