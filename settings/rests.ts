import * as v from 'valibot';
import { defineStore } from './storage/store';

const restSchema = v.looseObject({
  until: v.number(),
  firmUntil: v.number(),
  strikes: v.number(),
  way: v.string(),
  message: v.string(),
});

/** The engines that are resting after a block, by id. It holds no query. */
export const restsStore = defineStore({
  key: 'rests',
  schema: v.record(v.string(), restSchema),
  mayLose: 'everything',
});
