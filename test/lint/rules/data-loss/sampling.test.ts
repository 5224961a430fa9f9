import { describe, expect, test } from 'vitest';
import { configOf, testsOf } from '../../../helpers/data-loss.js';
import { findingsOf } from '../../../helpers/lint.js';

const OLD = { collectorVersion: 'v0.139.0' };
const sampler = (settings: object, id = 'tail_sampling') =>
  configOf({ traces: `otlp > ${id} > debug` }, { [`processors/${id}`]: settings });
const policy = (type: string, body?: object, name = type) => ({ name, type, [type]: body });
const withPolicies = (...policies: object[]) => sampler({ policies });
const slow = policy('latency', { threshold_ms: 500 });
const all = policy('always_sample');

describe('sampling-policy', () => {
  const { messages, fixed } = testsOf('sampling-policy');
  const path = (values, more = {}) => policy('string_attribute', { key: 'url.path', values, ...more });
  const inverted = path(['/health'], { invert_match: true });

  test.each([
    [[{ ...slow, type: 'probabilistic' }], 'has its settings under latency, so it keeps nothing'],
    [[policy('latency')], 'has no settings, so it matches every trace'],
    [[{ ...slow, span_count: { min_spans: 2 } }], 'its span_count block is not used'],
    [[policy('and', { and_sub_policy: [path(['/health.*'])] })], 'looks like a pattern'],
    [[policy('probabilistic', { sampling_percentage: 150 })], 'keeps every trace'],
    [[policy('probabilistic', { sampling_percentage: -1 })], 'keeps nothing'],
    [[policy('latency', { threshold_ms: 5, upper_threshold_ms: 5 })], 'no trace is between'],
    [[policy('numeric_attribute', { key: 'a', min_value: 0 })], 'crashes'],
    [[slow, all], '"always_sample" keeps every trace, so "latency" has no effect'],
    [[slow, inverted], 'vetoes none'],
  ])('%j', async (policies, words) => {
    expect(await messages(withPolicies(...policies))).toEqual([expect.stringContaining(words)]);
  });

  test.each([
    [[all, policy('drop', { drop_sub_policy: [path(['/health'])] })]],
    [[inverted]],
    [[slow, policy('and', { and_sub_policy: [inverted, all] })]],
    [[path(['/a.b', 'GET /x?y', '$5'])]],
    [[path(['/a.*'], { enabled_regex_matching: true })]],
    [[policy('numeric_attribute', { key: 'a', max_value: -5 })]],
    [[policy('span_count', { min_spans: 5, max_spans: 5 })]],
    [[policy('probabilistic', { sampling_percentage: '${env:P}' })]],
    [[{ name: 'a', type: 'latency', latency: '${file:/nowhere}' }]],
  ])('%j is fine', async (policies) => expect(await messages(withPolicies(...policies))).toEqual([]));

  test('an inverted match is a veto before v0.144.0', async () => {
    expect(await messages(withPolicies(all, inverted), OLD)).toEqual([]);
    expect(await messages(withPolicies(slow, inverted), { collectorVersion: 'v0.143.0' })).toEqual([]);
    expect(await messages(withPolicies(slow, inverted), { collectorVersion: 'v0.144.0' })).toHaveLength(1);
  });

  test('fixes the type, and turns patterns on', async () => {
    expect(await fixed(withPolicies({ ...slow, type: 'probabilistic' }))).toContain('type: latency');
    expect(await fixed(withPolicies(path(['^/health'])))).toContain('enabled_regex_matching: true');
  });

  test.each([
    [{ ...slow, type: 'status_code' }, 'fails-on-start'],
    [{ ...slow, type: 'latncy' }, 'fails-on-start'],
    [policy('latency', { threshold: 5 }), 'unknown-key'],
  ])('%j has one finding', async (faulty, rule) => {
    expect((await findingsOf(withPolicies(faulty))).map((finding) => finding.rule)).toEqual([rule]);
  });
});

describe('sampling-budget', () => {
  const { messages, fixed } = testsOf('sampling-budget');
  const composite = (shares: object, total = 1000) =>
    withPolicies(
      policy('composite', {
        max_total_spans_per_second: total,
        composite_sub_policy: [slow, all],
        rate_allocation: Object.entries(shares).map(([name, percent]) => ({ policy: name, percent })),
      }),
    );

  test('shares may add up to 100, and must name a policy', async () => {
    expect(await messages(composite({ latency: 60, always_sample: 40 }))).toEqual([]);
    expect(await messages(composite({ latency: 60, always_sample: 41 }))).toEqual([expect.stringContaining('101%')]);
    expect(await fixed(composite({ latncy: 60 }))).toContain('policy: latency');
    expect(await messages(composite({}, 0))).toEqual([expect.stringContaining('no spans at all')]);
  });

  test('a sub-policy without a share starves in old releases', async () => {
    expect(await messages(composite({ latency: 60 }))).toEqual([]);
    expect(await messages(composite({ latency: 60 }), OLD)).toEqual([
      expect.stringContaining('"always_sample" has no share'),
    ]);
  });

  test.each([
    [{ spans_per_second: 600 }, 0],
    [{ spans_per_second: 599 }, 1],
    [{ spans_per_second: 650, probabilistic_filtering_rate: 100 }, 1],
    [{ spans_per_second: 1000, probabilistic_filtering_ratio: 0.5 }, 1],
    [{ probabilistic_filtering_rate: 100 }, 0],
  ])('a cascade with %j has %i', async (settings, count) => {
    const trace_accept_filters = [200, 400, -1].map((rate) => ({ name: `r${rate}`, spans_per_second: rate }));
    expect(await messages(sampler({ ...settings, trace_accept_filters }, 'cascading_filter'))).toHaveLength(count);
  });
});

describe('sampling-capacity', () => {
  const { messages, fixed } = testsOf('sampling-capacity');
  const busy = (more = {}) => sampler({ expected_new_traces_per_sec: 2000, policies: [slow], ...more });

  test('counts the defaults', async () => {
    expect(await fixed(busy())).toContain('num_traces: 60000');
    expect(await fixed(busy(), OLD)).toContain('num_traces: 60000');
    const cascade = { expected_new_traces_per_sec: 5000, probabilistic_filtering_rate: 10 };
    expect(await fixed(sampler(cascade, 'cascading_filter'))).toContain('num_traces: 150000');
  });

  test.each([
    { decision_wait: '25s' },
    { decision_wait: '${env:WAIT}' },
    { block_on_overflow: true },
    { decision_wait_after_root_received: '1s' },
    { distributed_cache: { connection: { address: 'redis://a:6379' } } },
  ])('is silent with %j', async (more) => expect(await messages(busy(more))).toEqual([]));
});
