import * as v from 'valibot';
import { defineStore } from './store';

const bang = v.pipe(v.string(), v.regex(/^[^\s!]+$/, 'A bang is one word, with no space and no "!".'), v.toLowerCase());

const bangsSchema = v.looseObject({
  /** `%s` in the address stands for the query. */
  redirects: v.optional(
    v.array(
      v.looseObject({
        bang,
        name: v.string(),
        url: v.pipe(v.string(), v.regex(/^https?:\/\/\S+$/i, 'The address must start with http:// or https://.')),
      }),
    ),
    [],
  ),
  groups: v.optional(v.array(v.looseObject({ bang, name: v.string(), engines: v.array(v.string()) })), []),
});
export type UserBangs = v.InferOutput<typeof bangsSchema>;

/** The user's own bangs. They win over an engine's or a type's. */
export const bangsStore = defineStore({ key: 'bangs', schema: bangsSchema });
