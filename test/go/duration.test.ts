import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatDuration, parseDuration } from '../../src/go/duration.js';

test.each([
  ['0', 0],
  ['-0', 0],
  ['1.5s', 1.5e9],
  ['.5m', 30e9],
  ['1.h', 3600e9],
  ['1h2m3s4ms', 3723.004e9],
  ['-3µs', -3000],
  ['+2ns', 2],
])('%s is a duration', (text, nanoseconds) => {
  expect(parseDuration(text)).toBe(nanoseconds);
});

test.each(['', '5', '1d', '5 s', 's', '.s', '1s5', '1S', '--1s', '1e3s', '3000000h', '1constructor'])(
  '"%s" is no duration',
  (text) => {
    expect(parseDuration(text)).toBeUndefined();
  },
);

test('durations are written as people write them', () => {
  expect([156e9, 120e9, 21.7e9, 5e8, 3610e9, 0].map(formatDuration)).toEqual([
    '2m36s',
    '2m',
    '21.7s',
    '500ms',
    '1h10s',
    '0s',
  ]);
});

test('a written duration reads back as the same', () => {
  const milliseconds = fc.integer({ min: -1e9, max: 1e9 }).map((count) => count * 1e6);
  fc.assert(
    fc.property(milliseconds, (duration) => parseDuration(formatDuration(duration)) === duration),
    { seed: 1 },
  );
});
