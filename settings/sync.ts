import * as v from 'valibot';
import type { Change } from '../contract/import-change';
import type { Phrase } from '../contract/phrase';
import type { Waiting } from '../contract/sync';
import { defineStore } from './storage/store';
import { isRecord } from './tidy';

export const syncStore = defineStore({
  key: 'sync',
  mayLose: 'nothing',
  schema: v.looseObject({
    browser: v.optional(v.boolean(), false),
    webdav: v.optional(v.looseObject({ address: v.string(), user: v.string(), withSecrets: v.boolean() })),
    /** Names this device's files on the server, and salts their key. It says nothing about the device. */
    device: v.optional(v.string()),
  }),
});
export type SyncSettings = v.InferOutput<typeof syncStore.schema>;

export const routesOf = (settings: SyncSettings) => (['webdav', 'browser'] as const).filter((route) => settings[route]);

/** Apart from the settings, so that no page has to read them. */
export const syncLoginStore = defineStore({
  key: 'sync-login',
  mayLose: 'nothing',
  schema: v.object({ password: v.optional(v.string(), ''), passphrase: v.optional(v.string(), '') }),
});

const written = <Value>() => v.custom<Value>(isRecord);

const outcomeSchema = v.object({
  succeededAt: v.optional(v.number()),
  failure: v.optional(written<Phrase>()),
  /** The server refused the login. More tries could get the user locked out, so only the user starts the next. */
  isPaused: v.optional(v.boolean()),
  notices: v.optional(v.array(written<Phrase>()), []),
});

const undoSchema = v.object({
  at: v.number(),
  route: v.picklist(['webdav', 'browser']),
  changes: v.array(written<Change>()),
});

export const syncStatusStore = defineStore({
  key: 'sync-status',
  mayLose: 'everything',
  schema: v.object({
    webdav: v.optional(outcomeSchema),
    browser: v.optional(outcomeSchema),
    waiting: v.optional(v.array(written<Waiting>()), []),
    /** The names of the plugins that wait for their review. */
    plugins: v.optional(v.array(v.string()), []),
    /** What can be undone: turning sync on, and the latest round that replaced or removed something here. */
    join: v.optional(undoSchema),
    round: v.optional(undoSchema),
  }),
});
export type SyncStatus = v.InferOutput<typeof syncStatusStore.schema>;
export type Undoable = 'join' | 'round';
