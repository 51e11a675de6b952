import browser from 'webextension-polyfill';
import { EngineError } from '../../contract/outcome';
import { originPatterns } from '../../urls/hosts';
import { addRules, isOwnId, nextRuleId, removeHeaders, setHeaders } from '../header-rules';
import { checkApproved, type HostScope } from '../host-guard';
import { networkError } from '../network-error';
import { connectOffscreen } from '../offscreen';
import { needsGuards } from './frame-fence';
import { type PageWindow, ruleDomains } from './page-window';
import { leadsAway } from './tab-bounds';

const RULE_SCOPE: PageWindow['ruleScope'] = { tabIds: [-1], resourceTypes: ['sub_frame'] };
const AS_A_VISIT = { 'sec-fetch-dest': 'document', 'sec-fetch-site': 'none', 'sec-fetch-user': '?1' };

const READER_PREFIX = 'page-reader-';
const readersInUse = new Set<string>();

async function registerReader({ hosts }: HostScope): Promise<() => Promise<void>> {
  const id = READER_PREFIX + nextRuleId();
  readersInUse.add(id);
  await browser.scripting.registerContentScripts([
    {
      id,
      js: ['page-reader.js'],
      matches: originPatterns(hosts),
      allFrames: true,
      runAt: 'document_start',
      persistAcrossSessions: false,
    },
  ]);
  return () => {
    readersInUse.delete(id);
    return browser.scripting.unregisterContentScripts({ ids: [id] });
  };
}

/** Readers outlive a worker that was stopped with a page open. A private window's worker shares the list. */
export async function sweepReaders(): Promise<void> {
  const registered = await browser.scripting.getRegisteredContentScripts();
  const ids = registered
    .map((script) => script.id)
    .filter((id) => isOwnId(Number(id.slice(READER_PREFIX.length))) && !readersInUse.has(id));
  if (ids.length > 0) await browser.scripting.unregisterContentScripts({ ids });
}

/** Only frames outside any tab are touched, so a web page still cannot frame these sites. */
function allowFraming(scope: HostScope): Promise<() => Promise<void>> {
  const condition = { ...RULE_SCOPE, requestDomains: ruleDomains(scope) };
  const noStrayRedirect: browser.DeclarativeNetRequest.Rule = {
    id: nextRuleId(),
    condition: { ...condition, ...leadsAway(scope.hosts) },
    action: { type: 'modifyHeaders', responseHeaders: removeHeaders('location') },
  };
  return addRules([
    ...(needsGuards(scope.hosts) && !scope.hosts.includes('*') ? [noStrayRedirect] : []),
    {
      id: nextRuleId(),
      condition,
      action: {
        type: 'modifyHeaders',
        requestHeaders: [...setHeaders(AS_A_VISIT, false), ...removeHeaders('sec-fetch-storage-access')],
        responseHeaders: removeHeaders('x-frame-options', 'content-security-policy'),
      },
    },
  ]);
}

function refusal(scope: HostScope, url: string): unknown {
  try {
    checkApproved(scope, url);
  } catch (error) {
    return error;
  }
  // After a redirect, the browser names only the address that it started from.
  return new EngineError('failed', 'The page redirected to a site that this engine is not allowed to contact.');
}

/** A frame in the offscreen document, with none of the user's cookies. */
export async function openFrameWindow(scope: HostScope): Promise<PageWindow> {
  let host = '';
  /** Aborted with the reason when the current page fails. */
  let loading = new AbortController();
  const connecting = connectOffscreen({
    refused: (url) => loading.abort(refusal(scope, url)),
    unloadable: () => loading.abort(networkError(host)),
  });
  const opening = [connecting, registerReader(scope), allowFraming(scope)] as const;
  const close = async () => {
    const [, ...undo] = opening;
    await Promise.allSettled([connecting.then(({ close }) => close()), ...undo.map(async (step) => (await step)())]);
  };
  const [{ peer }] = await Promise.all(opening).catch(async (error: unknown) => {
    await close();
    throw error;
  });

  return {
    ruleScope: RULE_SCOPE,
    close,
    navigate(url) {
      host = new URL(url).hostname;
      loading = new AbortController();
      return peer.call('navigate', { url, hosts: scope.hosts });
    },
    run: (command) => peer.call('run', command, loading.signal),
  };
}
