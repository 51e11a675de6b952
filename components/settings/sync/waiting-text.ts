import { engineName } from '../../../client/catalogue';
import type { Waiting } from '../../../contract/sync';
import { t } from '../../../locales/translate';

export function waitingText({ name: id, addresses, transport, hasSecret }: Waiting): string {
  const name = engineName(id);
  const sentences = [
    addresses.length > 0 && t('{name} would contact {addresses}.', { name, addresses: addresses.join(', ') }),
    addresses.length === 0 && !transport && t('{name} would go back to its default address.', { name }),
    transport && t('{name} would send its requests through {transport}.', { name, transport }),
    hasSecret && t('It has a key or a login on this device.'),
  ];
  return sentences.filter(Boolean).join(' ');
}
