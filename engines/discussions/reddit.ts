import type { Engine } from '../../contract/engine';
import { isWithinDomain, webUrl } from '../../urls/hosts';
import { brave } from '../web/brave';
import { duckduckgo } from '../web/duckduckgo';

/** Reddit turns away searches from anyone who is not signed in, so a web engine searches it instead. */
export const reddit: Engine = {
  id: 'reddit',
  name: 'Reddit',
  description: "Searches Reddit's pages through a web engine.",
  types: ['discussions'],
  bang: 'r',
  hosts: [...brave.hosts, ...duckduckgo.hosts],
  family: 'reddit',
  weight: 1,
  onByDefault: true,
  safe: 'moderate',
  // A run of `site:` searches gets an address blocked by DuckDuckGo, for ordinary searches too.
  settings: [
    {
      key: 'through',
      label: 'Search through',
      type: 'select',
      default: brave.id,
      options: [brave.id, duckduckgo.id],
      optionLabels: [brave.name, duckduckgo.name],
    },
  ],
  filters: brave.filters,
  async search(request, context) {
    const engine = request.settings.through === duckduckgo.id ? duckduckgo : brave;
    // The user may have named a subreddit.
    const query = /(^|\s)site:\S*reddit\.com/i.test(request.query) ? request.query : `${request.query} site:reddit.com`;
    const answer = await engine.search({ ...request, query, type: 'web' }, context);
    const results = answer.results.flatMap((row) => {
      const url = webUrl(row.url);
      if (!url || !isWithinDomain(row.targetHost ?? url.hostname, 'reddit.com')) return [];
      const path = row.targetHost ? `/${row.trail?.join('/')}` : url.pathname;
      return { ...row, source: /^\/(r\/\w+)/.exec(path)?.[1] };
    });
    return { ...answer, results };
  },
};
