import * as v from 'valibot';
import { MEMORY_ENGINE } from '../contract/memory';
import { isWithinDomain } from '../urls/hosts';
import { typedHost } from '../urls/site-name';
import { choicesStore } from './engine-choices';
import { defineStore } from './storage/store';
import { transact } from './storage/transaction';

export const excludedSites = v.array(v.pipe(v.string(), v.transform(typedHost), v.string('That is not a host name.')));

export const memoryStore = defineStore({
  key: 'memory',
  // With a part missing, an excluded site could be kept.
  mayLose: 'nothing',
  schema: v.looseObject({
    keepsResults: v.optional(v.boolean(), false),
    /** It counts only together with `keepsResults`. */
    keepsText: v.optional(v.boolean(), false),
    /** There may be a database. Until then, nothing opens one. */
    isInUse: v.optional(v.boolean(), false),
    /** Each stands for a domain and all below it. */
    excluded: v.optional(excludedSites, []),
    capMegabytes: v.optional(v.pipe(v.number(), v.minValue(1)), 1000),
  }),
});
export type MemorySettings = typeof memoryStore.defaults;

export const isExcluded = ({ excluded }: MemorySettings, host: string) =>
  excluded.some((site) => isWithinDomain(host.replace(/\.$/, ''), site));

/** The engine follows: it is switched on when memory comes into use, and off when all is erased. */
export const saveMemorySettings = (change: Partial<MemorySettings>) =>
  transact(async ({ read, write }) => {
    const before = await read(memoryStore);
    const after = { ...before, ...change };
    after.isInUse ||= after.keepsResults;
    after.keepsText &&= after.keepsResults;
    write(memoryStore, after);
    if (after.isInUse === before.isInUse) return;
    const choices = await read(choicesStore);
    write(choicesStore, { ...choices, [MEMORY_ENGINE]: { ...choices[MEMORY_ENGINE], enabled: after.isInUse } });
  });
