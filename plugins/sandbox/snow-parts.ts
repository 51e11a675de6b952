import { invoke, type Loose, numberOf, plainCopy, textOf } from './loose';
import { expectTask, type LivePart } from './part';
import { snowPage } from './snow-page';

/** The most that Snow itself asks for. */
const MAX_RESULTS = 20;
export const REFRESH_MS = { usual: 5000, least: 1000, most: 2 ** 31 - 1 };

function common(own: Loose) {
  const id = String(own.id);
  return { id, name: textOf(own.name) ?? id, settings: [], masks: own.enable === false };
}

export function snowEngine(engine: Loose): LivePart {
  return {
    describe: () => ({ kind: 'snow-engine', ...common(engine) }),
    async perform(task, run) {
      const { query } = expectTask(task, 'search').request;
      return plainCopy({ rows: await invoke(engine, 'search', snowPage(run), query, MAX_RESULTS), total: 1 });
    },
  };
}

export function statusHook(hook: Loose): LivePart {
  const asked = numberOf(hook.refreshIntervalMs) ?? REFRESH_MS.usual;
  const refreshMs = Math.min(REFRESH_MS.most, Math.max(REFRESH_MS.least, asked));
  return {
    describe: () => ({ kind: 'status-hook', ...common(hook), refreshMs }),
    perform: async (task) => plainCopy(await invoke(hook, 'getItems', expectTask(task, 'status').context)),
  };
}
