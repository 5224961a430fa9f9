import { expect, test } from 'vitest';
import { BacktickError, expandBackticks, splitBackticks } from '../../src/discovery/backticks.js';

const fields = { endpoint: '10.0.0.1:80', port: 80, labels: { a: 'b' } };

test.each([
  ['plain', 'plain'],
  ['', ''],
  ['http://`endpoint`/status', 'http://10.0.0.1:80/status'],
  ['`port`', 80],
  ['`"a" in labels`', true],
  ['`true``false`', 'truefalse'],
  ['a\\`b\\c', 'a`b\\c'],
  ['x`missing`', 'x<nil>'],
])('%j expands to %j', (template, value) => {
  expect(expandBackticks(template, fields)).toEqual(value);
});

test.each([
  ['a`port', /never closed/, 1],
  ['a` `', /no expression/, 1],
  ['a\\', /backslash/, 1],
  ['ab`port + * 1`', /./, 10],
  ['`pod.name`', /nil/, 1],
])('%j cannot be expanded', (template, message, start) => {
  const error = expect.objectContaining({ constructor: BacktickError, message: expect.stringMatching(message), start });
  expect(() => expandBackticks(template, fields)).toThrow(error);
});

test('parts know their place', () => {
  expect(splitBackticks('`endpoint`:80')).toEqual([
    { kind: 'expression', text: 'endpoint', start: 1, end: 9 },
    { kind: 'text', text: ':80', start: 10, end: 13 },
  ]);
});
