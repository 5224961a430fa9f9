import { expect, it } from 'vitest';
import { DEFAULT_INPUTS } from '../../src/sizing/inputs.js';
import { spanHeapBytes } from '../../src/sizing/memory.js';

const heapOf = (spanBytes: number, spanAttributes?: number) =>
  spanHeapBytes({ ...DEFAULT_INPUTS, spansPerSec: 1, spanBytes, spanAttributes });

// The benchmark's live heap, less the idle heap, for each span that can have been waiting.
it.each([
  [900, 18, 2947],
  [4000, 87, 11_382],
  [4000, 10, 4412],
  [9000, 4, 8294],
])(
  'a span of %i B with %i attributes is within a quarter of the %i B measured, and not under',
  (bytes, count, heap) => {
    expect(heapOf(bytes, count) / heap).toBeGreaterThanOrEqual(1);
    expect(heapOf(bytes, count) / heap).toBeLessThan(1.25);
  },
);

it('takes attributes to be short where their number is not given', () => {
  expect(heapOf(870)).toBe(heapOf(870, 20));
});

it('never gives less heap for more attributes', () => {
  const heaps = Array.from({ length: 400 }, (_, count) => heapOf(9000, count));
  expect(heaps).toEqual(heaps.toSorted((a, b) => a - b));
});
