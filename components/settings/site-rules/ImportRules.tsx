import { importRuleFile } from '../../../client/options/lists';
import { t } from '../../../locales/translate';
import { ImportList } from '../lists/ImportList';

export const importedText = (count: number) =>
  count === 1 ? t('Imported 1 rule.') : t('Imported {count} rules.', { count: count.toLocaleString() });

async function importRules(file: File): Promise<string> {
  const { count, isNew, subscribed } = await importRuleFile(file);
  const sentences = [
    isNew && importedText(count),
    subscribed && t('Subscriptions added: {count}. Allow each one above.', { count: subscribed }),
  ];
  return sentences.filter(Boolean).join(' ') || t('You already have these rules.');
}

export const ImportRules = () => <ImportList label={t('Import rules')} onImport={importRules} />;
