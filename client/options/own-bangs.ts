import { computed } from '@preact/signals';
import { t } from '../../locales/translate';
import { type BangClaim, bangRegister, holderOf } from '../../search/bangs/register';
import { bangsStore, type UserBangs } from '../../settings/bangs';
import { webUrl } from '../../urls/hosts';
import { ownBangs } from '../bangs';
import { catalogue } from '../catalogue';
import { plugins } from '../plugins';
import { undoableChange, undoableRemoval } from './undo';

export { type BangClaim, clashesOf, freeBang, holderOf } from '../../search/bangs/register';

/** Who has which bang. */
export const register = computed(() =>
  bangRegister({
    engines: catalogue.value?.engines ?? [],
    own: ownBangs.value,
    plugins: plugins.value?.installed ?? [],
  }),
);

/** The user's bang may take the word of an engine or a command, but not that of another of their own. */
function freeWord(typed: string, own: UserBangs): string {
  const bang = typed.replace(/^!/, '').toLowerCase();
  if (!/^[^\s!]+$/.test(bang)) throw new Error(t('A bang is one word, with no space and no "!".'));
  const holder = holderOf(bangRegister({ own, engines: [], plugins: [] }), bang);
  if (holder?.kind === 'own')
    throw new Error(t('You already use !{bang} for {name}. Remove that first.', { bang, name: holder.name }));
  return bang;
}

export async function addRedirect(typed: string, name: string, address: string): Promise<void> {
  const url = address.replaceAll(' ', '%20');
  const filled = url.replace(/%s|\{searchTerms\}|\{\{\{s\}\}\}/g, 'query');
  const host = /^https?:\/\//i.test(url) && webUrl(filled)?.hostname;
  if (!host) throw new Error(t('The address must start with http:// or https://.'));
  if (filled === url) throw new Error(t('Put %s in the address where the query goes.'));
  await bangsStore.update((all) => ({
    ...all,
    redirects: [...all.redirects, { bang: freeWord(typed, all), name: name || host, url }],
  }));
}

export async function addGroup(typed: string, name: string, engines: string[]): Promise<void> {
  if (engines.length === 0) throw new Error(t('Choose at least one engine.'));
  await bangsStore.update((all) => {
    const bang = freeWord(typed, all);
    return { ...all, groups: [...all.groups, { bang, name: name || bang, engines }] };
  });
}

/** As after `site:`, from what people type or paste. */
function sitesIn(typed: string): string[] {
  return (typed.match(/[^\s,;，、]+/g) ?? []).map((written) => {
    const site = written.replace(/^(site:)?(https?:\/\/)?|\/$/gi, '');
    if (/^[\p{L}\p{M}\d*.][\p{L}\p{M}\d*._-]*(\/[^"()?#]*)?$/u.test(site)) return site;
    throw new Error(t('“{site}” is not a site. Write one such as example.org or example.org/docs.', { site: written }));
  });
}

/** `replaced` is the bang of the lens that is being changed. */
export async function saveLens(entered: (name: string) => string, engines: string[], replaced?: string): Promise<void> {
  const filetype = entered('filetype').replace(/^\*?\./, '');
  if (!/^\w*$/.test(filetype)) throw new Error(t('Write one file type, such as pdf.'));
  const [keep, leaveOut] = [sitesIn(entered('keep')), sitesIn(entered('leaveOut'))];
  const narrowing = { keep, leaveOut, engines, filetype, time: entered('time'), lang: entered('lang') };
  if (Object.values(narrowing).every(({ length }) => length === 0))
    throw new Error(t('Give the lens a site, an engine or a filter.'));
  const name = entered('name');
  const save = () =>
    bangsStore.update((all) => {
      const others = all.lenses?.filter(({ bang }) => bang !== replaced) ?? [];
      const bang = freeWord(entered('bang') || name.replace(/[\s!]+/g, '-'), { ...all, lenses: others });
      return { ...all, lenses: [...others, { bang, name, ...narrowing }] };
    });
  await (replaced ? undoableChange(name, [bangsStore], save) : save());
}

type Named = { bang: string; name: string };

/** An import or an undo can leave two entries with one bang, and only the one that was meant may go. */
export async function removeBang(kind: 'redirects' | 'groups' | 'lenses', { bang, name }: Named): Promise<void> {
  await undoableRemoval(kind === 'lenses' ? name : `!${bang}`, [bangsStore], () =>
    bangsStore.update((all) => ({
      ...all,
      [kind]: all[kind]?.filter((own) => own.bang !== bang || own.name !== name),
    })),
  );
}

export const isOwnClaim = (own: Named) => (claim: BangClaim) =>
  claim.kind === 'own' && claim.word === own.bang && claim.name === own.name;
