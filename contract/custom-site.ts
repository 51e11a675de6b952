import { webUrl } from '../urls/hosts';

export const READINGS = ['auto', 'selectors', 'paths'] as const;

/** CSS selectors or JSON paths. All but `rows` start from one row, and are guessed where they are blank. */
export interface RowParts {
  rows: string;
  link: string;
  title: string;
  snippet: string;
  picture: string;
}

/** A site that the user added as an engine. Plain data. */
export interface CustomSite {
  id: string;
  name: string;
  type: string;
  bang: string;
  /** `%s` stands for the query, `{page}` for the page's number and `{offset}` for the rows so far. */
  address: string;
  /** A form to post, with the same placeholders. */
  form?: string;
  /** What the site writes between words in a path, where that is not an encoded space. */
  space?: string;
  /** The encoding in which it expects the query, where that is not UTF-8. */
  encoding?: string;
  /** Hosts that it redirects to. */
  moreHosts: string[];
  render: boolean;
  reading: (typeof READINGS)[number];
  parts: RowParts;
}

/** One way to search a site, as found in what the user pasted. */
export interface SiteGuess extends Pick<CustomSite, 'name' | 'address' | 'form' | 'space' | 'encoding'> {
  /** The words that the user searched for, where they are known. */
  query: string;
}

export const NO_PARTS: RowParts = { rows: '', link: '', title: '', snippet: '', picture: '' };

export function hostsOf({ address, moreHosts }: Pick<CustomSite, 'address' | 'moreHosts'>): string[] {
  const host = webUrl(address)?.hostname;
  return [...new Set([...(host ? [host] : []), ...moreHosts])].filter((name) => !/\*|%2a/i.test(name));
}
