import * as v from 'valibot';
import { EngineError, messageOf } from '../../contract/outcome';
import { inEnglish, type Phrase, phraseOf } from '../../contract/phrase';
import { choicesStore } from '../../settings/engine-choices';
import { isConfidential, secretsStore } from '../../settings/field-values';
import { pluginsStore } from '../../settings/plugins';
import { proxyLoginsStore } from '../../settings/proxies';
import { syncLoginStore } from '../../settings/sync';
import { webUrl } from '../../urls/hosts';
import { concealer } from './concealer';

const rowsSchema = v.pipe(v.string(), v.parseJson(), v.array(v.record(v.string(), v.unknown())));

/** The password in an address, or the user name where that stands alone and so is a token. */
function loginIn(address: string): string[] {
  const { username = '', password = '' } = webUrl(address) ?? {};
  return [
    new URLSearchParams(`login=${(password || username).replace(/[+&]/g, encodeURIComponent)}`).get('login') ?? '',
  ];
}

/** Every owner's, since a transport's key can turn up in an engine's error. */
export async function knownSecrets(): Promise<string[]> {
  const [secrets, choices, { installed }, logins, syncLogin] = await Promise.all([
    secretsStore.get(),
    choicesStore.get(),
    pluginsStore.get(),
    proxyLoginsStore.get(),
    // Losing these must not stop the searches that ask here.
    syncLoginStore.get().catch(() => syncLoginStore.defaults),
  ]);
  const secretColumns = installed
    .flatMap(({ parts }) => parts.flatMap(({ settings }) => settings))
    .flatMap(({ itemSchema = [] }) => itemSchema.filter(isConfidential).map(({ key }) => key));
  const kept = Object.values(secrets).flatMap((values) => Object.values(values).flat());
  const plain = Object.values(choices).flatMap(({ values = {} }) => Object.values(values).flat());
  return [
    ...kept.flatMap((value) => {
      // A list with a secret in its rows is saved whole, as JSON.
      const rows = v.safeParse(rowsSchema, value);
      return rows.success ? rows.output.flatMap((row) => secretColumns.map((key) => String(row[key] ?? ''))) : value;
    }),
    ...[...kept, ...plain].flatMap(loginIn),
    ...Object.values(logins).map(({ password }) => password),
    ...Object.values(syncLogin).filter(Boolean),
  ];
}

function concealPhrase({ key, values }: Phrase, conceal: (text: string) => string): Phrase {
  if (!values) return { key: conceal(key) };
  const entries = Object.entries(values).map(([name, value]) => {
    if (typeof value === 'object') return [name, concealPhrase(value, conceal)];
    return [name, typeof value === 'string' ? conceal(value) : value];
  });
  return { key, values: Object.fromEntries(entries) };
}

/** The error itself if it holds no secret, and otherwise a copy without. */
export async function concealError<Thrown>(error: Thrown): Promise<Thrown | EngineError> {
  const conceal = concealer(await knownSecrets());
  const known = error instanceof EngineError ? error : undefined;
  const page = known?.remedy?.kind === 'pass-check' ? known.remedy.url : '';
  const message = conceal(messageOf(error));
  if (message === messageOf(error) && conceal(page) === page) return error;
  const wording = concealPhrase(phraseOf(error), conceal);
  // An address with a key in it is not offered, as it would be stored with the engine's rest and enter the history.
  const remedy = conceal(page) === page ? known?.remedy : undefined;
  const concealed = wording.values && inEnglish(wording) === message ? wording : message;
  return new EngineError(known?.outcome ?? 'failed', concealed, { ...known, remedy });
}
