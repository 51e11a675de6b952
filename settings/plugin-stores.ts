import * as v from 'valibot';
import { defineStore } from './storage/store';

/** The Degoog stores that the user added, by address. None is contacted until it is opened. */
export const pluginStoresStore = defineStore({
  key: 'plugin-stores',
  schema: v.looseObject({
    addresses: v.optional(
      v.array(v.pipe(v.string(), v.regex(/^https:\/\/(github\.com|codeberg\.org)\/[\w.-]+\/[\w.-]+$/))),
      [],
    ),
  }),
});
