import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import type { Finding } from '../../src/lint/types.js';
import { judge } from '../../tools/conformance/judge.js';
import { Random } from '../../tools/conformance/mutants/random.js';
import { type Tree, withValue, write } from '../../tools/conformance/mutants/tree.js';

describe('judge', () => {
  const at = (path: string, category = 'invalid') => [
    { path, category, rule: 'unknown-key', message: 'no' } as Finding,
  ];
  const accepted = { verdict: 'accepted' } as const;
  const refused = (error: string) => ({ verdict: 'refused', error }) as const;

  test.for([
    ['both accept', accepted, at('receivers::otlp', 'security')],
    ['both refuse', refused('bad key'), at('receivers::otlp::a')],
    ['both refuse', { verdict: 'crashed', error: 'panic' }, at('receivers::otlp::a')],
    ['false alarm', accepted, at('receivers::otlp/2::a')],
    ['false alarm', accepted, at('service::pipelines')],
    ['miss', refused('bad key'), at('receivers::otlp::a', 'unverified')],
    ['miss', refused('otlp has a bad key'), at('receivers::redis::a')],
    ['not judged', accepted, at('receivers::redis::a')],
    ['not judged', refused('stat /data: no such file or directory'), []],
    ['crash', accepted, new TypeError('oops')],
  ] as const)('%s: %j, %j', ([outcome, verdict, linted]) => {
    expect(judge(verdict, linted, { linked: () => ['otlp'] }).outcome).toBe(outcome);
  });
});

test('what is written reads back as the same tree', () => {
  const { tree } = fc.letrec<{ tree: Tree }>((tie) => ({
    tree: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(fc.string(), fc.constantFrom('true', 'Null', null, false), fc.integer()),
      fc.array(tie('tree')),
      fc.dictionary(fc.stringMatching(/^[a-z:# ]{1,4}$/), tie('tree')),
    ),
  }));
  fc.assert(
    fc.property(tree, (value) => void expect(parse(write({ value }).text)).toEqual({ value })),
    { seed: 1 },
  );
});

test('a path has the lines of its key and value', () => {
  const written = write(withValue({ a: 1, b: { c: [1] } }, ['b', 'c', 1, 'd'], 2));
  expect(written.text).toBe('a: 1\nb:\n  c:\n    - 1\n    - d: 2\n');
  expect([written.linesOf(['a']), written.linesOf(['b', 'c', 1]), written.linesOf(['e'])]).toEqual([
    [1, 1],
    [5, 5],
    undefined,
  ]);
});

test('a seed decides every choice', () => {
  const choices = (seed: number) =>
    Array.from(
      { length: 20 },
      (
        (random) => () =>
          random.below(1000)
      )(new Random(seed)),
    );
  expect(choices(1)).toEqual(choices(1));
  expect(choices(1)).not.toEqual(choices(2));
});
