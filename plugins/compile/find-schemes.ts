import { isAppScheme } from '../../urls/app-links';

/** A word and a colon could be anything, so without slashes only well-known schemes count. */
const LINK_START = /^(?:([a-z][a-z\d+.-]{1,39}):\/\/|(magnet|mailto|tel|sms|geo|spotify|xmpp|matrix):(?! ))/i;
const CONNECTION = /^(socks\w*|rediss?|postgres\w*|mysql|mongodb.*|tcp|unix)$/;

/** The schemes of the links to other programs that these string literals start. */
export function findSchemes(texts: readonly string[]): string[] {
  const schemes = texts.flatMap((text) => LINK_START.exec(text)?.slice(1).find(Boolean)?.toLowerCase() ?? []);
  return [...new Set(schemes)].filter((scheme) => isAppScheme(scheme) && !CONNECTION.test(scheme)).sort();
}
