import { describe, expect, it } from 'vitest';
import { Dialect } from '../../../../src/languages/ottl/dialect.js';
import { startAll, validateAll } from '../../../../tools/reference/index.js';
import { findingsOf, refusalsOf } from '../../../helpers/lint.js';
import { configOf, randomCase, transformCase, type Case } from './cases.js';
import { Random } from './random.js';
import { randomSettings } from './settings.js';
import { mutate, Writer } from './texts.js';
import { upstreamStatements } from './upstream.js';

const SEED = Number(process.env.OTTL_SEED ?? 1);
const SCALE = Number(process.env.OTTL_SCALE ?? 1);
const GATES = [
  'ottl.functions.enableLambda',
  'pkg.ottl.enableDynamicMapKeys',
  'pkg.ottl.functions.enableExperimental',
  '-pkg.ottl.functions.enableDynamicSliceArguments',
];
const dialect = new Dialect('v0.165.0', () => true);

const times = <T>(count: number, make: () => T): T[] => Array.from({ length: count * SCALE }, make);

async function expectAgreement(cases: Case[], featureGates: string[] = []) {
  const configs = cases.map(configOf);
  const verdicts = await validateAll(configs.map((config) => ({ configs: [config], featureGates })));
  const disagreements: string[] = [];
  for (const [index, { verdict, error }] of verdicts.entries()) {
    const [refusal] = await refusalsOf(configs[index]!, { featureGates });
    if ((verdict === 'accepted') === (refusal === undefined)) continue;
    const { type, signal, settings } = cases[index]!;
    const what = refusal ? `false alarm: ${refusal.message}` : `miss: ${error?.slice(-200)}`;
    disagreements.push(`${type} (${signal}) ${JSON.stringify(settings)}: ${what}`);
  }
  expect(disagreements.slice(0, 20)).toEqual([]);
  // Agreement on cases that are all refused, or all accepted, would prove little.
  const accepted = verdicts.filter(({ verdict }) => verdict === 'accepted').length / verdicts.length;
  expect(accepted).toBeGreaterThan(0.15);
  expect(accepted).toBeLessThan(0.85);
}

describe('otelcfg and the Collector agree on', { timeout: 300_000 * SCALE }, () => {
  it.each([
    ['the default gates', []],
    ['the gates turned over', GATES],
  ])('generated OTTL, with %s', async (_, gates) => {
    const random = new Random(SEED + gates.length * 1000);
    await expectAgreement(
      times(2000, () => randomCase(random, dialect)),
      gates,
    );
  });

  it("upstream's own statements, and mutants of them", async () => {
    const random = new Random(SEED);
    const statements = upstreamStatements();
    const mutants = times(1000, () => mutate(random.pick(statements), random));
    const cases = [...statements, ...mutants].map((text) => {
      const context = /^(convert|extract|aggregate|scale|copy)_/.test(text)
        ? 'metric'
        : /span/i.test(text)
          ? 'span'
          : 'log';
      return transformCase(context === 'span' ? 'trace' : context, { context, statements: [text] });
    });
    await expectAgreement(cases);
  });

  it('the settings round OTTL', async () => {
    const random = new Random(SEED);
    await expectAgreement(times(2000, () => randomSettings(random)));
  });

  it('the conditions of tail_sampling, which it reads only when it starts', async () => {
    const random = new Random(SEED);
    const configs = times(40, () => {
      const context = random.pick(['span', 'spanevent']);
      const condition = new Writer(random, dialect, { context, functions: 'filter', prefixed: 0.5 }).condition(1);
      const type = random.chance(0.9) ? 'ottl_condition' : 'always_sample';
      const inner = { name: 'inner', type, ottl_condition: { [context]: [condition] } };
      const policy = random.pick([
        inner,
        { name: 'p', type: 'and', and: { and_sub_policy: [inner] } },
        { name: 'p', type: 'always_sample', and: { and_sub_policy: [inner] } },
        { name: 'p', type: 'drop', drop: { drop_sub_policy: [inner] } },
        { name: 'p', type: 'not', not: { not_sub_policy: inner } },
        { name: 'p', type: 'composite', composite: { max_total_spans_per_second: 9, composite_sub_policy: [inner] } },
      ]);
      return configOf({
        section: 'processors',
        type: 'tail_sampling',
        signal: 'trace',
        settings: { policies: [policy] },
      });
    });
    const theirs = (await startAll(configs)).map(({ stage }) => stage ?? 'runs');
    const ours: string[] = [];
    for (const config of configs) {
      const categories = (await findingsOf(config)).map(({ category }) => category);
      ours.push(categories.includes('invalid') ? 'invalid' : categories.includes('startup') ? 'start' : 'runs');
    }
    expect(ours).toEqual(theirs);
    expect(new Set(theirs)).toEqual(new Set(['start', 'runs']));
  });
});
