import type { PluginPackage } from '../contract/plugin';
import type { Joining, JoinPreview, SyncRoute } from '../contract/sync';
import { defineCall } from './call';

/** Reads the other devices' copies, and changes nothing on either side. */
export const previewJoin = defineCall<Joining, JoinPreview>('previewJoin');

/** `accepted` has the tokens of the waiting changes that the user has seen and agreed to. */
export const joinSync = defineCall<Joining & { accepted: string[] }>('joinSync');

export const leaveSync = defineCall<SyncRoute>('leaveSync');

/** A failure is not thrown, but saved in the status. */
export const syncNow = defineCall('syncNow');

/** Takes the token of one waiting change. */
export const acceptWaiting = defineCall<string>('acceptWaiting');

export const getWaitingPlugins = defineCall<void, PluginPackage[]>('getWaitingPlugins');

export const undoSync = defineCall<'join' | 'round'>('undoSync');
