import { useEffect, useState } from 'preact/hooks';
import type { EngineInfo } from '../../contract/engine';
import { t } from '../../locales/translate';
import {
  askToUseCompanion,
  type CompanionStatus,
  getCompanionStatus,
  relayCompanion,
  reloadIfNewlyAllowed,
} from '../../messages/companion';
import { watchAccess } from '../../permissions/access';
import { askToShare, withheldSources } from '../../permissions/data-consent';
import type { CompanionSettings } from '../../settings/companion';
import { companionStore, saveCompanion } from '../../settings/companion';
import { useBrowserFact } from '../browser-fact';
import { storeSignal } from '../stores';

export {
  approveFolderPlugin,
  askToUseCompanion,
  type CompanionStatus,
  type Connected,
  type FolderPluginInfo,
  type LinkProblem,
  PROXY_TEST_URL,
  reloadIfNewlyAllowed,
  takeOverSnow,
  testProxy,
} from '../../messages/companion';
export { type CompanionSettings, isPersonal, saveCompanion } from '../../settings/companion';

export const companion = storeSignal(companionStore);

/** Nothing tells the browser that `sheaf connect` was run, so the page asks while the companion is on. */
const ASK_EVERY_MS = 2000;
const AFTER_RELAY_MS = 600;

export function useCompanionStatus(settings: CompanionSettings | undefined): CompanionStatus | undefined {
  const [status, setStatus] = useState<CompanionStatus>();
  useEffect(() => {
    if (!settings) return;
    let timer: ReturnType<typeof setTimeout> | undefined;
    let isCurrent = true;

    async function ask(): Promise<void> {
      const answer = document.hidden ? undefined : await getCompanionStatus().catch(() => undefined);
      if (!isCurrent) return;
      if (answer) setStatus(answer);
      if (answer?.problem && answer.relayTo) relayCompanion(answer.relayTo);
      if (settings?.on) timer = setTimeout(ask, answer?.problem === 'restart' ? AFTER_RELAY_MS : ASK_EVERY_MS);
    }

    void ask();
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [settings]);
  return status;
}

export async function switchCompanion(on: boolean): Promise<void> {
  if (on && !(await askToUseCompanion()))
    throw new Error(t('The browser did not allow it, so the companion stays off.'));
  await saveCompanion({ on });
  if (on) reloadIfNewlyAllowed();
}

export async function shareEngine({ id, source }: EngineInfo, isShared: boolean): Promise<void> {
  if (isShared && !(await askToShare(source))) throw new Error(t('The browser did not allow it.'));
  await companionStore.update((settings) => {
    const others = settings.sharedEngines.filter((other) => other !== id);
    return { ...settings, sharedEngines: isShared ? [...others, id] : others };
  });
}

/** The kinds of the user's own data that Firefox does not let reach the companion. */
export const useWithheldSources = () => useBrowserFact(withheldSources, watchAccess);
