import { isHostAllowed } from '../../../urls/hosts';
import { standIns } from '../../providers';
import { googleMarkup } from '../../providers/google';
import { SAMPLE_KEYS } from '../../providers/keyed-apis';
import { pageAt } from '../../providers/routes';
import { sampleRows } from '../../providers/samples';
import { askEngine } from '../../support/ask-engine';

/** What the stand-in providers answer, with no server between. */
export async function standInReply({ url: address, method = 'GET', headers = {}, body = '' }) {
  const url = new URL(address);
  const form = headers['content-type']?.includes('urlencoded') ? new URLSearchParams(body) : [];
  const params = new URLSearchParams([...url.searchParams, ...form]);
  // Google's own stand-in needs a browser to run its script.
  if (url.hostname === 'www.google.com')
    return { body: googleMarkup(sampleRows('google', params.get('q'), pageAt(params, 'start', 10))) };
  const [, responder] = Object.entries(standIns).find(([host]) => isHostAllowed(url.hostname, [host]));
  return responder({ url, method, headers, body, params });
}

/** The settings without which an engine cannot run. */
export const SETTINGS = { ...SAMPLE_KEYS, searxng: { url: 'https://searx.example.org' } };

export const askStandIn = (id, request = {}) =>
  askEngine(id, standInReply, { settings: SETTINGS[id] ?? {}, ...request });

const isPreparation = ({ url }) => new URL(url).pathname === '/';

/** Gives the search itself this reply. A token or home page still comes from the stand-in. */
export const askWith = (id, reply, request = {}) =>
  askEngine(id, (sent) => (isPreparation(sent) ? standInReply(sent) : reply), {
    settings: SETTINGS[id] ?? {},
    ...request,
  });
