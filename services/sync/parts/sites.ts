import type { CustomSite } from '../../../contract/custom-site';
import { phrase } from '../../../contract/phrase';
import { customSitesStore, newSiteId, SITE_KIND } from '../../../settings/custom-sites';
import { choicesStore } from '../../../settings/engine-choices';
import { pairRecords } from '../../../settings/records/merge-records';
import { recordId } from '../../../settings/records/records';
import type { Transaction } from '../../../settings/storage/transaction';
import { holdsKey } from '../holds-key';
import type { Part } from './part';
import { recordList, without } from './record-part';

const SITE_MARK = 'site:';

/** An added site's id is each device's own, so whatever refers to one travels with its lasting identity. */
export async function engineIds({ read }: Transaction) {
  const { sites } = await read(customSitesStore);
  const outward = new Map(sites.map((site) => [site.id, SITE_MARK + recordId(SITE_KIND, site)]));
  const inward = new Map([...outward].map(([id, shared]) => [shared, id]));
  return {
    shared: (id: string) => outward.get(id) ?? id,
    local: (shared: string) => inward.get(shared) ?? shared,
    /** False for a site that is not on this device, and for an id that a removed one left behind. */
    isKnown: (shared: string) => inward.has(shared) || !/^site[:-]/.test(shared),
  };
}

const list = recordList<CustomSite>(customSitesStore, 'sites', async ({ read }) => {
  // A removed site's settings may still lie under its id, with a grant of cookies among them.
  const taken = new Set([
    ...(await read(customSitesStore)).sites.map(({ id }) => id),
    ...Object.keys(await read(choicesStore)),
  ]);
  return {
    keyOf: (site) => recordId(SITE_KIND, site),
    travelling: (site) => without(site, 'id'),
    arrived(uid, value, own) {
      const id = own?.id ?? newSiteId(String(value.name), taken);
      taken.add(id);
      return { ...value, id, uid };
    },
  };
});

export const sitesPart: Part = {
  ...list,
  name: 'sites',
  title: phrase('Added sites'),
  isSecret: (_, value) => holdsKey(value),
  nameOf: (_, value) => (value as CustomSite).name,

  async write(wanted, transaction) {
    const { sites } = await transaction.read(customSitesStore);
    await list.write(wanted, transaction);
    const choices = await transaction.read(choicesStore);
    for (const site of sites) if (!wanted.has(recordId(SITE_KIND, site))) delete choices[site.id];
    transaction.write(choicesStore, choices);
  },

  async adopt(theirs, isShared, { read, write }) {
    const data = await read(customSitesStore);
    const present = new Set(data.sites.map((site) => recordId(SITE_KIND, site)));
    const ours = data.sites.filter((site) => !isShared(recordId(SITE_KIND, site)));
    const others = [...theirs].flatMap(([uid, value]) => (present.has(uid) ? [] : { ...(value as CustomSite), uid }));
    const pairs = pairRecords<CustomSite>(SITE_KIND, ours, others);
    for (const [other, own] of pairs) Object.assign(own, { uid: recordId(SITE_KIND, other) });
    if (pairs.size > 0) write(customSitesStore, data);
  },
};
