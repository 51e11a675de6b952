import browser from 'webextension-polyfill';
import { isHostAllowed, webUrl } from '../../urls/hosts';
import { addRules, nextRuleId, removeHeaders } from '../header-rules';

type Rule = browser.DeclarativeNetRequest.Rule;

/** `requestDomains` also matches subdomains, so a single host needs a regular expression. */
function conditionFor(host: string): Rule['condition'] {
  if (host.startsWith('*.')) return { requestDomains: [host.slice(2)] };
  const name = host.replace(/[.[\]]/g, '\\$&');
  return { regexFilter: `^https?://${name}(:[0-9]+)?/`, isUrlFilterCaseSensitive: true };
}

/** Matches an answer whose redirect names another host than these. */
export function leadsAway(hosts: readonly string[]) {
  const names = hosts.flatMap((host) => (host.startsWith('*.') ? [host, host.slice(2)] : host));
  const starts = names.flatMap((name) => [`http://${name}`, `https://${name}`, `//${name}`]);
  const excludedValues = starts.flatMap((start) => [start, `${start}/*`, `${start}:*`, `${start}\\?*`]);
  return { responseHeaders: [{ header: 'location', values: ['http:*', 'https:*', '//*'], excludedValues }] };
}

/**
 * Keeps a tab on these hosts, and tells of a redirect to any other. The browser blocks only requests to sites that Sheaf
 * may access, so in Chromium such a redirect is also taken out of the answer. Resolves to the function that ends both.
 */
export async function confineTab(
  tabId: number,
  hosts: readonly string[],
  onStray: (url: string) => void,
): Promise<() => Promise<void>> {
  if (hosts.includes('*')) return async () => {};
  const rule = (action: Rule['action'], condition: object, priority = 1): Rule => ({
    id: nextRuleId(),
    priority,
    action,
    condition: { tabIds: [tabId], resourceTypes: ['main_frame'], ...condition },
  });
  const rules = [rule({ type: 'block' }, {}), ...hosts.map((host) => rule({ type: 'allow' }, conditionFor(host)))];
  if (!import.meta.env.FIREFOX)
    rules.push(rule({ type: 'modifyHeaders', responseHeaders: removeHeaders('location') }, leadsAway(hosts), 2));
  const remove = await addRules(rules);

  function onHeaders({ url, responseHeaders }: browser.WebRequest.OnHeadersReceivedDetailsType): undefined {
    const location = responseHeaders?.find(({ name }) => name.toLowerCase() === 'location')?.value;
    const next = location ? webUrl(location, url) : undefined;
    if (next && !isHostAllowed(next.hostname, hosts)) onStray(next.href);
  }
  const { onHeadersReceived } = browser.webRequest;
  onHeadersReceived.addListener(onHeaders, { urls: ['*://*/*'], types: ['main_frame'], tabId }, ['responseHeaders']);
  return () => {
    onHeadersReceived.removeListener(onHeaders);
    return remove();
  };
}
