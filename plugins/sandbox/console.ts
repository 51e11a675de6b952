import { reportOf } from './errors';
import type { Host } from './libraries';

const MOST_LINES = 200;

function show(value: unknown): string {
  if (value instanceof Error) return reportOf(value).message;
  try {
    return typeof value === 'object' ? JSON.stringify(value) : String(value);
  } catch {
    return String(value);
  }
}

/** For the editor's trial. */
export function sendConsole(host: Host): void {
  let lines = 0;
  const send = (prefix: string, values: unknown[]) => {
    if (++lines <= MOST_LINES) void host.call('log', (prefix + values.map(show).join(' ')).slice(0, 2000));
  };
  for (const level of ['log', 'info', 'debug', 'warn', 'error'] as const) {
    console[level] = (...values) => send(level === 'warn' || level === 'error' ? `${level}: ` : '', values);
  }
  addEventListener('unhandledrejection', ({ reason }) => send('error: ', [reason]));
}
