import { accessFor } from '../../../client/access';
import type { Choices } from '../../../client/engines';
import { cookieSitesOf, engineOptions, TIMEOUT_RANGE_MS, WEIGHT_RANGE } from '../../../client/engines';
import { neededHost } from '../../../client/options/site-rules';
import { type EngineInfo, SAFE_LEVELS } from '../../../contract/engine';
import type { Field } from '../../../contract/fields';
import type { TransportInfo } from '../../../contract/http';
import { later, t } from '../../../locales/translate';
import { hostNames } from '../../ui/wording/host-text';

interface EngineField {
  field: Field;
  value: string;
  /** Turns what was entered into choices, or throws the reason. Blank brings back a number's default. */
  read: (text: string) => Choices;
}

const SAFE_NAMES = { off: later('Off'), moderate: later('Moderate'), strict: later('Strict') };

function allowedHost(entry: string): string {
  if (entry === '*') return entry;
  return (/^(\S+:\/\/)?\*\./.test(entry) ? '*.' : '') + neededHost(entry);
}

const hostsIn = (text: string) => [...new Set(text.match(/[^\s,]+/g)?.map(allowedHost))];

function transportField(chosen: string, transports: TransportInfo[]): EngineField {
  const current = transports.find(({ id }) => id === chosen);
  const offered = current
    ? transports
    : [...transports, { id: chosen, name: t('{id} (not available)', { id: chosen }) }];
  const about = current?.description ? t(current.description) : t('How its requests are made.');
  const warning = transports.some(({ plugin }) => plugin)
    ? t('A plugin’s connection sees all that it carries: your queries, and this engine’s key if it has one.')
    : '';
  return {
    field: {
      key: 'transport',
      type: 'select',
      label: t('Connection'),
      description: `${about} ${warning}`.trim(),
      options: offered.map(({ id }) => id),
      optionLabels: offered.map(({ name }) => t(name)),
    },
    value: chosen,
    read: (transport) => ({ transport }),
  };
}

function cookieFields(engine: EngineInfo, choices: Choices = {}): EngineField[] {
  const hosts = [...accessFor(engine, choices).hosts];
  const { useCookies = false } = choices;
  const sites = useCookies ? cookieSitesOf(choices, hosts) : hosts;
  const names = hostNames(sites);
  const effect = t(
    'The site then sees you as in an ordinary visit: signed in if you are, and able to tie these searches to you. It is also less likely to block them.',
  );
  const toggle: EngineField = {
    field: {
      key: 'useCookies',
      type: 'toggle',
      label: t('Use the browser’s cookies'),
      description: names ? `${t('For {sites}.', { sites: names })} ${effect}` : effect,
    },
    value: String(useCookies),
    read: (text) => ({ useCookies: text === 'true', cookieSites: text === 'true' && names ? hosts : undefined }),
  };
  const list: EngineField = {
    field: {
      key: 'cookieSites',
      type: 'text',
      label: t('Sites that get them'),
      description: t('Remove a site to take your cookies back from it.'),
    },
    value: sites.join(', '),
    read(text) {
      const cookieSites = hostsIn(text);
      return cookieSites.length > 0 ? { cookieSites } : { useCookies: false, cookieSites: undefined };
    },
  };
  return useCookies ? [toggle, list] : [toggle];
}

/** The options that every engine has, as far as they apply to this one. */
export function engineFields(engine: EngineInfo, choices: Choices | undefined, transports: TransportInfo[]) {
  const options = engineOptions(engine, choices);
  const weight: EngineField = {
    field: {
      key: 'weight',
      type: 'number',
      label: t('Weight'),
      description: t('How much its ranking counts in the merged list. The default is {weight}.', {
        weight: engine.weight,
      }),
      ...WEIGHT_RANGE,
    },
    value: String(options.weight),
    read: (text) => ({ weight: text ? Number(text) : undefined }),
  };
  const timeout: EngineField = {
    field: {
      key: 'timeout',
      type: 'number',
      label: t('Timeout'),
      description: t('How many seconds to wait for its answer.'),
      min: TIMEOUT_RANGE_MS.min / 1000,
      max: TIMEOUT_RANGE_MS.max / 1000,
    },
    value: String(options.timeoutMs / 1000),
    read: (text) => ({ timeoutMs: text ? Math.round(Number(text) * 1000) : undefined }),
  };
  if (engine.source) return [weight, timeout];

  const levels = SAFE_LEVELS.filter((level) => [options.safe, 'off', ...(engine.filters.safe ?? [])].includes(level));
  const safe: EngineField = {
    field: {
      key: 'safe',
      type: 'select',
      label: t('Safe search'),
      description: t('Unless one level is set for all engines, under General.'),
      options: levels,
      optionLabels: levels.map((level) => t(SAFE_NAMES[level])),
    },
    value: options.safe,
    read: (text) => ({ safe: levels.find((level) => level === text) }),
  };
  const extraHosts: EngineField = {
    field: {
      key: 'extraHosts',
      type: 'text',
      label: t('Extra allowed hosts'),
      placeholder: 'example.org, *.example.net',
      description: engine.hosts.length
        ? t('It may contact {hosts}, and any that you add here.', { hosts: engine.hosts.join(', ') })
        : t('It may contact the addresses in its settings, and any hosts that you add here.'),
    },
    value: choices?.extraHosts?.join(', ') ?? '',
    read: (text) => ({ extraHosts: hostsIn(text) }),
  };
  return [
    weight,
    timeout,
    transportField(options.transport, transports),
    ...(levels.length > 1 ? [safe] : []),
    ...(engine.overrides ? [] : cookieFields(engine, choices)),
    extraHosts,
  ];
}
