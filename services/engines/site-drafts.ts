import { raceSignal } from 'race-signal';
import { type CustomSite, hostsOf } from '../../contract/custom-site';
import type { Declaration, EngineContext } from '../../contract/engine';
import { EngineError } from '../../contract/outcome';
import { PhraseError, phrase, phraseOf } from '../../contract/phrase';
import { guessSearches } from '../../engines/sites/guess-site';
import { siteEngine } from '../../engines/sites/site-engine';
import { announceCatalogueChange } from '../../messages/catalogue';
import { guessSite, previewSite, type SiteDraft, type SitePreview, saveSite } from '../../messages/custom-sites';
import { bangRegister, freeBang, holderOf } from '../../search/bangs/register';
import { checkResults } from '../../search/run/check-results';
import { bangsStore } from '../../settings/bangs';
import { checkSite, customSitesStore, newSiteId } from '../../settings/custom-sites';
import { saveChoices } from '../../settings/engine-choices';
import { forgetSettings } from '../../settings/field-values';
import { pluginsStore } from '../../settings/plugins';
import { withProfileLock } from '../../settings/storage/profile-lock';
import { typedUrl } from '../../urls/site-name';
import { stayAwake } from '../worker';
import { loadCatalogue, withContext } from './catalogue';

const DRAFT_ID = 'site-_draft';
const PATIENCE_S = 20;

async function visit<Value>(owner: Declaration, work: (context: EngineContext) => Promise<Value>): Promise<Value> {
  const release = stayAwake();
  const signal = AbortSignal.timeout(PATIENCE_S * 1000);
  try {
    return await raceSignal(withContext(owner, signal, work), signal);
  } catch (error) {
    throw signal.aborted
      ? new EngineError('timeout', phrase('The site did not answer within {seconds} s.', { seconds: PATIENCE_S }))
      : error;
  } finally {
    release();
  }
}

async function load(address: string, pasted: string) {
  const host = typedUrl(pasted)?.hostname ?? '';
  try {
    return await visit({ id: DRAFT_ID, name: host, hosts: [host] }, ({ fetch }) => fetch({ url: address }));
  } catch (error) {
    if (!(error instanceof EngineError && error.remedy?.kind === 'allow')) throw error;
    throw new PhraseError(
      phrase('This address leads on to {host}. Paste the address of a search made there.', {
        host: error.remedy.hosts.join(', '),
      }),
    );
  }
}

/** Calls the engine directly, so that trying things out neither rests the engine nor counts against its health. */
async function tryOnce(site: CustomSite, query: string): Promise<SitePreview> {
  const engine = siteEngine(site);
  try {
    const request = { query, type: site.type, page: 1, time: 'any', safe: 'off', settings: {} } as const;
    const { results, next, recovered } = await visit(engine, (context) => engine.search(request, context));
    const found = recovered ? 'recovered' : 'results';
    return {
      outcome: results.length > 0 ? found : 'empty',
      results: checkResults(results),
      hasMore: next !== undefined,
    };
  } catch (error) {
    const { outcome, message, phrase, remedy } =
      error instanceof EngineError ? error : new EngineError('failed', phraseOf(error));
    return { outcome, message, phrase, remedy, results: [], hasMore: false };
  }
}

async function preview({ site: draft, useCookies, query }: SiteDraft & { query: string }): Promise<SitePreview> {
  const site = checkSite({ ...draft, id: draft.id || DRAFT_ID });
  // A context takes this choice from the store.
  const lendsCookies = useCookies && !draft.id;
  try {
    if (lendsCookies) await saveChoices(DRAFT_ID, { useCookies });
    else if (!draft.id) await forgetSettings([DRAFT_ID]);
    const first = await tryOnce(site, query);
    if (first.outcome !== 'changed' || site.render || site.form || site.reading === 'paths') return first;
    const rendered = await tryOnce({ ...site, render: true }, query);
    return rendered.results.length > 0 ? { ...rendered, needsRendering: true } : first;
  } finally {
    if (lendsCookies) await forgetSettings([DRAFT_ID]);
  }
}

async function save({ site: draft, useCookies, joins = false }: SiteDraft): Promise<CustomSite> {
  const [{ engines }, own, { installed }, { sites }] = await Promise.all([
    loadCatalogue(),
    bangsStore.get(),
    pluginsStore.get(),
    customSitesStore.get(),
  ]);
  const others = engines.filter(({ id }) => id !== draft.id);
  const site = checkSite({ ...draft, id: draft.id || newSiteId(draft.name, new Set(others.map(({ id }) => id))) });
  const earlier = sites.find(({ id }) => id === site.id);
  const register = bangRegister({ engines: others, own, plugins: installed });
  // With no bang, nothing would ever search it.
  if (!earlier && !joins) site.bang ||= freeBang(register, site.name);
  const rival = site.bang !== earlier?.bang && holderOf(register, site.bang);
  if (rival)
    throw new PhraseError(
      phrase('!{bang} already searches {name}. Choose another bang.', { bang: site.bang, name: rival.name }),
    );
  await customSitesStore.update((data) => {
    const place = data.sites.findIndex(({ id }) => id === draft.id);
    return { ...data, sites: place < 0 ? [...data.sites, site] : data.sites.with(place, site) };
  });
  if (!earlier)
    await saveChoices(site.id, { enabled: joins, useCookies, cookieSites: useCookies ? hostsOf(site) : undefined });
  else if (earlier.render !== site.render) await saveChoices(site.id, { transport: undefined });
  announceCatalogueChange();
  return site;
}

export function startSiteDrafts(): void {
  guessSite.handle((pasted) => guessSearches(pasted, (address) => load(address, pasted)));
  previewSite.handle(preview);
  // One at a time, or two sites of one name could be given one id.
  saveSite.handle((draft) => withProfileLock('save-site', () => save(draft)));
}
