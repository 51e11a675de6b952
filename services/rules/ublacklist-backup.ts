import * as v from 'valibot';
import { PhraseError, phrase, phraseOf } from '../../contract/phrase';
import { writtenJson } from '../../decoding/written-json';
import { tidy } from '../../settings/tidy';
import { webUrl } from '../../urls/hosts';

const OWN_FIELD = /"(blacklist|subscriptions) ?"\s*:/i;
/** No rule starts with a brace, so a line that does shows JSON. */
const OPENING_BRACE = /^[ \t]*\{/m;

/** What uBlacklist's "Backup" button saves. Its other fields are about its own buttons and colours. */
const backupSchema = v.object({
  blacklist: v.optional(v.string(), ''),
  subscriptions: v.optional(
    v.array(v.object({ name: v.optional(v.string(), ''), url: v.string(), enabled: v.optional(v.boolean(), true) })),
    [],
  ),
});

/** Nothing, if the text is no backup of uBlacklist. Throws if it is one that cannot be read. */
export function readUblacklistBackup(text: string) {
  if (!OPENING_BRACE.test(text) || !OWN_FIELD.test(text)) return undefined;
  try {
    const { blacklist, subscriptions } = v.parse(backupSchema, tidy(backupSchema, writtenJson(text.trim())));
    return {
      rules: blacklist,
      subscriptions: subscriptions.map(({ name, url: address, enabled }) => {
        const url = webUrl(address);
        if (!url) throw new PhraseError(phrase('The address must start with http:// or https://.'));
        if (url.username) throw new PhraseError(phrase('Take the user name and password out of the address.'));
        return { name: name || url.hostname, url, off: !enabled };
      }),
    };
  } catch (error) {
    throw new PhraseError(phrase('The backup is damaged or cut short: {cause}.', { cause: phraseOf(error) }));
  }
}
