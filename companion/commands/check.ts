import { accessSync, constants, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf } from '../../contract/outcome';
import { plain, printableJson } from '../clean-text';
import { type Extension, Searcher } from '../link/searcher';
import type { EngineCheck } from '../protocol/calls';
import { UsageError } from './usage';

interface CheckOptions {
  engines?: string[];
  save?: string;
  json?: boolean;
}

const NOTES: Partial<Record<EngineCheck['outcome'], string>> = {
  recovered: 'Its layout has changed, so its rows were read by structure.',
  empty: 'It answered that it has nothing.',
};
const works = ({ outcome }: EngineCheck) => outcome === 'results' || outcome in NOTES;

/** Runs before any provider is asked, so that a bad folder wastes no request. */
function prepareFolder(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
  } catch (error) {
    throw new Error(`Nothing can be saved in ${folder}: ${messageOf(error)}`);
  }
}

function save(folder: string, { id, report }: EngineCheck): void {
  // A plugin chooses its own id. The time in the name stops this check from overwriting an earlier one.
  const name = `sheaf-report-${id}-${report?.time.slice(0, 19)}`.replace(/[^\p{L}\p{N}_-]/gu, '-');
  writeFileSync(join(folder, `${name}.json`), `${printableJson(report)}\n`);
}

function line({ id, outcome, route, count, ms = 0, message = NOTES[outcome] }: EngineCheck, idWidth: number): string {
  const figures = `${String(count).padStart(4)} ${String(Math.round(ms)).padStart(5)}`;
  return `${plain(id).padEnd(idWidth)}  ${outcome.padEnd(9)}  ${plain(route).padEnd(8)} ${figures}  ${plain(message ?? '')}`.trimEnd();
}

async function checkAll(extension: Extension, query: string | undefined, options: CheckOptions) {
  const { engines: ids = [], save: folder, json } = options;
  const { groups, personal } = await extension.call('planChecks', ids);
  const idWidth = Math.max('engine'.length, ...groups.flat().map((id) => id.length));
  if (!json && groups.length > 0) console.log(`${'engine'.padEnd(idWidth)}  outcome    route    rows    ms  cause`);

  async function checkInTurn(group: string[]): Promise<EngineCheck[]> {
    const checks: EngineCheck[] = [];
    for (const id of group) {
      const check = await extension.call('check', { id, query, withReport: folder !== undefined });
      if (folder) save(folder, check);
      if (!json) console.log(line(check, idWidth));
      checks.push({ ...check, report: undefined });
    }
    return checks;
  }
  return { engines: (await Promise.all(groups.map(checkInTurn))).flat(), personal };
}

export async function run(query: string, options: CheckOptions): Promise<void> {
  const { save: folder, json } = options;
  if (folder === '') throw new UsageError('--save needs a folder.');
  if (folder) prepareFolder(folder);
  const searcher = new Searcher();
  const checked = await searcher
    .use((extension) => checkAll(extension, query.trim() || undefined, options))
    .finally(() => searcher.close());
  const { engines, personal, by } = checked;
  const failed = engines.filter((check) => !works(check)).map(({ id }) => id);
  const summary = [
    `${engines.length - failed.length} of ${engines.length} engines work, in ${by === 'user' ? 'your own' : 'the headless'} browser.`,
    failed.length > 0 && `Failed: ${failed.join(', ')}.`,
    personal.length > 0 && `Left alone, as they use your own data or cookies: ${personal.join(', ')}.`,
    folder && `Saved in ${folder}. A response may still show where you are, so read it before you share it.`,
  ];
  const text = summary.flatMap((sentence) => (sentence ? plain(sentence) : [])).join('\n');
  console.log(json ? printableJson({ browser: by, engines, personal }) : `\n${text}`);
  if (engines.length === 0) throw new Error('There was no engine to check.');
  if (failed.length > 0) process.exitCode = 1;
}
