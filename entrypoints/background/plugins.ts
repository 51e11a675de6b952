import type { Catalogue } from '../../engines/contract/catalogue';
import type { FieldValues } from '../../engines/contract/fields';
import { announceCatalogueChange } from '../../messages/catalogue';
import {
  approvePluginHosts,
  checkPlugins,
  requestInspection,
  requestInstall,
  requestRemoval,
  switchPlugin,
} from '../../messages/plugins';
import { addPlugins } from '../../plugins/host/catalogue';
import type { PluginRecord } from '../../plugins/types';
import { choicesStore } from '../../settings/engine-choices';
import { savedValues, secretsStore } from '../../settings/field-values';
import { changePlugin, pluginsStore } from '../../settings/plugins';
import { approveHosts, inspectPlugin, installPlugins, removePlugin } from './plugin-library';
import { describe, lastProblem, noteProblem, pool, problemOf, runtime } from './plugin-runtime';

const refreshing = new Map<string, Promise<void>>();
let watching = false;

/** Enough to notice a change, and too short to give a secret away. Nothing saved has no digest. */
function digest(saved: FieldValues): string | undefined {
  if (Object.keys(saved).length === 0) return undefined;
  const text = JSON.stringify(Object.entries(saved).sort());
  let hash = 0;
  for (let index = 0; index < text.length; index++) hash = (Math.imul(hash, 31) + text.charCodeAt(index)) | 0;
  return hash.toString(36);
}

async function redescribe(record: PluginRecord, saved: FieldValues): Promise<void> {
  const described = await pool
    .use(record, (worker) => describe(worker, record.name, saved))
    .then(
      ({ parts }) => noteProblem(record, 0).then(() => parts),
      (error) => noteProblem(record, 0, problemOf(error)).then(() => []),
    );
  // Ids, settings and hosts stay as they were reviewed.
  const parts = record.parts.map((part, index) => {
    const { types = part.types, timeoutMs, available } = described[index] ?? { ...part, available: false };
    return { ...part, types, timeoutMs, available };
  });
  await changePlugin(record.key, ({ revision }) =>
    revision === record.revision ? { parts, describedWith: digest(saved) } : {},
  );
  announceCatalogueChange();
}

/** A transport's availability, and some engines' tabs, follow from settings. They are asked again once after a save. */
async function refresh(record: PluginRecord): Promise<void> {
  const part = record.parts.find(({ dependsOnSettings }) => dependsOnSettings);
  if (!part || record.off) return;
  const saved = await savedValues(part);
  if (digest(saved) === record.describedWith) return;
  const job = `${record.key} ${record.revision} ${digest(saved)}`;
  if (!refreshing.has(job))
    refreshing.set(
      job,
      redescribe(record, saved)
        .catch(() => {})
        .finally(() => refreshing.delete(job)),
    );
  await refreshing.get(job);
}

async function currentRecords(): Promise<PluginRecord[]> {
  const { installed } = await pluginsStore.get();
  if (installed.length === 0) return installed;
  if (!watching) for (const store of [choicesStore, secretsStore]) store.watch(() => void currentRecords());
  watching = true;
  await Promise.all(installed.map(refresh));
  return (await pluginsStore.get()).installed;
}

export function startPlugins(): void {
  requestInspection.handle(inspectPlugin);
  requestInstall.handle(installPlugins);
  requestRemoval.handle(removePlugin);
  approvePluginHosts.handle((key) => approveHosts(key));
  switchPlugin.handle(async ({ key, on }) => {
    await changePlugin(key, () => ({ off: !on }));
    if (!on) pool.stop(key);
    announceCatalogueChange();
  });
  checkPlugins.handle(async () => {
    const entries = (await currentRecords()).map(async (record) => [record.key, await lastProblem(record)]);
    return Object.fromEntries(await Promise.all(entries));
  });
}

/** The catalogue with what the installed plugins add, override and mask. */
export async function withPlugins(catalogue: Catalogue): Promise<Catalogue> {
  const records = await currentRecords();
  return records.length > 0 ? addPlugins(catalogue, records, runtime) : catalogue;
}
