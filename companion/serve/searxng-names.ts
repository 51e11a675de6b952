import { isOwnEngine, isOwnType } from '../../contract/local';
import type { OfferedEngine } from '../protocol/calls';
import { HttpError } from './http-error';

/** SearXNG's categories for each of Sheaf's types. Any other type is a category of its own name. */
const CATEGORIES = new Map([
  ['web', ['general', 'web']],
  ['code', ['it', 'repos', 'q&a', 'packages', 'software wikis']],
  ['papers', ['science', 'scientific publications']],
  ['discussions', ['social media']],
]);

/** SearXNG's names, where they are not an engine's id, name or bang here. */
const ENGINE_IDS = new Map([
  ['stackoverflow', 'stackexchange'],
  ['wikicommonsimages', 'commons'],
  ['wiki', 'wikipedia'],
  ['wp', 'wikipedia'],
]);

/** The type of each SearXNG engine that Sheaf lacks, unless its name ends in the type, as `qwant news` does. */
const STAND_IN_TYPES: [type: string, names: RegExp][] = [
  ['papers', /scholar|pubmed|openalex|openaire|springer/],
  ['code', /gitlab|codeberg|askubuntu|superuser|pypi|npm|crates|dockerhub/],
  ['discussions', /lemmy|mastodon|lobste/],
  ['videos', /vimeo|dailymotion|peertube|odysee|rumble|bilibili|invidious|piped/],
  ['images', /flickr|unsplash|pinterest|imgur|deviantart/],
];

const bare = (name: string) => name.toLowerCase().replace(/[^\p{L}\d]/gu, '');

export const categoriesOf = (type: string) => CATEGORIES.get(type) ?? [type];

export function findEngine(name: string, offered: OfferedEngine[]): OfferedEngine | undefined {
  const wanted = bare(name);
  return (
    offered.find(({ id }) => id === name) ??
    offered.find((engine) => [engine.id, engine.name].some((own) => bare(own) === wanted)) ??
    offered.find(({ id, bang }) => id === ENGINE_IDS.get(wanted) || (bang && bare(bang) === wanted))
  );
}

/** One search. Without engines, it is of those that the user has on, as changed by `switched`, and the reserves. */
export interface Choice {
  type: string;
  engines?: string[];
  switched?: Record<string, boolean>;
}

/** As the client spells them. */
export interface Names {
  engines: string[];
  categories: string[];
  /** Engines that count as on, or as off, in the categories that are searched. */
  enabled?: string[];
  disabled?: string[];
}

/** LibreChat names these web engines whatever the category, and wants no web page among its videos. */
const LIBRECHAT_ENGINES = 'google,bing,duckduckgo';

export const isCategoryOf = (type: string, category: string) =>
  [type, ...categoriesOf(type)].some((own) => bare(own) === bare(category));

/** The engines that a name stands for beside these types, each with its type. `bing` with `images` is Bing's images. */
function enginesFor(name: string, types: string[], offered: OfferedEngine[], onlyOfTypes: boolean) {
  const engine = findEngine(name, offered);
  const ofTypes = types.flatMap((type) => {
    const fitting = [engine, findEngine(`${name} ${type}`, offered)].find((one) => one?.types.includes(type));
    return fitting ? { type, id: fitting.id } : [];
  });
  if (ofTypes.length > 0 || onlyOfTypes || !engine) return ofTypes;
  return engine.types.slice(0, 1).map((type) => ({ type, id: engine.id }));
}

function nearestTypes(engineNames: string[], typesOn: string[]): string[] {
  const implied = engineNames.map(bare).map((name) => {
    const standIn = STAND_IN_TYPES.find(([, known]) => known.test(name))?.[0];
    return typesOn.find((type) => type === standIn || name.endsWith(type)) ?? 'web';
  });
  return implied.length > 0 ? [...new Set(implied)] : ['web'];
}

/**
 * As in SearXNG, the named engines are added to those of the named categories. A client's names were written for
 * SearXNG, and its user often cannot change them. So what Sheaf lacks is passed over, and the nearest type is searched
 * if nothing is left.
 */
export function chooseSearches(names: Names, offered: OfferedEngine[]): { choices: Choice[]; passedOver: string[] } {
  const typesOn = [...new Set(offered.flatMap(({ types, enabled }) => (enabled ? types : [])))];
  const typesOf = (category: string) => typesOn.filter((type) => isCategoryOf(type, category));
  const types = [...new Set(names.categories.flatMap(typesOf))];
  const onlyOfTypes = types.length > 0 && names.engines.join() === LIBRECHAT_ENGINES;
  const enginesOf = (name: string) => enginesFor(name, types, offered, onlyOfTypes);
  const named = names.engines.flatMap(enginesOf);
  const namedIds = (type: string) => [...new Set(named.filter((one) => one.type === type).map(({ id }) => id))];

  function wholeType(type: string): Choice {
    const idsOf = (some: string[] = []) =>
      some.flatMap((name) => enginesFor(name, [type], offered, true)).map(({ id }) => id);
    const off = idsOf(names.disabled).map((id) => [id, false]);
    const on = [...idsOf(names.enabled), ...namedIds(type)].map((id) => [id, true]);
    return { type, switched: Object.fromEntries([...off, ...on]) };
  }

  const otherTypes = new Set(named.map(({ type }) => type).filter((type) => !types.includes(type)));
  const choices = [...[...otherTypes].map((type) => ({ type, engines: namedIds(type) })), ...types.map(wholeType)];
  const passedOver = [
    ...names.engines.filter((name) => enginesOf(name).length === 0),
    ...names.categories.filter((name) => typesOf(name).length === 0),
  ];
  return { choices: choices.length > 0 ? choices : nearestTypes(names.engines, typesOn).map(wholeType), passedOver };
}

export const NOT_BY_PORT = "The user's own data and cookies are never searched through a port.";

/**
 * A personal engine's name must not be passed over like an unknown one, as the words would then go to the web. One that
 * only has the user's cookies is refused by itself where others are named beside it: LibreChat always names three.
 */
export function choosePublicSearches(names: Names, offered: OfferedEngine[], personal: OfferedEngine[]) {
  const ownData = personal.filter(({ types }) => types.some(isOwnType));
  const own = [...names.engines, ...names.categories].find(
    (name) => isOwnType(bare(name)) || isOwnEngine(bare(name)) || findEngine(name, ownData),
  );
  if (own) throw new HttpError(403, `"${own}" was refused. ${NOT_BY_PORT}`);

  const { choices: wanted, passedOver } = chooseSearches(names, [...offered, ...personal]);
  const refused = personal
    .map(({ id }) => id)
    .filter((id) => wanted.some(({ engines, switched }) => engines?.includes(id) || switched?.[id]));
  const choices = wanted
    .map((choice) =>
      choice.engines ? { ...choice, engines: choice.engines.filter((id) => !refused.includes(id)) } : choice,
    )
    .filter(({ engines }) => engines?.length !== 0);
  if (choices.length === 0) throw new HttpError(403, `"${refused.join('" and "')}" was refused. ${NOT_BY_PORT}`);
  return { choices, refused, passedOver };
}
