import type { CallerOffer, CallerSearch, OfferedEngine } from '../../companion/protocol/calls';
import type { Engine } from '../../contract/engine';
import { blankRequiredFields, withDefaults } from '../../contract/fields';
import { hasAccess } from '../../permissions/access';
import { withheldSources } from '../../permissions/data-consent';
import { companionStore, isPersonal } from '../../settings/companion';
import { choicesStore, engineOptions } from '../../settings/engine-choices';
import { savedValues } from '../../settings/field-values';
import { memoryStore } from '../../settings/memory';
import { isHeadless } from '../connections';
import { loadCatalogue } from '../engines';
import { syncFolders } from './folder-plugins';

type Limits = Pick<CallerSearch, 'withoutPersonal' | 'onlyEnabled'>;

/** All engines, and why a caller may not search some of them. */
export async function callerAccess({ withoutPersonal, onlyEnabled }: Limits = {}) {
  const [settings, choices] = await Promise.all([companionStore.get(), choicesStore.get()]);
  if (!settings.allowSearches && !isHeadless()) throw new Error('This browser does not allow searches from outside.');
  // A plugin that was saved a moment ago should be the one that runs.
  await syncFolders();

  const [{ engines }, withheld] = await Promise.all([loadCatalogue(), withheldSources()]);
  const isShared = ({ id, source }: Engine) =>
    settings.sharedEngines.includes(id) && !(source && withheld.includes(source));

  function whyWithheld(engine: Engine): string | undefined {
    const { id, name, source } = engine;
    if (onlyEnabled && !engineOptions(engine, choices[id]).enabled)
      return `${name} is switched off. A browser's tab may search only the engines that are on.`;
    if (!isPersonal(engine, choices[id])) return undefined;
    if (withoutPersonal) return `${name} uses your own data or cookies, so it is never searched through a port.`;
    if (source && isHeadless()) return `${name} needs your own browser, which is not connected. Run "sheaf doctor".`;
    if (isShared(engine)) return undefined;
    return `${name} uses your own data or cookies. Allow it under Network in Sheaf's options first.`;
  }
  return { settings, choices, engines, whyWithheld };
}

async function isReady(engine: Engine): Promise<boolean> {
  const values = withDefaults(engine.settings, await savedValues(engine));
  if (blankRequiredFields(engine.settings, values).length > 0) return false;
  if (engine.source === 'memory') return (await memoryStore.get()).isInUse;
  return hasAccess({ hosts: engine.hosts, sources: engine.source && [engine.source] }).catch(() => false);
}

export async function offerForCaller(): Promise<CallerOffer> {
  const { engines, choices, whyWithheld } = await callerAccess();
  const ready = await Promise.all(engines.map((engine) => !whyWithheld(engine) && isReady(engine)));

  function describe(engine: Engine): OfferedEngine {
    const { id, name, types, bang } = engine;
    const { enabled } = engineOptions(engine, choices[id]);
    return { id, name, types, bang, enabled, personal: isPersonal(engine, choices[id]) || undefined };
  }
  const all = engines.map(describe);
  return { engines: all.filter((_, index) => ready[index]), personal: all.filter(({ personal }) => personal) };
}
