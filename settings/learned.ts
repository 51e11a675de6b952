import * as v from 'valibot';
import { defineStore } from './storage/store';

const number = v.pipe(v.number(), v.finite());
const amount = v.pipe(number, v.minValue(0));

const learnedSchema = v.looseObject({
  habit: v.optional(v.array(amount), []),
  engines: v.optional(v.record(v.string(), v.looseObject({ surplus: number, variance: amount })), {}),
});

/** What `search/learn.ts` has made of the user's clicks, by type of search. It holds no query, address or time. */
export const learnedStore = defineStore({
  key: 'learned',
  schema: v.record(v.string(), learnedSchema),
  mayLose: 'everything',
});
