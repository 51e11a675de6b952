import type { EngineContext } from '../../contract/engine';
import type { Fetch } from '../../contract/http';
import { messageOf } from '../../contract/outcome';
import { hookOwnerId, type PluginPart, type PluginRecord, type Trial, type TrialRequest } from '../../contract/plugin';
import type { Result } from '../../contract/result';
import { adaptEngine, adaptSuggester, adaptTransport, declarationOf, type Runtime } from '../../plugins/host/adapters';
import { readAnswer } from '../../plugins/host/answers';
import { PluginWorker } from '../../plugins/host/plugin-worker';
import { readStatusItems } from '../../plugins/host/status-items';
import { findPlace } from '../../plugins/identity';
import { checkResults } from '../../search/run/check-results';
import { savedValues } from '../../settings/field-values';
import { pluginsStore } from '../../settings/plugins';
import type { WithContext } from '../connections';
import { concealError, concealer, knownSecrets } from '../secrets';
import { stayAwake } from '../worker';
import { givenValues } from './given-values';
import { loadPackage } from './loading';
import { problemOf, sandbox, withinTime } from './runtime';

const LIMIT_MS = 20_000;
const MOST_HTML_SHOWN = 2000;

interface TriedPart {
  record: PluginRecord;
  part: PluginPart;
  runtime: Runtime;
}

const textRow = (title: string, snippet = ''): Result => ({ url: '', title, snippet });

async function perform(
  { record, part, runtime }: TriedPart,
  asked: TrialRequest,
  context: EngineContext,
): Promise<Result[]> {
  const { query, statusContext } = asked;
  const settings = await runtime.saved(declarationOf(record, part));
  if (part.kind === 'status-hook') {
    const items = await runtime.run(record, {
      part: record.parts.indexOf(part),
      saved: settings,
      task: { kind: 'status', context: statusContext },
      services: { fetch: context.fetch, signal: context.signal },
      read: (answer) => readStatusItems(part.id, answer),
    });
    return items.map((item) => textRow(item.text, item.detailedText));
  }
  if (part.kind === 'command' || part.kind === 'slot') {
    const answer = await runtime.run(record, {
      part: record.parts.indexOf(part),
      saved: settings,
      task: { kind: 'answer', query, page: 1, results: part.wantsResults ? [] : undefined },
      services: { fetch: context.fetch, signal: context.signal },
      read: readAnswer,
    });
    return answer ? [textRow(answer.title ?? part.name, answer.html.slice(0, MOST_HTML_SHOWN))] : [];
  }
  if (part.kind === 'autocomplete') {
    return (await adaptSuggester(record, part, runtime).suggest({ query, settings }, context)).map((text) =>
      textRow(text),
    );
  }
  if (part.kind === 'transport') {
    const { fetch, signal } = context;
    const response = await adaptTransport(record, part, runtime).fetch(
      { url: query },
      { fetch, signal, settings, engineId: part.id },
    );
    return [textRow(`HTTP ${response.status}`, response.text.slice(0, 500))];
  }
  const engine = adaptEngine(record, part, runtime);
  const request = { query, type: engine.types[0] ?? 'web', page: 1, time: 'any', safe: 'off', settings } as const;
  return checkResults((await engine.search(request, context)).results);
}

function recording(context: EngineContext, requests: Trial['requests']): EngineContext {
  async function noted<Value>(method: string, url: string, work: Promise<Value>, status?: (value: Value) => number) {
    const entry: Trial['requests'][number] = { method, url };
    requests.push(entry);
    try {
      const value = await work;
      entry.status = status?.(value);
      return value;
    } catch (error) {
      entry.error = messageOf(error);
      throw error;
    }
  }
  const fetch: Fetch = (request) =>
    noted(request.method ?? 'GET', request.url, context.fetch(request), ({ status }) => status);
  async function openPage() {
    const page = await context.openPage();
    return { ...page, goto: (...order: Parameters<typeof page.goto>) => noted('PAGE', order[0], page.goto(...order)) };
  }
  return { ...context, fetch, openPage };
}

/** People paste what a trial shows into bug reports. */
function concealed(trial: Trial, conceal: (text: string) => string): Trial {
  return {
    ...trial,
    rows: trial.rows.map((row) => ({
      url: conceal(row.url),
      title: conceal(row.title),
      snippet: conceal(row.snippet),
    })),
    requests: trial.requests.map((one) => ({ ...one, url: conceal(one.url), error: one.error && conceal(one.error) })),
    console: trial.console.map(conceal),
  };
}

/** Runs the editor's text once, in a worker of its own. Nothing is stored. */
export async function runTrial(asked: TrialRequest, withContext: WithContext): Promise<Trial> {
  const trial: Trial = { rows: [], requests: [], console: [], ms: 0 };
  const worker = new PluginWorker(sandbox, (line) => trial.console.push(line));
  const release = stayAwake();
  try {
    const { record } = await loadPackage(worker, asked.plugin, true);
    const part = record.parts.find(({ masks }) => !masks);
    if (!part) throw new Error('It only hides others, so there is nothing to try.');
    const all = (await pluginsStore.get()).installed;
    const isInPlace = findPlace(record, all, asked.plugin.edits).name === record.name;
    const installed = isInPlace ? all.find(({ key }) => key === record.key) : undefined;
    const isInstalled = installed?.parts.some(({ id }) => id === part.id) ?? false;
    const hosts = [...(installed?.hosts ?? record.wanted.filter((host) => host !== '*')), ...asked.hosts];
    // Only the plugin that is installed under an id may use what was saved and allowed for it.
    const ownId = part.kind === 'status-hook' ? hookOwnerId(record) : part.id;
    const owner = {
      ...declarationOf(record, part),
      hosts,
      id: isInstalled ? ownId : `trial-${ownId}`,
      overrides: true,
    };
    const runtime: Runtime = {
      saved: async () => givenValues(part, await savedValues(owner, asked.hosts)),
      run: (_, job) => worker.run(job),
    };

    const started = Date.now();
    const attempt = (context: EngineContext) =>
      perform({ record, part, runtime }, asked, recording(context, trial.requests));
    trial.rows = await withinTime(LIMIT_MS, (limit) => withContext(owner, limit, attempt)).finally(() => {
      trial.ms = Date.now() - started;
    });
  } catch (error) {
    trial.problem = problemOf(await concealError(error));
  } finally {
    release();
    worker.end();
  }
  return concealed(trial, concealer(await knownSecrets()));
}
