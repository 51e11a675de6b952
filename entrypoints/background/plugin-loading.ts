import * as v from 'valibot';
import { checkPluginSize, findScript, isScript } from '../../engines/contract/plugin-files';
import type { PluginWorker } from '../../plugins/host/plugin-worker';
import type { PluginContent, PluginPackage, PluginRecord } from '../../plugins/types';
import { packageEntries } from '../../settings/plugins';
import { describe, language } from './plugin-runtime';

const packageSchema = v.object({
  ...packageEntries,
  files: v.record(v.string(), v.string()),
  entry: v.optional(v.string()),
});

function findEntry({ name, files, entry }: PluginPackage): string {
  const paths = Object.keys(files);
  const scripts = paths.filter(isScript);
  const sole = scripts.length === 1 ? scripts[0] : undefined;
  const found = scripts.find((path) => path === entry) ?? findScript('index', paths) ?? findScript(name, paths) ?? sole;
  if (!found) throw new Error('It has no index.js, index.ts, index.mjs or index.cjs.');
  if (!files[found]?.trim()) throw new Error(`${found} is empty.`);
  return found;
}

/** Compiles a package and starts it in a new worker. It has no network there until it is given a run. */
export async function loadPackage(
  worker: PluginWorker,
  given: PluginPackage,
  sendsConsole = false,
): Promise<{ record: PluginRecord; content: PluginContent }> {
  const parsed = v.safeParse(packageSchema, given);
  if (!parsed.success) throw new Error(`It is damaged at ${v.getDotPath(parsed.issues[0]) ?? 'its top'}.`);
  const { files, entry: _, ...rest } = parsed.output;
  const { name } = rest;
  checkPluginSize(Object.values(files).map((text) => new Blob([text]).size));
  const entry = findEntry(parsed.output);

  const compiled = await worker.call('compile', { entry, files });
  const program = { name, entry, modules: compiled.modules };
  await worker.call('start', { program, language: await language(), sendsConsole });
  const { parts, hosts: wanted = compiled.hosts } = await describe(worker, name, {});
  const hosts = rest.oneByOne && wanted.includes('*') ? [] : wanted;
  const record = { ...rest, key: `${parts[0]?.kind}:${name}`, parts, wanted, hosts, revision: crypto.randomUUID() };
  return { record, content: { files, program } };
}
