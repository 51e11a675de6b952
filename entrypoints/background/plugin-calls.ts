import { EngineError } from '../../engines/contract/outcome';
import { importDegoogSettings, runStatusHook, tryPlugin } from '../../messages/plugins';
import { readStatusItems } from '../../plugins/host/status-items';
import { hookOwnerId, type StatusItem } from '../../plugins/types';
import { pluginsStore } from '../../settings/plugins';
import { withContext } from './contexts';
import { runtime } from './plugin-runtime';
import { importSettings } from './plugin-settings-import';
import { runTrial } from './plugin-trial';

/** Snow has none, but a hook that never answers must not hold the sandbox open. */
const HOOK_LIMIT_MS = 25_000;

async function runHook({ key, id, context }: Parameters<typeof runStatusHook>[0]): Promise<StatusItem[]> {
  const record = (await pluginsStore.get()).installed.find((known) => known.key === key && !known.off);
  if (!record) return [];
  const part = record.parts.findLastIndex((own) => own.kind === 'status-hook' && own.id === id);
  const limit = new AbortController();
  const tooSlow = () => limit.abort(new EngineError('timeout', `No answer within ${HOOK_LIMIT_MS / 1000} s.`));
  const timer = setTimeout(tooSlow, HOOK_LIMIT_MS);
  const owner = { id: hookOwnerId(record), name: record.name, hosts: record.hosts };
  return withContext(owner, limit.signal, ({ fetch, signal }) =>
    runtime.run(record, {
      part,
      saved: {},
      task: { kind: 'status', context },
      services: { fetch, signal },
      read: (answer) => readStatusItems(id, answer),
    }),
  ).finally(() => clearTimeout(timer));
}

/** The calls that need a context, which the catalogue's own plugin module cannot import. */
export function startPluginCalls(): void {
  runStatusHook.handle(runHook);
  tryPlugin.handle(runTrial);
  importDegoogSettings.handle(importSettings);
}
