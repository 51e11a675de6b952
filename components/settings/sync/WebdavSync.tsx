import { useState } from 'preact/hooks';
import { beginJoin, type JoinReview, leaveSync, type SyncStatus } from '../../../client/options/sync';
import type { WebdavAccount } from '../../../contract/sync';
import { t } from '../../../locales/translate';
import { Checkbox } from '../../ui/forms/Checkbox';
import { LabelledInput } from '../../ui/forms/LabelledInput';
import { Problem } from '../../ui/forms/Problem';
import { useAttempt } from '../../ui/forms/use-attempt';
import { MissingAccess } from '../access/MissingAccess';
import { JoinChoice } from './JoinChoice';
import { Outcome } from './Outcome';
import '../../ui/forms/AddForm.css';
import '../../ui/forms/FieldRow.css';

interface Props {
  server: Pick<WebdavAccount, 'address' | 'user' | 'withSecrets'> | undefined;
  outcome: SyncStatus['webdav'];
}

const BLANK: WebdavAccount = { address: '', user: '', password: '', passphrase: '', withSecrets: false };

export function WebdavSync({ server, outcome }: Props) {
  const [account, setAccount] = useState(BLANK);
  const [review, setReview] = useState<JoinReview>();
  const { attempt, problem, busy } = useAttempt();

  if (server) {
    const leave = () => leaveSync('webdav').then(() => setAccount({ ...BLANK, ...server }));
    return (
      <>
        <div class="option-line">
          <div class="grow">
            {server.address}
            <p class="faint">
              {server.withSecrets ? t('Keys and logins are synced too.') : t('Keys and logins stay on this device.')}
            </p>
          </div>
        </div>
        <MissingAccess access={{ hosts: [new URL(server.address).hostname] }} />
        <Outcome outcome={outcome} hasButton>
          <button type="button" class="button" onClick={() => attempt(leave)}>
            {t('Turn off sync')}
          </button>
        </Outcome>
        <Problem text={problem} />
      </>
    );
  }
  if (review) return <JoinChoice review={review} onClose={() => setReview(undefined)} />;

  function submit(event: Event): void {
    event.preventDefault();
    const typed = { ...account, user: account.user.trim() };
    if (!busy) void attempt(async () => setReview(await beginJoin({ route: 'webdav', account: typed })));
  }

  const change = (changes: Partial<WebdavAccount>) => setAccount((earlier) => ({ ...earlier, ...changes }));
  const box = (name: Exclude<keyof WebdavAccount, 'withSecrets'>) => ({
    value: account[name],
    autocapitalize: 'none' as const,
    spellcheck: false,
    onInput: (event: { currentTarget: HTMLInputElement }) => change({ [name]: event.currentTarget.value }),
  });

  return (
    <form class="add-form sync-form" autocomplete="off" aria-busy={busy} onSubmit={submit}>
      <LabelledInput
        label={t('WebDAV address')}
        wide
        {...box('address')}
        inputmode="url"
        placeholder="https://cloud.example.org/remote.php/dav/files/ada/"
        required
      />
      <LabelledInput label={t('User name')} {...box('user')} />
      <LabelledInput label={t('Password')} {...box('password')} type="password" />
      <LabelledInput
        label={t('Passphrase')}
        {...box('passphrase')}
        type="password"
        autocomplete="new-password"
        aria-describedby="sync-phrase-hint"
        required
      />
      <p id="sync-phrase-hint" class="faint">
        {t(
          'Make up a long passphrase, and enter the same on each device. It encrypts the files, and nobody can reset it.',
        )}
      </p>
      <div class="field-choices">
        <Checkbox checked={account.withSecrets} onChange={(withSecrets) => change({ withSecrets })}>
          {t('Include secrets')}
        </Checkbox>
      </div>
      <button type="submit" class="button primary" aria-disabled={busy}>
        {t('Turn on sync')}
      </button>
      <span class="faint" role="status">
        {busy && t('Reading…')}
      </span>
      <Problem text={problem} />
    </form>
  );
}
