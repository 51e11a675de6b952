import { useState } from 'preact/hooks';
import { openCheck, useCookieGrant } from '../../../client/cookie-grant';
import { t } from '../../../locales/translate';
import { webUrl } from '../../../urls/hosts';
import { Problem } from '../../ui/forms/Problem';
import { useAttempt } from '../../ui/forms/use-attempt';

interface Props {
  engineId: string;
  engineName: string;
  url: string;
  sites?: string[];
  onPassed: () => void;
}

export function PassCheck({ engineId, engineName: name, url, sites, onPassed }: Props) {
  const [isOpen, setOpen] = useState(false);
  const { attempt, problem } = useAttempt();
  const host = webUrl(url)?.hostname;
  const grant = useCookieGrant(engineId, sites ?? (host ? [host] : []));
  if (!host || !grant) return null;

  async function open() {
    await grant?.give();
    await openCheck(engineId, url, onPassed);
    setOpen(true);
  }

  return (
    <>
      <p class="faint" role="status">
        {isOpen
          ? t('Pass the check in the other tab. {name} is then asked again.', { name })
          : t(
              'This lets {name} use your browser’s cookies for {sites}, so it can tell who is searching. You can turn that off in its settings.',
              { name, sites: grant.sites },
            )}
      </p>
      <Problem text={problem} />
      <button type="button" class="button primary small" onClick={() => attempt(open)}>
        {t('Open and pass the check')}
      </button>
    </>
  );
}
