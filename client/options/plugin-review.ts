import pLimit from 'p-limit';
import { checkedWording } from '../../contract/phrase';
import type { Candidate, Inspection, PluginPackage, PluginRecord } from '../../contract/plugin';
import { errorText, t } from '../../locales/translate';
import { requestInspection } from '../../messages/plugins';
import { askFor } from '../access';

/** Each has a worker of its own, so more at once would only compete. */
const AT_ONCE = 3;

async function inspect(plugin: unknown, earlier: PluginRecord[] = []): Promise<Inspection> {
  const { name: given, error, phrase } = (plugin ?? {}) as { name?: unknown; error?: unknown; phrase?: unknown };
  const name = typeof given === 'string' ? given : t('Unnamed plugin');
  if (typeof error === 'string') return { name, error: t(checkedWording(error, phrase)) };
  try {
    // The background checks its shape.
    return { name, candidate: await requestInspection({ plugin: plugin as PluginPackage, earlier }) };
  } catch (thrown) {
    return { name, error: errorText(thrown) };
  }
}

/** Each was inspected as if it came alone, so one that wants the place of another is inspected again beside those. */
async function settleRepeats(inspections: Inspection[], plugins: readonly unknown[]): Promise<Inspection[]> {
  const recordOf = (one?: Inspection) => (one && 'candidate' in one ? one.candidate.record : undefined);
  const keys = inspections.map((one) => recordOf(one)?.key);
  const repeats = [...keys.keys()].filter((index) => keys[index] && keys.indexOf(keys[index]) < index);
  const settled = inspections.flatMap((one, index) => (!repeats.includes(index) && recordOf(one)) || []);
  for (const index of repeats) {
    const again = await inspect(plugins[index], settled);
    const record = recordOf(again);
    const isRepeat = settled.some(({ key }) => key === record?.key);
    if (record && !isRepeat) settled.push(record);
    inspections[index] = isRepeat
      ? { name: again.name, error: t('Another of these files is the same plugin.') }
      : again;
  }
  return inspections;
}

/** Loads each in the sandbox, with no network. One that fails carries its reason. */
export async function inspectAll(plugins: readonly unknown[]): Promise<Inspection[]> {
  const inTurn = pLimit(AT_ONCE);
  const inspections = await Promise.all(plugins.map((plugin) => inTurn(inspect, plugin)));
  return settleRepeats(inspections, plugins);
}

/**
 * The plugins to install. Call it in the click, before any `await`: it asks the browser for their hosts. The answer is
 * not waited for, since a plugin is installed either way and asks again when it is refused a request.
 */
export function acceptReview(inspections: readonly Inspection[]): Candidate[] {
  const candidates = inspections.flatMap((one) => ('candidate' in one ? one.candidate : []));
  askFor({ hosts: candidates.flatMap(({ record }) => record.hosts) });
  return candidates;
}
