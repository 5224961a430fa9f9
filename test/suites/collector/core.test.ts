import { expect, test } from 'vitest';
import { startAll, validateAll } from '../../../tools/reference/index.js';
import { NEWEST_CASES, SHARED_CASES, START_CASES } from '../../schemas/core-cases.js';
import { ODD_VALUE_CASES } from '../../schemas/odd-value-cases.js';

test("the Collector refuses what core's cases say it does", async () => {
  const cases = [...SHARED_CASES, ...NEWEST_CASES, ...ODD_VALUE_CASES];
  const verdicts = await validateAll(cases.map(({ text }) => text));
  const refused = cases.filter((_, index) => verdicts[index]!.verdict !== 'accepted');
  expect(refused.map(({ name }) => name)).toEqual(cases.filter(({ refusedAt }) => refusedAt).map(({ name }) => name));
});

test("the Collector fails on start where core's cases say it does", async () => {
  const verdicts = await startAll(START_CASES.map(({ text }) => text));
  expect(verdicts.map(({ verdict, stage }, index) => [START_CASES[index]!.name, stage ?? verdict])).toEqual(
    START_CASES.map(({ name, refusedAt }) => [name, refusedAt ? 'start' : 'accepted']),
  );
});
