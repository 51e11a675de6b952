import type { CheerioAPI } from 'cheerio/slim';
import type { Result } from '../contract/result';
import { webUrl } from '../urls/hosts';
import { bareHost, isOpaqueLink, type ShownAddress, siteOf, tokenIn } from './hidden-links';
import { linkFrom } from './link';
import { type Box, holds, type Outline, outlineOf } from './structure/outline';
import { addressAmong } from './structure/shown-address';

const MOST_LEVELS = 12;
const LINES_BEFORE = 6;
const LINES_AFTER = 16;

/** Each row's place on the page: its linked title, or else whatever carries its link, or else its title alone. */
function placesOf(rows: readonly Result[], { boxes, lines }: Outline, pageUrl: string): (Box | undefined)[] {
  const anchors = boxes.flatMap((box) =>
    box.element.attribs.href ? { box, url: linkFrom(box.element.attribs.href, pageUrl) } : [],
  );
  const titled = new Set<Box>();
  return rows.map(({ url, title }) => {
    const own = anchors.filter((anchor) => anchor.url === url).map(({ box }) => box);
    const withTitle = own.filter((box) => lines.slice(box.firstLine, box.endLine).some(({ text }) => text === title));
    if (own.length > 0) return withTitle.find((box) => lines[box.endLine - 1]?.box.heading) ?? withTitle[0] ?? own[0];
    const token = tokenIn(new URL(url));
    const carrier =
      token && boxes.find(({ element }) => Object.values(element.attribs).some((value) => value.includes(token)));
    const place = carrier || lines.find(({ text, box }) => text === title && !titled.has(box))?.box;
    if (place) titled.add(place);
    return place;
  });
}

function addressAt(place: Box, neighbours: (Box | undefined)[], { lines }: Outline, title: string) {
  let card = place;
  for (let level = 0; level < MOST_LEVELS; level++) {
    const { parent } = card;
    if (!parent || neighbours.some((other) => other && holds(parent, other))) break;
    card = parent;
  }
  // In a table or a definition list, a row's text lies beside its card, up to the next row.
  const end = /^(tr|dt)$/.test(card.element.name) ? (neighbours[1]?.firstLine ?? lines.length) : card.endLine;
  const start = Math.max(card.firstLine, place.firstLine - LINES_BEFORE);
  return addressAmong(lines.slice(start, Math.min(end, place.firstLine + LINES_AFTER)), title);
}

/** Where each row says that it leads. */
function shownAddresses(rows: readonly Result[], $: CheerioAPI, pageUrl: string): (ShownAddress | undefined)[] {
  const outline = outlineOf($);
  const places = placesOf(rows, outline, pageUrl);
  return places.map(
    (place, index) =>
      place && addressAt(place, [places[index - 1], places[index + 1]], outline, rows[index]?.title ?? ''),
  );
}

/**
 * Gives each row whose link is a redirect of the provider's the address that the page shows for it. A link is taken
 * for one by its form, or because it and those like it show other sites than the one they are on.
 */
export function withShownAddresses(rows: Result[], page: () => CheerioAPI, pageUrl: string): Result[] {
  const provider = webUrl(pageUrl)?.hostname ?? '';
  const links = rows.map(({ url }) => new URL(url));
  const onHost = (host: string) => links.filter(({ hostname }) => hostname === host).length;
  const isSuspect = (link: URL, index: number) =>
    rows[index]?.targetHost === undefined &&
    (siteOf(link.hostname) === siteOf(provider) || (tokenIn(link) && onHost(link.hostname) > rows.length / 2));
  if (!links.some(isSuspect)) return rows;

  const shown = shownAddresses(rows, page(), pageUrl);
  const formOf = ({ hostname, pathname }: URL) => `${hostname}/${pathname.split('/')[1]}`;
  const showsOtherSite = (link: URL, index: number) =>
    siteOf(shown[index]?.targetHost ?? link.hostname) !== siteOf(link.hostname);
  const hiding = new Set(links.filter((link, at) => isSuspect(link, at) && showsOtherSite(link, at)).map(formOf));
  return rows.map((row, index) => {
    const [link, address] = [links[index], shown[index]];
    if (!link || !isSuspect(link, index)) return row;
    const showsOtherHost = address
      ? bareHost(address.targetHost) !== bareHost(link.hostname)
      : onHost(provider) > rows.length / 2;
    const isHidden =
      hiding.has(formOf(link)) || isOpaqueLink(link, provider) || (showsOtherHost && link.hostname === provider);
    return isHidden ? { ...row, targetHost: '', ...address } : row;
  });
}
