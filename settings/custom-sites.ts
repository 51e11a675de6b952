import * as v from 'valibot';
import { type CustomSite, hostsOf, READINGS } from '../contract/custom-site';
import { webUrl } from '../urls/hosts';
import { changedAt, uid, withRecords } from './records/record-store';
import type { RecordKind } from './records/records';
import { defineStore } from './storage/store';

const text = v.optional(v.pipe(v.string(), v.trim()), '');

const siteSchema = v.pipe(
  v.looseObject({
    id: v.pipe(v.string(), v.regex(/^site-[\w-]+$/)),
    name: v.pipe(
      v.string(),
      v.trim(),
      v.nonEmpty('Give it a name.'),
      v.maxLength(60, 'A name has at most 60 characters.'),
    ),
    type: v.optional(v.pipe(v.string(), v.nonEmpty()), 'web'),
    bang: v.pipe(text, v.regex(/^[^\s!]*$/, 'A bang is one word, with no space and no "!".'), v.toLowerCase()),
    address: v.pipe(
      v.string(),
      v.trim(),
      v.check(
        (address) => hostsOf({ address, moreHosts: [] }).length > 0,
        'The address must start with http:// or https:// and a host name. The query cannot be part of the host.',
      ),
      v.check(
        (address) => !webUrl(address)?.username,
        'Take the user name and password out of the address, and let the engine use your cookies instead.',
      ),
    ),
    form: v.optional(v.string()),
    space: v.optional(v.string()),
    encoding: v.optional(v.string()),
    moreHosts: v.optional(v.array(v.string()), []),
    render: v.optional(v.boolean(), false),
    reading: v.optional(v.picklist(READINGS), 'auto'),
    parts: v.optional(v.looseObject({ rows: text, link: text, title: text, snippet: text, picture: text }), {}),
    uid,
    changedAt,
  }),
  v.check(
    ({ address, form = '' }) => `${address} ${form}`.includes('%s'),
    'Put %s in the address where the query goes.',
  ),
  v.check(({ reading, parts }) => reading !== 'selectors' || parts.rows !== '', 'Give the selector of the rows.'),
  v.check(({ form, render }) => !(form && render), 'A site that is searched by posting a form cannot be rendered.'),
);

/** An id comes from the name, so two devices can give the same one to different sites. */
export const SITE_KIND: RecordKind<CustomSite> = {
  key: 'id',
  firstUid: ({ id, name, address }) => `${id} ${name} ${webUrl(address)?.hostname}`,
  likeness: ({ address, form = '', type }) => `${type} ${address} ${form}`,
};

export const customSitesStore = withRecords(
  defineStore<{ sites: CustomSite[] }>({
    key: 'customSites',
    schema: v.looseObject({ sites: v.optional(v.array(siteSchema), []) }),
  }),
  { sites: SITE_KIND },
);

/** An id that is easy to type in an address or a command. A letter of another script is written as its number. */
export function newSiteId(name: string, taken: ReadonlySet<string>): string {
  const plain = name.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  const words = plain
    .match(/[a-z\d]+|\p{L}/gu)
    ?.map((word) => (/\w/.test(word) ? word : word.codePointAt(0)?.toString(36)));
  const stem = `site-${words?.join('-') ?? 'search'}`;
  let id = stem;
  for (let count = 2; taken.has(id); count++) id = `${stem}-${count}`;
  return id;
}

/** The site, tidied. Throws a message for the user if it could not work. */
export function checkSite(site: CustomSite): CustomSite {
  const parsed = v.safeParse(siteSchema, site);
  if (!parsed.success) throw new Error(parsed.issues[0].message);
  return parsed.output;
}
