import fc from 'fast-check';
import { expect, test } from 'vitest';
import { diversityOfCounts } from '../../src/sampling/recording/entropy.js';
import { keyMatcher } from '../../src/sampling/recording/noise.js';
import { Recording } from '../../src/sampling/recording/recording.js';
import { shapeOf } from '../../src/sampling/recording/shape.js';
import { sketched, type SpanSketch } from './fixtures.js';

async function areAlike(first: SpanSketch[], second: SpanSketch[], options = {}) {
  return (
    (await Recording.read(sketched([...first, ...second.map((span) => ({ ...span, trace: 2 }))]), [], options))
      .shapes === 1
  );
}

const root = { id: 1 };
const [a, b] = [{ id: 2, parent: 1, name: 'a', at: 1 }, { id: 3, parent: 1, name: 'b', at: 2 }]; // prettier-ignore

test.each<[string, SpanSketch[], boolean]>([
  ['another order of reading', [b, root, a], true],
  ['a span that comes twice', [root, a, b, a], true],
  ['other ids', [{ id: 7 }, { ...a, parent: 7 }, { ...b, parent: 7 }], true],
  ['a duration in the same bucket', [root, a, { ...b, lasts: 40 }], true],
  ['noisy attributes', [root, a, { ...b, attributes: { 'user.id': 'x', 'net.peer.port': 1n, orderId: 'y' } }], true],
  ['a duration in another bucket', [root, a, { ...b, lasts: 50 }], false],
  ['children in another order of time', [root, { ...a, at: 3 }, b], false],
  ['another hierarchy', [root, a, { ...b, parent: 2 }], false],
  ['an error', [root, a, { ...b, error: true }], false],
  ['another service', [root, a, { ...b, service: 'x' }], false],
  ['an attribute that says something', [root, a, { ...b, attributes: { tier: 'gold' } }], false],
])('with %s', async (_, spans, expected) => {
  expect(await areAlike([root, a, b], spans)).toBe(expected);
});

test('options change what counts', async () => {
  const tagged = (attributes: object) => [{ attributes }];
  expect(await areAlike(tagged({ x: 'a', y: 1.5 }), tagged({ y: 2.5, x: 'a' }))).toBe(true);
  expect(await areAlike(tagged({ 'app.x': 'a' }), tagged({ 'app.x': 'b' }), { ignoreAttributes: ['app.*'] })).toBe(
    true,
  );
  expect(await areAlike(tagged({ 'user.id': 'a' }), tagged({ 'user.id': 'b' }), { keepAttributes: ['user.id'] })).toBe(
    false,
  );
  expect(await areAlike([{ lasts: 1 }], [{ lasts: 3 }], { durationBuckets: [2e6] })).toBe(false);
  expect(['aba', 'a', 'ab'].map(keyMatcher(['a*a']))).toEqual([true, false, false]);
});

test('any order gives one shape, with loops, ties, shared ids and lost parents', () => {
  const small = fc.integer({ min: 0, max: 5 });
  const spans = fc.uniqueArray(fc.record({ id: small, parent: small, start: small, label: small }), {
    selector: ({ id, start, label }) => `${id} ${start} ${label}`,
  });
  fc.assert(
    fc.property(spans, (each) => void expect(shapeOf(each.toReversed())).toEqual(shapeOf(each))),
    { seed: 1 },
  );
});

test('a trace may be deeper than the stack', () => {
  const chain = Array.from({ length: 50_000 }, (_, index) => ({
    id: index + 2,
    parent: index + 1,
    start: index,
    label: 1,
  }));
  expect(shapeOf(chain)).toMatchObject({ orphans: 1, duplicates: 0 });
});

test("entropy is Shannon's, in bits", () => {
  expect(diversityOfCounts([2, 1, 1, 0])).toEqual({ shapes: 3, entropy: 1.5 });
  expect([diversityOfCounts([]).entropy, diversityOfCounts([7]).entropy]).toEqual([0, 0]);
});
