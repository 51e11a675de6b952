import * as v from 'valibot';
import { defineStore } from './storage/store';

const WEEK_MS = 7 * 24 * 60 * 60 * 1000;

/** The imports that can be undone, the latest last. What each changed is under a key of its own, as it can be large. */
export const importsStore = defineStore({
  key: 'imports',
  schema: v.looseObject({ done: v.optional(v.array(v.object({ id: v.string(), at: v.number() })), []) }),
});

export const canBeUndone = ({ at }: { at: number }) => Date.now() - at < WEEK_MS;
