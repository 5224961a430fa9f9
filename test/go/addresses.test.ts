import { expect, test } from 'vitest';
import { splitHostPort } from '../../src/go/hostport.js';
import { inspectRegexp, matchesRegexp, RegexpError, tryRegexp } from '../../src/go/regexp.js';
import { parseRequestUri, parseUrl } from '../../src/go/url.js';

test.each([
  ['host:80', { host: 'host', port: '80' }],
  [':80', { host: '', port: '80' }],
  ['[::1]:http', { host: '::1', port: 'http' }],
  ['http://host', { host: 'http', port: '//host' }],
  ['host', undefined],
  ['::1:80', undefined],
  ['http://host:80', undefined],
])('host and port of %s', (address, parts) => {
  expect(splitHostPort(address)).toEqual(parts);
});

test.each([
  [
    'HTTP://me:pw@host:80/a?b#c',
    { scheme: 'http', user: 'me', password: 'pw', hostname: 'host', port: '80', path: '/a', query: 'b' },
  ],
  ['localhost:4317', { scheme: 'localhost', opaque: '4317', host: '' }],
  ['https://[::1]:443', { hostname: '::1', port: '443' }],
  ['dns:///host:4317', { scheme: 'dns', host: '', path: '/host:4317' }],
  ['just text', { scheme: '', path: 'just text' }],
])('%s is a URL', (text, parts) => {
  expect(parseUrl(text)).toMatchObject(parts);
});

test.each([
  '127.0.0.1:4317',
  '://host',
  'http://host:port',
  'http://a b/',
  'http://host/%zz',
  'http://[::1',
  'http://host\n',
])('%j is no URL', (text) => {
  expect(parseUrl(text)).toBeUndefined();
});

test('a request URI is absolute', () => {
  expect([parseRequestUri('host/path'), parseRequestUri('/path')?.path]).toEqual([undefined, '/path']);
});

test('a request URI has no fragment, and no host without a scheme', () => {
  expect(parseRequestUri('https://host#top')).toBeUndefined();
  expect(parseRequestUri('https://host/a#top')?.host).toBe('host');
  expect(parseRequestUri('//a b')).toMatchObject({ host: '', path: '//a b' });
});

test("Unicode classes have Go's names", () => {
  for (const name of ['{Letter}', '{uppercase_letter}', '{lu}', '{ASCII}', '{latin}', '{^digit}', 'l'])
    expect(matchesRegexp(`^[\\p${name}]$`, 'A'), name).toBe(true);
  for (const name of ['Emoji', 'White_Space', 'alphabetic', 'Alpha', ''])
    expect(tryRegexp(`\\p{${name}}`), name).toBeInstanceOf(RegexpError);
  expect(matchesRegexp('\\Q\\p{Emoji}\\E\\p{Math_Symbol}', '\\p{Emoji}+')).toBe(true);
});

test('two groups can have one name, and text that only looks like a group is left alone', () => {
  expect(inspectRegexp('(?P<a>x)|(?<a>y)')).toEqual({ count: 2, names: ['a', 'a'] });
  expect(matchesRegexp('^(?P<a>x)[(?P<a>]$', 'x_')).toBe(false);
  expect(matchesRegexp('^(?P<a>x)\\(?P<a>$', 'x(P<a>')).toBe(true);
});

test("patterns are Go's", () => {
  expect(matchesRegexp('(?i)^(?P<name>re)dis\\z', 'REDIS')).toBe(true);
  for (const pattern of ['(?=a)', '(?<!a)b', '(a)\\1', 'a{1001}', '*'])
    expect(tryRegexp(pattern)).toBeInstanceOf(RegexpError);
});
