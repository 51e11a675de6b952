import { expect, test } from 'vitest';
import { hostsInValues, isHostAllowed } from '../../../urls/hosts';

test.each([
  ['example.org', true],
  ['a.b.example.org', true],
  ['notexample.org', false],
  ['example.org.example.net', false],
])('*.example.org and %s', (host, allowed) => expect(isHostAllowed(host, ['*.example.org'])).toBe(allowed));

test.each([
  [{ note: 'see HTTPS://Wiki.example:8443/a, http://b.example' }, ['wiki.example', 'b.example']],
  [{ feeds: ['https://a.example/1', 'https://a.example/2'] }, ['a.example']],
  [{ instance: 'forum.example', baseUrl: 'wiki.corp:8080/search' }, ['forum.example', 'wiki.corp']],
  [{ token: 'head.body.signature', serverKey: 'a.b', site: 'any words.here' }, []],
  [{ url: 'https://*.example/' }, []],
])('the hosts typed into %j', (values, hosts) => expect(hostsInValues(values)).toEqual(hosts));
