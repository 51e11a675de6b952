import type { Clause } from '../../search/query/grammar';
import { webUrl } from '../../urls/hosts';
import { clauseFor, inDialect } from './dialect';

function sitesIn(clause: Clause | undefined, isWanted = true): { site: string; isWanted: boolean }[] {
  if (!clause) return [];
  if (clause.kind === 'not') return sitesIn(clause.clause, !isWanted);
  if (clause.kind !== 'term') return clause.clauses.flatMap((one) => sitesIn(one, isWanted));
  return clause.field === 'site' ? [{ site: clause.text, isWanted }] : [];
}

const listOf = (hosts: string[]) => (hosts.length > 0 ? hosts : undefined);

/** For an API that has no operators, and takes the sites to search and to leave out as lists of domains. */
export function withSiteLists(query: string): { text: string; included?: string[]; excluded?: string[] } {
  const sites = sitesIn(clauseFor(query, { site: 'site' }));
  const included = sites.flatMap(({ site, isWanted }) => {
    const host = webUrl(`https://${site.replace(/^(https?:\/\/)?\*?\.?/, '')}`)?.hostname;
    return isWanted && host?.includes('.') ? host : [];
  });
  // Leaving out a domain for the sake of a path or its subdomains would lose rows. The search hides those itself.
  const excluded = sites.flatMap(({ site, isWanted }) => (!isWanted && /^[\w-]+(\.[\w-]+)+$/.test(site) ? site : []));
  return { text: inDialect(query, {}) || included[0] || query, included: listOf(included), excluded: listOf(excluded) };
}
