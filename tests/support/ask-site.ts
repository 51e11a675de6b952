import { NO_PARTS } from '../../contract/custom-site';
import { createResponse } from '../../decoding/response';
import { siteEngine } from '../../engines/sites/site-engine';

const SITE = {
  id: 'site-a',
  name: 'A',
  type: 'web',
  bang: '',
  address: 'https://a.test/s?q=%s',
  moreHosts: [],
  render: false,
  reading: 'auto',
};

/** Runs an added site with no browser. Rejects with the engine's error. */
export async function askSite(site, { body, status = 200 }, request = {}) {
  let sent;
  async function fetch(outgoing) {
    sent = outgoing;
    return createResponse({
      url: outgoing.url,
      status,
      headers: [],
      body: typeof body === 'string' ? body : JSON.stringify(body),
    });
  }
  const engine = siteEngine({ ...SITE, ...site, parts: { ...NO_PARTS, ...site.parts } });
  return { ...(await engine.search({ query: 'otter', page: 1, ...request }, { fetch })), sent };
}
