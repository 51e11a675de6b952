import { releaseSecrets, useWithheldSecrets } from '../../../client/options/fields';
import type { Declaration } from '../../../contract/engine';
import { t } from '../../../locales/translate';
import { ActionLine } from '../../ui/forms/ActionLine';
import { Problem } from '../../ui/forms/Problem';
import { useAttempt } from '../../ui/forms/use-attempt';
import { hostNames } from '../../ui/wording/host-text';

/** Says which secrets an engine or plugin no longer gets since it or its transport gained a host, and offers to allow that. */
export function WithheldSecrets({ part }: { part: Pick<Declaration, 'id' | 'settings'> }) {
  const withheld = useWithheldSecrets(part.id);
  const { attempt, problem } = useAttempt();

  const fields = (part.settings ?? []).filter(({ key }) => withheld.has(key));
  const hosts = [...new Set(fields.flatMap(({ key }) => withheld.get(key) ?? []))];
  if (fields.length === 0) return null;
  return (
    <>
      <ActionLine action={t('Use it there too')} onClick={() => attempt(() => releaseSecrets(part.id, hosts))}>
        {t('It no longer gets {fields}, which you did not enter for {hosts}.', {
          fields: fields.map(({ label }) => label).join(', '),
          hosts: hostNames(hosts),
        })}
      </ActionLine>
      <Problem text={problem} />
    </>
  );
}
