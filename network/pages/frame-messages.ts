import type { PageCommand, PageReply } from './page-command';

export const FRAME_PORT = 'frame';
/** The page reader sends this to its parent, with the port that it takes commands on. */
export const READER_GREETING = 'sheaf-page-reader';

export type FrameOrder =
  { kind: 'navigate'; url: string; hosts: readonly string[] } | { kind: 'run'; id: number; command: PageCommand };

export type FrameNews =
  | { kind: 'reply'; id: number; reply?: PageReply }
  /** The frame was led to a host that is not allowed, and the browser did not follow. */
  | { kind: 'refused'; url: string }
  | { kind: 'unloadable' };
