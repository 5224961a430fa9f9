import fc from 'fast-check';
import { expect, test } from 'vitest';
import { groupsOfPlainRegexp } from '../../src/go/plain-regexp.js';
import { RegexpError, tryRegexp } from '../../src/go/regexp.js';

test.each([
  ['', 0, []],
  ['/[0-9]+', 0, []],
  ['^(?s:(.+);(\\d{1,5})|true)$', 2, []],
  ['(?i)^[^-\\s][\\w.-]*?\\.svc$', 0, []],
  ['^(?P<time>\\d{4}-\\d{2}) (?<level>[A-Z]*) (.*)$', 3, ['time', 'level']],
])('vouches for %s', (pattern, count, names) => {
  expect(groupsOfPlainRegexp(pattern)).toEqual({ count, names });
});

test.each([
  ...['*a', 'a**', '(a', 'a)', '[a', '[]', '[z-a]', '[\\d-a]', 'a{3,2}', '(a{99}){99}', '\\', '\\1', '\\y'],
  ...['(?=a)', '(?<!a)', '(?P<a>x)(?P<a>y)', '(?P<>x)', '[[:nope:]]', '\\p{Nope}', '(|*)', '(?i)*'],
])('leaves %s to the engine', (pattern) => {
  expect(groupsOfPlainRegexp(pattern)).toBeUndefined();
});

test('agrees with the engine on whatever it vouches for', () => {
  const pieces = [
    ...'az09_- .,:/<>()[]{}^$|*+?\\',
    '(?:',
    '(?i)',
    '(?s:',
    '(?P<a>',
    '(?<b>',
    '[^',
    'a-z',
    '\\d',
    '\\b',
  ];
  const patterns = fc.array(fc.constantFrom(...pieces, '{2}', '{1,3}', '{3,1}', '{0,}', '\\-', '\\]'), {
    maxLength: 8,
  });
  let vouchedFor = 0;
  fc.assert(
    fc.property(patterns, (parts) => {
      const groups = groupsOfPlainRegexp(parts.join(''));
      if (groups === undefined) return;
      vouchedFor++;
      const compiled = tryRegexp(parts.join(''));
      if (compiled instanceof RegexpError) throw compiled;
      expect(groups).toEqual({ count: compiled.groupCount(), names: Object.keys(compiled.namedGroups()) });
    }),
    { seed: 1, numRuns: 20_000 },
  );
  expect(vouchedFor).toBeGreaterThan(2000);
});
