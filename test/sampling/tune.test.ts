import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { bestByExhaustion } from '../../bench/sampling-exhaustive.js';
import { shopTraffic } from '../../bench/sampling-traces.js';
import { simulate } from '../../src/sampling/simulate.js';
import { Agent } from '../../src/sampling/tuning/agent.js';
import { findTarget, gatherCandidates, sectionOf } from '../../src/sampling/tuning/candidates.js';
import { experimentChanges, experimentOf } from '../../src/sampling/tuning/experiment.js';
import { proposePolicies } from '../../src/sampling/tuning/propose.js';
import { scoreOf, TUNING_DEFAULTS } from '../../src/sampling/tuning/reward.js';
import { search } from '../../src/sampling/tuning/search.js';
import { prepareArena, tune } from '../../src/sampling/tuning/tune.js';
import { projectRoot } from '../helpers/cli.js';
import { refusalsOf } from '../helpers/lint.js';
import { configOf, jsonLines, pipelineOf, policy, sketched, sourceOf } from './fixtures.js';

const options = { ...TUNING_DEFAULTS, budget: 0.1, holdout: 0.3 };
const shop = sourceOf(jsonLines(shopTraffic({ traces: 1000, seed: 5 })));
const twelve = JSON.parse(readFileSync(join(projectRoot, 'examples/sampling/tail_sampling_policies.json'), 'utf8'));
const noConfig = findTarget(undefined);
const candidatesOf = (policies: object[], target = noConfig, keep: string[] = []) =>
  gatherCandidates(target, { policies: sectionOf(policies as never).items(), keep });

test('the reward weighs entropy against volume', () => {
  expect(scoreOf(20, 100, 8, TUNING_DEFAULTS).reward).toBeCloseTo(0.8 - 0.5, 12);
  expect(scoreOf(10, 100, 5, { ...TUNING_DEFAULTS, alpha: 2, beta: 3 }).reward).toBeCloseTo(
    1 - 3 / (1 + Math.exp(2.5)),
    12,
  );
});

describe('the agent', () => {
  const episode = (choice: boolean[], reward: number) => ({ choice, reward, traces: 1, share: 0, entropy: 0 });

  test('moves by the advantage over a moving average', () => {
    const agent = new Agent([0.5, 0.5, 1], TUNING_DEFAULTS);
    for (const reward of [0, 1, 1]) agent.learn(episode([true, false, true], reward));
    const second = 0.55 + 0.1 * (1 - 0.1) * 0.45;
    expect(agent.probabilities).toEqual([expect.closeTo(second, 12), expect.closeTo(1 - second, 12), 1]);
  });

  test('learns which policies pay', () => {
    const agent = new Agent([0.5, 0.5, 0.5, 0.5], TUNING_DEFAULTS);
    for (let count = 0; count < 300; count++) {
      const choice = [...agent.choose()];
      agent.learn(episode(choice, +choice[0]! - +choice[1]! + +choice[2]! - +choice[3]!));
    }
    expect(agent.probabilities.map((probability) => Math.round(probability * 10))).toEqual([10, 0, 10, 0]);
  });
});

test('on 12 policies, 9 seeds of 10 reach 99% of the best reward', async () => {
  const { score } = await prepareArena(noConfig, candidatesOf(twelve), shop, options);
  const best = bestByExhaustion(12, score, options.budget);
  const rewards = Array.from(
    { length: 10 },
    (_, seed) => search(Array(12).fill(false), score, { ...options, seed }).best.reward,
  );
  expect(best).toBeGreaterThan(0);
  expect(rewards.filter((reward) => reward >= 0.99 * best).length).toBeGreaterThanOrEqual(9);
});

test.each([false, true])(
  'every set is scored as a replay of it would be (first match: %j)',
  async (sample_on_first_match) => {
    const drop = policy('drop', 'drop', { drop_sub_policy: [twelve[11]] });
    const policies = [twelve[6], policy('limit', 'rate_limiting', { spans_per_second: 20 }), drop];
    const configWith = (chosen: object[]) =>
      pipelineOf(
        configOf({
          probabilistic_sampler: { sampling_percentage: 80 },
          tail_sampling: { sample_on_first_match, policies: chosen },
        }),
      );
    const target = findTarget(await configWith([]));
    const { keptBy } = await prepareArena(target, candidatesOf(policies, target), shop, options);
    for (const bits of [2, 3, 6, 7, 5]) {
      const choice = policies.map((_, index) => Boolean(bits & (1 << index)));
      const { keptTraceIds } = await simulate(await configWith(policies.filter((_, index) => choice[index])), shop);
      expect(
        keptBy(choice)
          .map(({ id }) => id)
          .sort(),
      ).toEqual(keptTraceIds);
    }
  },
);

test('beats a probabilistic sampler of equal volume on traces that it has not seen, the same each time', async () => {
  const run = (seed: number) => tune(noConfig, candidatesOf(twelve, noConfig, ['errors']), shop, { ...options, seed });
  const { scores, training, heldOutTraces, experiment, episodes } = await run(1);
  expect(training.traces + heldOutTraces).toBe(1000);
  expect(training.best.share).toBeLessThanOrEqual(0.1);
  expect(scores.best.share).toBe(scores.best.traces / heldOutTraces);
  expect(scores.probabilistic.traces).toBe(scores.best.traces);
  expect(scores.best.entropy).toBeGreaterThan(scores.probabilistic.entropy);
  expect(experiment.policies.map(({ name }) => name)).toContain('errors');
  expect((await run(1)).episodes).toEqual(episodes);
  expect((await run(2)).episodes).not.toEqual(episodes);
});

test('says so when nothing is within budget', async () => {
  await expect(tune(noConfig, candidatesOf([policy('all', 'always_sample')]), shop, options)).rejects.toThrow(
    'keeps 100.0% of the traces',
  );
});

test('proposed policies are valid, and text from traces stays text', async () => {
  const odd = { name: 'say "${env:HOME}" \\', attributes: { kind: '$$ ${x}', password: 'hunter2' } };
  const source = sketched(
    Array.from({ length: 100 }, (_, index) => ({ trace: index + 1, lasts: index, ...(index < 5 && odd) })),
  );
  const proposed = await proposePolicies(source, () => true, options);
  expect(JSON.stringify(proposed)).not.toContain('hunter2');
  const config = configOf({
    tail_sampling: { policies: gatherCandidates(noConfig, { proposed }).map(({ written }) => written) },
  });
  expect(await refusalsOf(config)).toEqual([]);
  const { policies } = (await simulate(await pipelineOf(config), source)).samplers[0]!;
  expect(policies.filter(({ name }) => /^(operation|kind)/.test(name)).map(({ matched }) => matched)).toEqual([5, 5]);
});

describe('writing the config', () => {
  const CONFIG = `processors:
  tail_sampling:
    policies:
      # Ours.
      - {name: errors, type: status_code, status_code: {status_codes: [ERROR]}} # always
      - {name: old, type: always_sample}
      - {name: probes, type: drop, drop: {drop_sub_policy: [{type: trace_flags}]}}
  batch:
service:
  pipelines:
    traces:
      processors:
        - tail_sampling
        - batch
`;
  const rewritten = async (config: string, policies: object[], hash?: string) => {
    const target = findTarget(await pipelineOf(config));
    const experiment = experimentOf(candidatesOf(policies, target));
    return experimentChanges(target, { ...experiment, ...(hash && { hash }) })[0]?.text ?? config;
  };

  test('keeps comments and drop policies, and a second run changes only what differs', async () => {
    const text = await rewritten(CONFIG, twelve.slice(0, 2));
    const { processors, service } = parse(text);
    expect(text).toContain(
      '# Ours.\n      - {name: errors, type: status_code, status_code: {status_codes: [ERROR]}} # always',
    );
    expect(processors.tail_sampling.policies.map(({ name }) => name)).toEqual(['errors', 'probes', 'slow']);
    expect(processors['attributes/experiment'].actions).toEqual([
      { key: 'experiment_hash', value: expect.stringMatching(/^[\da-f]{8}$/), action: 'upsert' },
    ]);
    expect(service.pipelines.traces.processors).toEqual(['tail_sampling', 'attributes/experiment', 'batch']);
    expect(await rewritten(text, twelve.slice(0, 2))).toBe(text);
    expect(
      parse(await rewritten(text, twelve.slice(0, 2), '12345e67')).processors['attributes/experiment'].actions[0].value,
    ).toBe('12345e67');
  });

  test.each([[{ memory_limiter: { check_interval: '1s', limit_mib: 99 }, batch: null }], [{}]])(
    'adds a sampler to %j',
    async (processors) => {
      const text = await rewritten(configOf(processors), twelve.slice(0, 1));
      const expected = Object.keys(processors).toSpliced(1, 0, 'tail_sampling', 'attributes/experiment');
      expect(parse(text).service.pipelines.traces.processors).toEqual(expected);
      expect(await refusalsOf(text)).toEqual([]);
    },
  );
});
