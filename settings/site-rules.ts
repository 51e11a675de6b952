import * as v from 'valibot';
import { webUrl } from '../urls/hosts';
import { hostName, typedHost } from '../urls/site-name';
import { changedAt, withRecords } from './records/record-store';
import { defineStore } from './storage/store';

/** `allow` shows a site that a list, or a rule for a domain above it, would hide or move. */
export const SITE_ACTIONS = ['block', 'lower', 'raise', 'pin', 'allow'] as const;
export type SiteAction = (typeof SITE_ACTIONS)[number];

const host = v.pipe(v.string(), v.transform(typedHost), v.string('That is not a host name.'));

/** A host, with or without a port, or an http(s) address that links are put under. */
export function rewriteTarget(text: string): string | undefined {
  const typed = text.trim().replace(/(?<!\/)\/+$/, '');
  const hasScheme = typed.includes('://');
  const url = webUrl(hasScheme ? typed : `https://${typed}`);
  if (!url || !hostName(url.hostname) || url.username || /[\s?#]/.test(typed)) return undefined;
  return hasScheme || url.pathname !== '/' ? url.href.replace(/\/$/, '') : url.host;
}

const siteRulesSchema = v.looseObject({
  own: v.optional(v.array(v.looseObject({ host, action: v.picklist(SITE_ACTIONS), changedAt })), []),
  rewrites: v.optional(
    v.array(
      v.looseObject({
        from: host,
        to: v.pipe(v.string(), v.transform(rewriteTarget), v.string('That is not a host or an http(s) address.')),
        changedAt,
      }),
    ),
    [],
  ),
});
export type SiteRules = v.InferOutput<typeof siteRulesSchema>;

/** The rules that the user made, one for each host. Each also covers all below its host. */
export const siteRulesStore = withRecords(defineStore({ key: 'site-rules', schema: siteRulesSchema }), {
  own: { key: 'host' },
  rewrites: { key: 'from' },
});
