import { Buffer } from 'buffer';
import * as path from 'pathe';

const NODE_MODULES = new Set(
  `assert async_hooks buffer bun child_process cluster console constants crypto dgram diagnostics_channel dns domain
  events fs http http2 https inspector module net os path perf_hooks process punycode querystring readline repl stream
  string_decoder timers tls tty url util v8 vm worker_threads zlib`.split(/\s+/),
);

/** Can be imported and taken apart, and throws once any part of it is called. */
function unavailable(name: string, working: object = {}): unknown {
  function refuse(): never {
    throw new Error(`${name} is not available to plugins in Sheaf.`);
  }
  const stub: unknown = new Proxy(refuse, {
    get(target, key) {
      if (Object.hasOwn(working, key)) return Reflect.get(working, key);
      if (key === '__esModule') return true;
      if (key === 'default') return stub;
      if (typeof key === 'symbol' || key === 'then' || key in target) return Reflect.get(target, key);
      return unavailable(`${name}.${key}`);
    },
  });
  return stub;
}

const randomBytes = (size: number) => Buffer.from(crypto.getRandomValues(new Uint8Array(size)));

/** The browser's own exists only in secure contexts, which a sandboxed worker is not. */
function randomUUID(): string {
  const digits = [...randomBytes(16).toString('hex')];
  digits[12] = '4';
  digits[16] = (8 + (Number.parseInt(digits[16] ?? '0', 16) % 4)).toString(16);
  return digits.join('').replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

const process = {
  env: {},
  argv: [],
  versions: {},
  platform: 'browser',
  cwd: () => '/',
  nextTick: (work: (...values: unknown[]) => void, ...values: unknown[]) => queueMicrotask(() => work(...values)),
};

const WORKING: Record<string, object> = {
  path: { ...path, posix: path },
  'path/posix': { ...path },
  buffer: { Buffer },
  process,
  crypto: {
    randomUUID,
    randomBytes,
    getRandomValues: (array: Uint8Array<ArrayBuffer>) => crypto.getRandomValues(array),
  },
  url: { URL, URLSearchParams, fileURLToPath: (url: string | URL) => decodeURI(new URL(url).pathname) },
};

export function nodeModule(specifier: string): unknown {
  const name = specifier.replace(/^node:/, '');
  if (name === specifier && !NODE_MODULES.has(name.replace(/[/:].*/, ''))) return undefined;
  return unavailable(`node:${name}`, WORKING[name]);
}

export function addNodeGlobals(): void {
  const setImmediate = (work: () => void) => setTimeout(work);
  Object.assign(globalThis, { Buffer, process, global: globalThis, setImmediate });
  if (!crypto.randomUUID) Object.assign(crypto, { randomUUID });
}
