import type { FieldValue } from '../../contract/fields';
import { bangListsStore } from '../../settings/bang-lists';
import { bangsStore } from '../../settings/bangs';
import { customSitesStore } from '../../settings/custom-sites';
import { choicesStore } from '../../settings/engine-choices';
import { type KeptList, ruleListsStore } from '../../settings/rule-lists';
import { withoutLogin } from '../../settings/secret-hosts';
import type { Incoming } from './incoming';

// A login or a key in an address is a secret, whatever it was typed into.

const SECRET_NAME =
  /[\w-]*(?:(?:api|access)[_-]?key|token|secret|pass(?:word|wd|code)|signature|credentials?)|auth|pass|pwd|sig|jwt/;
/** These often name a section of a site, so they count only with a long value. */
const DOUBTFUL_NAME = /[\w-]{0,30}key|appid|sid|session(?:[_-]?id)?/;
const after = (name: RegExp, value: RegExp) => `(?<=[?&#](?:${name.source})=)${value.source}`;
/** `%s` and `{page}` are no keys. */
const VALUE = /(?!%s|\{)[^&#\s"]+/;
const LONG_VALUE = /(?:(?!%s)[^&#\s"{]){16,}(?![^&#\s"])/;
const KEY = new RegExp(`${after(SECRET_NAME, VALUE)}|${after(DOUBTFUL_NAME, LONG_VALUE)}`, 'gi');

const withoutSecret = (address: string) => String(withoutLogin(address)).replace(KEY, '');
const keysIn = (address: string): string[] => address.match(KEY) ?? [];

/** `place` says whose address it is, so that a file cannot have a secret put back where another would get it. */
type Change = (address: string, place: string) => string;

export const WITH_ADDRESSES = [choicesStore, customSitesStore, bangsStore, ruleListsStore, bangListsStore];

function mapAddresses(stores: Incoming, change: Change): Incoming {
  const inValue = (value: FieldValue, place: string) =>
    typeof value === 'string' ? change(value, place) : value.map((item) => change(item, place));
  const inList = <List extends KeptList>(list: List): List =>
    list.subscription
      ? { ...list, subscription: { ...list.subscription, url: change(list.subscription.url, 'list') } }
      : list;
  return stores
    .with(choicesStore, (all) => {
      const changed = structuredClone(all);
      for (const [id, { values = {} }] of Object.entries(changed)) {
        for (const [key, value] of Object.entries(values)) values[key] = inValue(value, `engine ${id} ${key}`);
      }
      return changed;
    })
    .with(customSitesStore, (all) => ({
      ...all,
      sites: all.sites.map((site) => ({
        ...site,
        address: change(site.address, `site ${site.id}`),
        ...(site.form && { form: change(`&${site.form}`, `form ${site.id} ${withoutSecret(site.address)}`).slice(1) }),
      })),
    }))
    .with(bangsStore, (all) => ({
      ...all,
      redirects: all.redirects.map((bang) => ({ ...bang, url: change(bang.url, 'bang') })),
    }))
    .with(ruleListsStore, (all) => ({ ...all, lists: all.lists.map(inList) }))
    .with(bangListsStore, (all) => ({ ...all, lists: all.lists.map(inList) }));
}

/** For a backup without secrets. */
export const withoutAddressSecrets = (stores: Incoming) => mapAddresses(stores, withoutSecret);

const bringsOtherSecret = (address: string, own: string) =>
  withoutLogin(address) !== address || keysIn(address).some((key) => !keysIn(own).includes(key));

/** Importing such a backup keeps a present login or key, as long as its address is otherwise the same. */
export function withPresentSecrets(file: Incoming, present: Incoming): Incoming {
  const known = new Map<string, string>();
  mapAddresses(present, (address, place) => {
    known.set(JSON.stringify([place, withoutSecret(address)]), address);
    return address;
  });
  return mapAddresses(file, (address, place) => {
    const own = known.get(JSON.stringify([place, withoutSecret(address)]));
    return own && !bringsOtherSecret(address, own) ? own : address;
  });
}
