import type { ComponentProps } from 'preact';
import { importBangFile } from '../../../client/options/lists';
import { t } from '../../../locales/translate';
import { ImportList } from '../lists/ImportList';

export const sizeOf = (count: number) =>
  count === 1 ? t('1 bang') : t('{count} bangs', { count: count.toLocaleString() });

const importBangs = async (file: File) => t('Imported {bangs}.', { bangs: sizeOf(await importBangFile(file)) });

/** It is under General too, because the stable surface promises this file input, and scripts look for it there. */
export function ImportBangs(props: Pick<ComponentProps<typeof ImportList>, 'work' | 'children'>) {
  return <ImportList {...props} label={t('Import bangs')} onImport={importBangs} />;
}
