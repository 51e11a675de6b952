import { type Phrase, phrase } from '../../contract/phrase';

/** Someone else's list of site rules, which Sheaf offers and does not ship. */
export interface PublicList {
  /** What it hides. */
  label: Phrase;
  name: string;
  licence: string;
  home: string;
  url: string;
}

const onGitHub = (repository: string, file: string) => ({
  name: repository.replace(/.*\//, ''),
  home: `https://github.com/${repository}`,
  url: `https://raw.githubusercontent.com/${repository}/${file}`,
});

export const PUBLIC_LISTS: readonly PublicList[] = [
  {
    label: phrase('Copies of Stack Overflow, GitHub and Wikipedia'),
    licence: 'Unlicense',
    ...onGitHub('quenhus/uBlock-Origin-dev-filter', 'main/dist/other_format/uBlacklist/global.txt'),
  },
  {
    label: phrase('Sites filled with generated articles'),
    licence: 'GPL-3.0',
    // Its file for uBlacklist misses each site's `www.` host.
    ...onGitHub('alvi-se/ai-ublock-blacklist', 'master/list.txt'),
  },
  {
    label: phrase('Content farms, mostly in Chinese'),
    licence: 'MIT',
    ...onGitHub('danny0838/content-farm-terminator', 'gh-pages/docs/files/blocklist-ublacklist/content-farms.txt'),
  },
];
