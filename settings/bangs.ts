import * as v from 'valibot';
import { changedAt, uid, withRecords } from './records/record-store';
import { defineStore } from './storage/store';

const bang = v.pipe(v.string(), v.regex(/^[^\s!]+$/, 'A bang is one word, with no space and no "!".'), v.toLowerCase());

const words = v.optional(v.array(v.string()));
const text = v.optional(v.string());

const common = { bang, name: v.string(), uid, changedAt };

const bangsSchema = v.looseObject({
  /** `%s` in the address stands for the query. */
  redirects: v.optional(
    v.array(
      v.looseObject({
        ...common,
        url: v.pipe(v.string(), v.regex(/^https?:\/\/\S+$/i, 'The address must start with http:// or https://.')),
      }),
    ),
    [],
  ),
  groups: v.optional(v.array(v.looseObject({ ...common, engines: v.array(v.string()) })), []),
  lenses: v.optional(
    v.array(
      v.looseObject({
        ...common,
        keep: words,
        leaveOut: words,
        engines: words,
        filetype: text,
        time: text,
        lang: text,
      }),
    ),
  ),
});
export type UserBangs = v.InferOutput<typeof bangsSchema>;

const wordOf = (own: { bang: string }) => `!${own.bang}`;
const ownBang = { key: 'bang', firstUid: wordOf, likeness: wordOf } as const;

/** The user's own bangs and lenses. They win over an engine's or a type's. */
export const bangsStore = withRecords(defineStore({ key: 'bangs', schema: bangsSchema }), {
  redirects: ownBang,
  groups: ownBang,
  lenses: ownBang,
});
