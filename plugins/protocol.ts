import type { EngineRequest } from '../contract/engine';
import type { FieldValues } from '../contract/fields';
import type { HttpRequest, HttpResponse, PageSnapshot } from '../contract/http';
import { phrase } from '../contract/phrase';
import type { PluginProgram } from '../contract/plugin';
import type { SlotResult } from '../contract/plugin-api';

/** Enough for a result list and one request for each row, and far short of a flood. */
export const MOST_REQUESTS_PER_RUN = 50;
export const FLOOD_MESSAGE = phrase('It made more than the limit of {limit} requests in one run, and was stopped.', {
  limit: MOST_REQUESTS_PER_RUN,
});

/** Packaged scripts that a plugin's worker loads only if it needs them. */
export const LIBRARIES = ['cheerio', 'dom', 'compiler'] as const;
export type LibraryName = (typeof LIBRARIES)[number];

export type WireRequest = Pick<HttpRequest, 'url' | 'method' | 'headers' | 'body' | 'redirect'>;
export type WireResponse = Omit<HttpResponse, 'text'>;

export type PageAction =
  | { kind: 'goto'; url: string; settle: boolean; userAgent?: string }
  | { kind: 'wait'; selector: string; timeoutMs: number }
  | { kind: 'type'; selector: string; text: string }
  | { kind: 'click'; selector: string }
  | { kind: 'read' };

export type Task =
  | { kind: 'search'; request: Omit<EngineRequest, 'settings'> }
  | { kind: 'carry'; request: WireRequest; engineId: string; proxyUrl?: string }
  | { kind: 'suggest'; query: string; lang?: string }
  | { kind: 'status'; context: unknown }
  | { kind: 'answer'; query: string; page: number; results?: SlotResult[] }
  | { kind: 'serve'; request: WireRequest; asModule?: boolean }
  | { kind: 'describe' };

export interface Compiled {
  modules: PluginProgram['modules'];
  /** The hosts that its source names. */
  hosts: string[];
  /** The schemes of the links to other programs that it names. */
  schemes: string[];
}

/** What the background asks of a plugin's worker. The plugin can forge any answer, so those are `unknown`. */
export interface WorkerCalls {
  /** Asked before any of the plugin's code has run, so this answer can be trusted. */
  compile(source: { entry: string; files: Record<string, string> }): Compiled;
  start(setup: { program: PluginProgram; language: string; sendsConsole: boolean }): void;
  describe(nothing: null): unknown;
  run(call: { run: number; part: number; saved: FieldValues; task: Task }): unknown;
  abort(run: number): void;
  ping(nothing: null): void;
}

/** What a worker may ask of the background. All but a library and the console belong to one run. */
export interface HostCalls {
  library(name: LibraryName): Blob;
  log(line: string): void;
  fetch(call: { run: number; id: number; request: WireRequest }): WireResponse;
  cancel(call: { run: number; id: number }): void;
  page(call: { run: number; action: PageAction }): PageSnapshot | boolean;
  emit(call: { run: number; rows: unknown }): void;
}

/** What the background asks of the sandboxed frame, which runs no plugin code itself. */
export interface SandboxCalls {
  /** Says how the frame falls short of a sandbox, if it does. */
  findBreach(nothing: null): string | undefined;
  /** Starts a worker that answers on the port. */
  spawn(worker: { id: number; script: Blob; port: MessagePort }): void;
  terminate(id: number): void;
  ping(nothing: null): void;
}
