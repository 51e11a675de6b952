import { expect, test } from 'vitest';
import { CookieJar } from '../../../network/cookie-jar';

function jarWith(...lines) {
  const jar = new CookieJar();
  jar.take({ url: 'https://www.example.org/a/b', headers: lines.map((line) => ['set-cookie', line]) });
  return (address, given?) => jar.header(new URL(address), given);
}

test('cookies go back only where they belong', () => {
  const sent = jarWith(
    'host=1; Path=/',
    'wide=%2F; Domain=.example.org; Path=/; Secure',
    'deep=3',
    'far=4; Domain=example.net',
    'top=5; Domain=org',
  );
  expect(sent('https://www.example.org/a/c')).toBe('host=1; wide=%2F; deep=3');
  expect(sent('http://www.example.org/ab')).toBe('host=1');
  expect(sent('https://api.example.org/')).toBe('wide=%2F');
  expect(sent('https://example.net/a/')).toBe('');
});

test("cookies are replaced and expired, and give way to the request's own", () => {
  const sent = jarWith('a=1', 'a=2', 'b=1', 'b=; Max-Age=0', 'c=1');
  expect(sent('https://www.example.org/a', 'c=own')).toBe('c=own; a=2');
});
