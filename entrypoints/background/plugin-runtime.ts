import * as v from 'valibot';
import type { FieldValues } from '../../engines/contract/fields';
import { EngineError, messageOf } from '../../engines/contract/outcome';
import { untilAborted } from '../../engines/contract/waiting';
import type { Runtime } from '../../plugins/host/adapters';
import { declaredHosts, nameParts } from '../../plugins/host/declared';
import type { PluginWorker } from '../../plugins/host/plugin-worker';
import { Sandbox } from '../../plugins/host/sandbox';
import { WorkerPool } from '../../plugins/host/worker-pool';
import type { PluginPart, PluginProblem, PluginRecord } from '../../plugins/types';
import { savedValues } from '../../settings/field-values';
import { generalStore, interfaceLanguage } from '../../settings/general';
import { partSchema, readContent } from '../../settings/plugins';
import { sandboxPlatform } from './sandbox-hosting';
import { shortTermStorage } from './short-term-storage';

const LOAD_LIMIT_MS = 10_000;
/** The index that holds it is read for every search. */
const MOST_DECLARED_CHARACTERS = 200_000;

const describedSchema = v.object({
  parts: v.pipe(v.array(partSchema), v.nonEmpty()),
  outgoingHosts: v.optional(v.unknown()),
});

export const language = async () => interfaceLanguage(await generalStore.get());
export const sandbox = new Sandbox(sandboxPlatform);
export const pool = new WorkerPool({
  sandbox,
  language,
  readProgram: async (record) => (await readContent(record)).program,
});

/** What a started plugin declares, given these settings. */
export async function describe(
  worker: PluginWorker,
  name: string,
  saved: FieldValues,
): Promise<{ parts: PluginPart[]; hosts?: string[] }> {
  const limit = AbortSignal.timeout(LOAD_LIMIT_MS);
  const answer = await untilAborted(worker.call('describe', saved), limit).catch((error) => {
    throw limit.aborted ? new Error(`It did not finish loading within ${LOAD_LIMIT_MS / 1000} s.`) : error;
  });
  const { parts, outgoingHosts } = v.parse(describedSchema, answer);
  if (JSON.stringify(answer).length > MOST_DECLARED_CHARACTERS) {
    throw new Error(`Its names and settings are longer than the limit of ${MOST_DECLARED_CHARACTERS} characters.`);
  }
  return { parts: nameParts(name, parts), hosts: declaredHosts(outgoingHosts) };
}

export function problemOf(error: unknown): PluginProblem {
  return { message: messageOf(error), remedy: error instanceof EngineError ? error.remedy : undefined };
}

const problemKey = ({ key, revision }: PluginRecord) => `plugin-problem:${key}:${revision}`;

/** The last problem of each part, by its place in `parts`. */
type Problems = Record<number, PluginProblem | undefined>;
const problems = new Map<string, Promise<Problems>>();

function problemsOf(record: PluginRecord): Promise<Problems> {
  const key = problemKey(record);
  const stored = () => shortTermStorage().get(key);
  const known = problems.get(key) ?? stored().then((items) => (items[key] ?? {}) as Problems);
  problems.set(key, known);
  return known;
}

export async function lastProblem(record: PluginRecord): Promise<PluginProblem | undefined> {
  return Object.values(await problemsOf(record)).find(Boolean);
}

export async function noteProblem(record: PluginRecord, part: number, problem?: PluginProblem): Promise<void> {
  const known = await problemsOf(record);
  if (known[part]?.message === problem?.message) return;
  known[part] = problem;
  await shortTermStorage().set({ [problemKey(record)]: known });
}

export const runtime: Runtime = {
  saved: savedValues,
  async run(record, job) {
    const note = (problem?: PluginProblem) => void noteProblem(record, job.part, problem).catch(() => {});
    try {
      // A refused request is worth telling of even where the plugin did without it.
      const read: typeof job.read = (answer, refusal) => {
        const value = job.read(answer, refusal);
        note(refusal && problemOf(refusal));
        return value;
      };
      return await pool.use(record, (worker) => worker.run({ ...job, read }));
    } catch (error) {
      // A search that the user left is no fault of the plugin's.
      const wasCancelled =
        job.services.signal.aborted && !(error instanceof EngineError && error.outcome === 'timeout');
      if (!wasCancelled) note(problemOf(error));
      throw error;
    }
  },
};
