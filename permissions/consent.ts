import browser from 'webextension-polyfill';
import { choicesStore, saveChoices, saveReserves } from '../settings/engine-choices';
import { saveProviderChoice } from '../settings/general';
import { type Access, hasAccess, requestAccess } from './access';

/** What a click agrees to, provided that the browser gives the access for it. */
export type Consent = { to: 'answer' | 'engine' | 'hosts'; id: string } | { to: 'reserves'; ids: string[] };

interface AwaitedConsent {
  consent: Consent;
  access: Access;
  until: number;
}

const KEY = 'awaited-consent';

/** Nobody hears of a refusal once the popup has closed, so a click must not count for ever. */
const PATIENCE_MS = 5 * 60_000;

function save(consent: Consent, { hosts }: Access): Promise<unknown> {
  if (consent.to === 'reserves') return saveReserves(consent.ids, true);
  const { to, id } = consent;
  if (to === 'answer') return saveProviderChoice(id, 'allowed');
  if (to === 'engine') return saveChoices(id, { enabled: true });
  return choicesStore.update((all) => {
    const extraHosts = [...new Set([...(all[id]?.extraHosts ?? []), ...hosts])];
    return { ...all, [id]: { ...all[id], extraHosts } };
  });
}

/**
 * Asks the browser for the access, and saves the consent if it is given. The browser's prompt closes the popup, so the
 * consent is first left where the worker will find it. Call it before any `await` in a click's handler.
 */
export async function consentTo(consent: Consent, { hosts, sources }: Access): Promise<boolean> {
  const access = { hosts, sources };
  const awaited: AwaitedConsent = { consent, access, until: Date.now() + PATIENCE_MS };
  const left = browser.storage.session.set({ [KEY]: awaited }).catch(console.error);
  try {
    if (!(await requestAccess(access))) return false;
    await save(consent, access);
    return true;
  } finally {
    await left;
    await browser.storage.session.remove(KEY);
  }
}

/** Carries out an `allow` remedy, and resolves to whether the user agreed. */
export const allowAccess = (id: string, access: Access) => consentTo({ to: 'hosts', id }, access);

/** For the worker, when the browser has granted a permission. */
export async function saveAwaitedConsent(): Promise<void> {
  const awaited = (await browser.storage.session.get(KEY))[KEY] as AwaitedConsent | undefined;
  if (!awaited || Date.now() > awaited.until || !(await hasAccess(awaited.access))) return;
  await browser.storage.session.remove(KEY);
  await save(awaited.consent, awaited.access);
}
