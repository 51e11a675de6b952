import type { FramedAnswer, FrameRequest, FrameResponse } from '../contract/framed-answer';
import type { PluginAnswerer, PluginProblem } from '../contract/plugin';
import type { SlotResult } from '../contract/plugin-api';
import { defineCall } from './call';

/** `problem` may come with a value: a request that was refused, which the plugin did without. */
export interface Reply<Value> {
  value?: Value;
  problem?: PluginProblem;
}

/** The plugins that a search is put to: the one command that it names, or the slots and the commands whose phrase it has. */
export const listAnswerers = defineCall<{ query: string; isCommand: boolean; isPrivate: boolean }, PluginAnswerer[]>(
  'listAnswerers',
);
export const askPlugin = defineCall<
  { answerer: PluginAnswerer; page: number; results?: SlotResult[] },
  Reply<FramedAnswer>
>('askPlugin');
export const serveFrame = defineCall<{ answerer: PluginAnswerer; request: FrameRequest }, Reply<FrameResponse>>(
  'serveFrame',
);
