import { isBlank, SECRET_IS_SET } from '../../contract/fields';
import { announceCatalogueChange } from '../../messages/catalogue';
import type { SettingsImport } from '../../messages/plugins';
import { type ImportedSettings, readDegoogSettings } from '../../plugins/degoog-settings';
import { choicesStore, TIMEOUT_RANGE_MS, WEIGHT_RANGE } from '../../settings/engine-choices';
import { bindSecrets, isConfidential, secretsStore } from '../../settings/field-values';
import { pluginsStore } from '../../settings/plugins';
import { DIRECT, proxiesStore, writeProxy } from '../../settings/proxies';
import { parseProxy } from '../../settings/proxy-address';
import { type Transaction, transact } from '../../settings/storage/transaction';

const clamp = (value: number | undefined, { min, max }: { min: number; max: number }) =>
  value && Math.min(max, Math.max(min, value));

/** No proxy has this id, so an engine whose own could not be read sends nothing, and does not quietly go direct. */
const UNREADABLE_PROXY = 'unreadable';

/** An engine has one proxy here: its first. Resolves to what was left out, by line, since a line can hold a password. */
async function takeProxies({ part, proxies }: ImportedSettings, transaction: Transaction): Promise<string[]> {
  const ids: string[] = [];
  const leftOut: string[] = [];
  for (const [index, line] of proxies.lines.entries()) {
    const id = await Promise.resolve(line)
      .then(parseProxy)
      .then(
        (proxy) => writeProxy(proxy, false, transaction),
        () => undefined,
      );
    if (!id || (proxies.areUsed && ids.length > 0)) leftOut.push(`proxyOverrideUrls #${index + 1}`);
    if (id) ids.push(id);
  }
  if (!proxies.areUsed) return leftOut;
  const all = await transaction.read(proxiesStore);
  const choice = ids[0] ?? (proxies.lines.length > 0 ? UNREADABLE_PROXY : DIRECT);
  transaction.write(proxiesStore, { ...all, overrides: { ...all.overrides, [part.id]: choice } });
  return leftOut;
}

/** Takes over Degoog's `plugin-settings.json` for the plugins that are installed, in one write. */
export async function importSettings(text: string): Promise<SettingsImport> {
  const report = await transact(async (transaction) => {
    const { read, write } = transaction;
    await bindSecrets(transaction);
    const [index, choices, secrets] = await Promise.all([read(pluginsStore), read(choicesStore), read(secretsStore)]);
    const { found, skipped } = readDegoogSettings(text, index.installed);

    for (const { record, part, values, enabled, weight, timeoutMs, transport } of found) {
      const own = choices[part.id] ?? {};
      choices[part.id] = own;
      for (const [key, value] of Object.entries(values)) {
        const isSecret = part.settings.some((field) => field.key === key && isConfidential(field));
        if (!isSecret) own.values = { ...own.values, [key]: value };
        else if (value !== SECRET_IS_SET && !isBlank(value)) secrets[part.id] = { ...secrets[part.id], [key]: value };
      }
      own.weight = clamp(weight, WEIGHT_RANGE) ?? own.weight;
      own.timeoutMs = clamp(timeoutMs, TIMEOUT_RANGE_MS) ?? own.timeoutMs;
      if (part.kind !== 'transport') own.transport = transport ?? own.transport;
      if (part.kind === 'degoog-engine') own.enabled = enabled ?? own.enabled;
      else if (enabled !== undefined) record.off = !enabled;
    }

    const leftOut: string[] = [];
    for (const entry of found) {
      const keys = [...entry.leftOut, ...(await takeProxies(entry, transaction))];
      if (keys.length > 0) leftOut.push(`${entry.record.name} (${keys.join(', ')})`);
    }

    write(pluginsStore, index);
    write(choicesStore, choices);
    write(secretsStore, secrets);
    for (const { part, values } of found) {
      const keys = Object.keys(values).filter((key) => values[key] === secrets[part.id]?.[key]);
      await bindSecrets(transaction, { id: part.id, keys });
    }
    return { applied: [...new Set(found.map(({ record }) => record.name))], skipped, leftOut };
  });
  announceCatalogueChange();
  return report;
}
