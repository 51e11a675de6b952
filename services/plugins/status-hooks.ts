import { hookOwnerId, type StatusItem } from '../../contract/plugin';
import type { runStatusHook } from '../../messages/plugins';
import { StuckError } from '../../plugins/host/plugin-worker';
import { readStatusItems } from '../../plugins/host/status-items';
import { pluginsStore } from '../../settings/plugins';
import type { WithContext } from '../connections';
import { runtime, withinTime } from './runtime';

/** Snow sets no time limit, but a hook that never answers must not hold the sandbox open. */
const HOOK_LIMIT_MS = 25_000;

const STUCK_BACKOFF_MS = 60_000;

/** By revision. A hook that loops would otherwise be started again at every tick, and keep a core busy. */
const backoffEnds = new Map<string, number>();

export async function runHook(
  { key, id, context }: Parameters<typeof runStatusHook>[0],
  withContext: WithContext,
): Promise<StatusItem[]> {
  const record = (await pluginsStore.get()).installed.find((known) => known.key === key && !known.off);
  if (!record || Date.now() < (backoffEnds.get(record.revision) ?? 0)) return [];
  const part = record.parts.findLastIndex((own) => own.kind === 'status-hook' && own.id === id);
  const owner = { id: hookOwnerId(record), name: record.name, hosts: record.hosts };
  const read = (answer: unknown) => readStatusItems(id, answer);
  try {
    return await withinTime(HOOK_LIMIT_MS, (limit) =>
      withContext(owner, limit, ({ fetch, signal }) =>
        runtime.run(record, { part, saved: {}, task: { kind: 'status', context }, services: { fetch, signal }, read }),
      ),
    );
  } catch (error) {
    if (error instanceof StuckError) backoffEnds.set(record.revision, Date.now() + STUCK_BACKOFF_MS);
    throw error;
  }
}
