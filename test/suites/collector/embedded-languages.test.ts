import fc from 'fast-check';
import { expect, it } from 'vitest';
import { validateAll } from '../../../tools/reference/index.js';
import { refusalsOf } from '../../helpers/lint.js';
import { expressions } from './embedded/expressions.js';
import { OPERATOR_SUBJECTS, wirings } from './embedded/operators.js';
import { PROMETHEUS_SUBJECTS } from './embedded/scrape-configs.js';
import { variationsOf } from './embedded/variations.js';

const seed = Number(process.env.SEED ?? 4);

it.each([
  ['expressions', expressions, 1000],
  ['operator settings', variationsOf(OPERATOR_SUBJECTS), 2000],
  ['operator ids and outputs', wirings, 600],
  ['Prometheus settings', variationsOf(PROMETHEUS_SUBJECTS), 2000],
])('gives the verdict of the Collector on %s', async (_, arbitrary, numRuns) => {
  const configs = [...new Set(fc.sample(arbitrary, { seed, numRuns }))];
  const verdicts = await validateAll(configs);
  const falseAlarms = [];
  const misses = [];
  for (const [index, config] of configs.entries()) {
    const [finding] = await refusalsOf(config);
    const { verdict, error } = verdicts[index];
    if (verdict === 'accepted' && finding) falseAlarms.push({ config, message: finding.message });
    if (verdict !== 'accepted' && !finding) misses.push({ config, error });
  }

  const refused = verdicts.filter(({ verdict }) => verdict !== 'accepted').length;
  expect(Math.min(refused, configs.length - refused)).toBeGreaterThan(configs.length / 10);
  expect(falseAlarms).toEqual([]);
  expect(misses.length, JSON.stringify(misses, null, 1)).toBeLessThanOrEqual(refused / 100);
});
