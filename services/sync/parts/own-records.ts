import { type Phrase, phrase } from '../../../contract/phrase';
import { bangsStore } from '../../../settings/bangs';
import type { AnyRecord } from '../../../settings/records/record-store';
import { siteRulesStore } from '../../../settings/site-rules';
import { holdsKey } from '../holds-key';
import type { Part } from './part';
import { recordList, without } from './record-part';
import { engineIds } from './sites';

const rules = (field: string, keyField: string) =>
  recordList<AnyRecord>(siteRulesStore, field, () => ({
    keyOf: (rule) => String(rule[keyField]),
    travelling: (rule) => without(rule, keyField),
    arrived: (key, value) => ({ ...value, [keyField]: key }),
  }));

export const rulesPart: Part = { ...rules('own', 'host'), name: 'rules', title: phrase('Site rules') };

export const rewritesPart: Part = {
  ...rules('rewrites', 'from'),
  name: 'rewrites',
  title: phrase('Rewrites'),
  isSecret: (_, value) => holdsKey(value),
  nameOf: (from) => from,
};

const withEngines = (own: AnyRecord, change: (id: string) => string) =>
  own.engines ? { ...own, engines: (own.engines as string[]).map(change) } : own;

/** Two bangs of one word are one thing, as they are when a backup is merged. */
function bangs(field: string, name: string, title: Phrase): Part {
  const list = recordList<AnyRecord>(bangsStore, field, async (transaction) => {
    const ids = await engineIds(transaction);
    return {
      keyOf: ({ bang }) => String(bang),
      travelling: (own) => withEngines(without(own, 'bang'), ids.shared),
      arrived: (bang, value, own) => ({
        ...withEngines(value, ids.local),
        bang,
        uid: own ? own.uid : crypto.randomUUID(),
      }),
    };
  });
  return {
    ...list,
    name,
    title,
    refersToSites: true,
    isSecret: (_, value) => holdsKey(value),
    nameOf: (bang) => `!${bang}`,
  };
}

export const bangParts = [
  bangs('redirects', 'bangs', phrase('Bangs')),
  bangs('groups', 'groups', phrase('Groups')),
  bangs('lenses', 'lenses', phrase('Lenses')),
];
