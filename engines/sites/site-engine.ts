import { type CustomSite, hostsOf, NO_PARTS } from '../../contract/custom-site';
import type { Answer, Engine, EngineRequest } from '../../contract/engine';
import { type HttpRequest, type HttpResponse, header } from '../../contract/http';
import { LIMITS } from '../../contract/limits';
import { EngineError } from '../../contract/outcome';
import type { Result } from '../../contract/result';
import { decodeText } from '../../decoding/response';
import { isFeed, readFeedRows } from '../../reading/feed';
import { loadHtml } from '../../reading/html';
import type { FoundRow } from '../../reading/results-page';
import { checkStatus, unknownLayout, wall } from '../../reading/status';
import { noticeOn } from '../../reading/structure/notices';
import { recoverResults } from '../../reading/structure/recover';
import { isHostAllowed, webUrl } from '../../urls/hosts';
import { defineEngine } from '../define/define-engine';
import { legacyEncoding } from './query-encoding';
import { readJsonRows } from './read-json';
import { nextLink, readsAsWall, selectedRows } from './read-page';
import { countsPages, fillIn } from './search-address';

interface Reading {
  rows: FoundRow[];
  next?: string;
  recovered?: boolean;
}

const RENDERED_TIMEOUT_MS = 15_000;

const isWhole = (row: FoundRow): row is Result => Boolean(row.url && row.title);

function readPage(site: CustomSite, response: HttpResponse, { query, page }: EngineRequest): Reading {
  const { text, url, status } = response;
  // One root, since selecting takes quadratic time in the number of elements at the top.
  const $ = loadHtml(`<whole-page>${text}`);
  const hasSelectors = site.reading === 'selectors';
  const selected = hasSelectors && status < 400 ? selectedRows($, site.parts, url).filter(isWhole) : [];
  if (selected.length > 0) return { rows: selected, next: nextLink($, url, page) };
  const options = { withinSite: true, query, pictures: /^(images|videos)$/.test(site.type) };
  const rows = status < 400 ? recoverResults(text, url, options) : [];
  if (rows.length > 0) return { rows, next: nextLink($, url, page), recovered: hasSelectors };
  const notice = noticeOn($, query);
  // Some sites answer a search that found nothing with 404.
  if (notice === 'empty' && (status < 400 || status === 404)) return { rows: [] };
  if (notice === 'check' || status === 401 || readsAsWall($))
    throw wall(response, 'The site wants a person to sign in or pass a check.');
  checkStatus(response);
  if (page > 1) return { rows: [] };
  throw unknownLayout();
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new EngineError('failed', 'The answer was damaged or cut off.');
  }
}

/** A page that names no encoding, and is not UTF-8, is in the one that the site takes. */
function inOwnEncoding(response: HttpResponse, { encoding }: CustomSite): HttpResponse {
  if (!encoding || !response.text.includes('\ufffd')) return response;
  return { ...response, text: decodeText(response.body, header(response, 'content-type'), legacyEncoding(encoding)) };
}

function read(site: CustomSite, response: HttpResponse, request: EngineRequest): Reading {
  const text = response.text.trimStart();
  const isJson = /^[[{]/.test(text);
  if (!isJson && !isFeed(text)) return readPage(site, response, request);
  if (response.status === 401) throw wall(response, 'The site wants a person to sign in or pass a check.');
  checkStatus(response);
  if (!isJson) return readFeedRows(text, response.url);
  return readJsonRows(parseJson(text), site.reading === 'paths' ? site.parts : NO_PARTS, response.url);
}

function requestFor(site: CustomSite, { query, page, cursor }: EngineRequest): HttpRequest {
  const waitFor = site.reading === 'selectors' ? site.parts.rows : undefined;
  if (cursor?.url) return { url: cursor.url, waitFor };
  const at = { query, page, offset: Number(cursor?.offset ?? 0), space: site.space, encoding: site.encoding };
  const url = fillIn(site.address, at);
  if (!site.form) return { url, waitFor };
  return {
    url,
    method: 'POST',
    body: fillIn(site.form, at),
    headers: { 'content-type': 'application/x-www-form-urlencoded' },
  };
}

export function siteEngine(site: CustomSite): Engine {
  const hosts = hostsOf(site);
  return defineEngine({
    id: site.id,
    name: site.name,
    types: [site.type],
    bang: site.bang || undefined,
    hosts,
    family: hosts[0] ?? site.id,
    weight: 1,
    // A site hears of every search only once the user has switched it on.
    onByDefault: false,
    filters: {},
    keepsCookies: true,
    revision: JSON.stringify(site),
    ...(site.render && { transport: 'page', timeoutMs: RENDERED_TIMEOUT_MS }),
    request: (request) => requestFor(site, request),
    parse(response, request): Answer {
      const { rows, next, recovered } = read(site, inOwnEncoding(response, site), request);
      const whole = rows.filter(isWhole).slice(0, LIMITS.rowsPerAnswer);
      if (rows.length > 0 && whole.length === 0) throw unknownLayout();
      const results = site.type === 'images' ? whole.map((row) => ({ ...row, imageUrl: row.thumbnail })) : whole;
      if (results.length === 0) return { results };
      if (countsPages(site))
        return { results, recovered, next: { offset: String(Number(request.cursor?.offset ?? 0) + rows.length) } };
      const following = next ? webUrl(next, response.url) : undefined;
      return {
        results,
        recovered,
        next: following && isHostAllowed(following.hostname, hosts) ? { url: following.href } : undefined,
      };
    },
  });
}
