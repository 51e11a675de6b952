import { t } from '../../../locales/translate';

export const hostNames = (hosts: readonly string[]) =>
  hosts.map((host) => (host === '*' ? t('all sites') : host)).join(', ');
