import { isBlank } from '../../contract/fields';
import { builtInEngines } from '../../engines/built-ins';
import { hostsInValues } from '../../urls/hosts';
import { customSitesStore } from '../custom-sites';
import { choicesStore } from '../engine-choices';
import { bindSecrets, isConfidential, secretsStore } from '../field-values';
import { pluginsStore } from '../plugins';
import { isSameData } from '../records/same-data';
import { type Transaction, transact } from '../storage/transaction';

/**
 * Mends what an earlier release stored for plugins, in a profile or a backup. A password moves to the secrets, and a
 * grant of cookies names today's hosts, so that an update adds none. No store can do this alone, as it takes three.
 */
async function mendOldSettings({ read, write }: Transaction): Promise<void> {
  const { installed } = await read(pluginsStore);
  if (installed.length === 0) return;
  const [choices, secrets, { sites }] = await Promise.all([
    read(choicesStore),
    read(secretsStore),
    read(customSitesStore),
  ]);
  const before = structuredClone({ choices, secrets });

  for (const { hosts, parts } of installed) {
    for (const { id, settings } of parts) {
      const own = choices[id];
      if (!own) continue;
      for (const { key } of settings.filter(isConfidential)) {
        const value = own.values?.[key];
        if (value === undefined) continue;
        // One that is there already is the one in use.
        if (isBlank(secrets[id]?.[key])) secrets[id] = { ...secrets[id], [key]: value };
        delete own.values?.[key];
      }
      if (!own.useCookies || own.cookieSites) continue;
      // The grant is then that of the engine whose id the plugin took.
      if ([...builtInEngines, ...sites].some((engine) => engine.id === id)) continue;
      const typed = hostsInValues({ ...own.values, ...secrets[id] });
      own.cookieSites = [...new Set([...hosts, ...(own.extraHosts ?? []), ...typed])];
    }
  }
  if (!isSameData(secrets, before.secrets)) write(secretsStore, secrets);
  if (!isSameData(choices, before.choices)) write(choicesStore, choices);
}

/** A secret from an earlier release or from a backup is then bound to the hosts that its owner has. */
export async function upgradeSettings(transaction: Transaction): Promise<void> {
  await mendOldSettings(transaction);
  await bindSecrets(transaction);
}

/** If storage is full, the next start tries again. */
export const upgradeProfile = () => transact(upgradeSettings).catch(() => {});
