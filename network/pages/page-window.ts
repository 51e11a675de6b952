import type { HostScope } from '../host-guard';
import type { PageCommand, PageReply } from './page-command';

/** Where a rendered page lives: an offscreen frame or a background tab. */
export interface PageWindow {
  /** The conditions that confine a header rule to this window's documents. */
  ruleScope: { tabIds: number[]; resourceTypes: ('main_frame' | 'sub_frame')[] };
  navigate(url: string): Promise<void>;
  /** Resolves to nothing between two documents. Rejects once the page failed to load or was closed. */
  run(command: PageCommand): Promise<PageReply | undefined>;
  close(): Promise<void>;
}

/** The domains for a rule's condition, or nothing where any host is allowed. */
export function ruleDomains({ hosts }: HostScope): string[] | undefined {
  return hosts.includes('*') ? undefined : hosts.map((host) => host.replace(/^\*\./, ''));
}
