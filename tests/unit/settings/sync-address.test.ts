import { expect, test } from 'vitest';
import { checkedAddress } from '../../../settings/sync-address';
import { ACCOUNT } from '../../support/sync-devices';

test('a password goes over plain HTTP only to a name or number that is at home', () => {
  const check = (host) => () => checkedAddress({ ...ACCOUNT, address: `http://${host}/dav` });
  for (const host of ['localhost:8080', 'nas', 'nas.local', '192.168.1.5', '172.20.0.1', '[fd00::1]'])
    expect(check(host)).not.toThrow();
  for (const host of ['cloud.example.org', '192.168.1.5.example.org', '172.32.0.1', '134744072', '[2001:db8::1]'])
    expect(check(host)).toThrow('Use https://');
});
