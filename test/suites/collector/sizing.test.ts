import { expect, test } from 'vitest';
import { toYaml } from '../../../src/edit/index.js';
import { DEFAULT_INPUTS } from '../../../src/sizing/inputs.js';
import { planFor } from '../../../src/sizing/plan.js';
import { reportOf } from '../../../src/sizing/report.js';
import { startAll } from '../../../tools/reference/index.js';

test('the Collector starts with the blocks for sampling in memory', async () => {
  const configs = [0.5, 10_000, 5e6].map((spansPerSec) => {
    const { config } = reportOf(planFor({ ...DEFAULT_INPUTS, mode: 'memory', spansPerSec }));
    const traces = { receivers: ['nop'], processors: ['memory_limiter', 'tail_sampling'], exporters: ['nop'] };
    return (
      toYaml(config) +
      toYaml({ receivers: { nop: null }, exporters: { nop: null }, service: { pipelines: { traces } } })
    );
  });
  expect((await startAll(configs)).map(({ verdict, error }) => error ?? verdict)).toEqual(
    configs.map(() => 'accepted'),
  );
});
