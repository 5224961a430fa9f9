import { expect, test } from 'vitest';
import { configOf, findingsBy, fixedBy } from '../../../helpers/data-loss.js';
import { attribute, BACKEND, compare, eventually, network, sendAndStop, TO_BACKEND, tracesOf } from './harness.js';

const processing = (id: string, settings: object) =>
  configOf(
    { traces: `otlp > ${id} > otlp_http` },
    { [`processors/${id}`]: settings, 'exporters/otlp_http': TO_BACKEND },
  );

/** Ten traces: the even ones are health checks, and one of the others is slow. */
const MIXED = tracesOf(10, (index) => ({
  name: index % 2 ? 'checkout' : 'health',
  attributes: [attribute('url.path', index % 2 ? '/cart' : '/health/live')],
  ...(index === 1 && { endTimeUnixNano: '1700000009000000000' }),
}));
async function kept(net, config) {
  await sendAndStop(net, config, MIXED);
  return net.spans().length;
}

const policy = (type: string, body?: object) => ({ name: type, type, [type]: body });
const sampling = (policies: object[], more = {}) =>
  processing('tail_sampling', { decision_wait: '5s', policies, ...more });
const slow = policy('latency', { threshold_ms: 500 });
const all = policy('always_sample');
const health = (more = {}) => policy('string_attribute', { key: 'url.path', values: ['/health/live'], ...more });
const dropHealth = policy('drop', { drop_sub_policy: [health()] });
const composite = (max_total_spans_per_second: number) =>
  policy('composite', { max_total_spans_per_second, composite_sub_policy: [all] });

test.each([
  ['sampling-policy', 'always_sample', [slow, all], [slow], 10, 1],
  ['sampling-policy', 'invert_match', [slow, health({ invert_match: true })], [slow, dropHealth], 5, 1],
  ['sampling-policy', 'another type', [{ ...slow, type: 'probabilistic' }], [slow], 0, 1],
  ['sampling-policy', 'no block', [policy('latency')], [slow], 10, 1],
  [
    'sampling-policy',
    'a pattern',
    [health({ values: ['/health.*'] })],
    [health({ values: ['/health.*'], enabled_regex_matching: true })],
    0,
    5,
  ],
  [
    'sampling-policy',
    'a percentage',
    [policy('probabilistic', { sampling_percentage: -5 })],
    [policy('probabilistic', { sampling_percentage: 100 })],
    0,
    10,
  ],
  ['sampling-budget', 'no total', [composite(0)], [composite(100)], 0, 10],
  ['drops-everything', 'only drop policies', [dropHealth], [dropHealth, all], 0, 5],
])('%s: %s', async (rule, _, faulty, mended, bad, good) => {
  expect(await compare(rule, sampling(faulty), sampling(mended), kept)).toEqual({ bad, good });
});

test('sampling-policy: a numeric_attribute without bounds crashes the Collector', async () => {
  const config = sampling([policy('numeric_attribute', { key: 'a', min_value: 0 })], { decision_wait: '1s' });
  expect(await findingsBy('sampling-policy', config)).toHaveLength(1);
  const collector = await (await network()).start(config);
  await collector.send('traces', MIXED);
  await collector.waitForOutput('nil pointer dereference');
});

test('sampling-capacity', async () => {
  const bad = sampling([all], { num_traces: 4, expected_new_traces_per_sec: 2 });
  const seen = await compare('sampling-capacity', bad, await fixedBy('sampling-capacity', bad), kept);
  expect(seen).toEqual({ bad: 4, good: 10 });
});

test('drops-everything', async () => {
  const conditions = ['span.name != "checkout"', 'span.name != "pay"'];
  const [bad, good] = [conditions, [conditions.join(' and ')]].map((each) =>
    processing('filter', { trace_conditions: each }),
  );
  expect(await compare('drops-everything', bad, good, kept)).toEqual({ bad: 0, good: 5 });
  const [unset, set] = [{}, { sampling_percentage: 100 }].map((each) => processing('probabilistic_sampler', each));
  expect(await compare('drops-everything', unset, set, kept)).toEqual({ bad: 0, good: 10 });
});

test.each([
  ['set(span.name, "$REGION")', '$REGION', 'north'],
  ['replace_pattern(span.name, "(check)(out)", "$$1_$$2")', 'out', 'check_out'],
  ['replace_pattern(span.name, "(check)(out)", "$$$1")', '$1', 'check'],
])('literal-dollar: %s', async (statement, bad, good) => {
  const config = processing('transform', { trace_statements: [statement] });
  const seen = await compare('literal-dollar', config, await fixedBy('literal-dollar', config), async (net, text) => {
    const collector = await net.start({ configs: [text], env: { REGION: 'north' } });
    await collector.send('traces', tracesOf(1));
    return net.spans()[0].name;
  });
  expect(seen).toEqual({ bad, good });
});

const FAST = { metrics_flush_interval: '100ms' };
const measuring = (pipelines: object, settings = {}) =>
  configOf(pipelines, { 'connectors/span_metrics': FAST, 'exporters/otlp_http': TO_BACKEND, ...settings });

/** The newest value of each series of calls, after several flushes. */
async function calls(net, config, traces = MIXED) {
  const collector = await net.start(config);
  await collector.send('traces', traces);
  const points = () => net.metrics().filter(({ name }) => name === 'traces.span.metrics.calls');
  await eventually(() => expect(points().length).toBeGreaterThan(5));
  const newest = points().flatMap(({ sum }) =>
    sum.dataPoints.map((point) => [JSON.stringify(point.attributes), Number(point.asInt)]),
  );
  const values = [...new Map<string, number>(newest).values()];
  return { series: values.length, total: values.reduce((sum, value) => sum + value, 0) };
}

test('metrics-after-sampling', async () => {
  const sampler = { 'processors/tail_sampling': { decision_wait: '1s', policies: [slow] } };
  const metrics = 'span_metrics > otlp_http';
  const bad = measuring({ traces: 'otlp > tail_sampling > span_metrics', metrics }, sampler);
  const good = measuring(
    { traces: 'otlp > tail_sampling > nop', 'traces/all': 'otlp > span_metrics', metrics },
    sampler,
  );
  expect(await compare('metrics-after-sampling', bad, good, calls)).toMatchObject({
    bad: { total: 1 },
    good: { total: 10 },
  });
});

test('metrics-after-sampling is right to spare span_metrics after probabilistic_sampler', async () => {
  const config = measuring({
    traces: 'otlp > probabilistic_sampler > span_metrics',
    metrics: 'span_metrics > otlp_http',
  });
  expect(await findingsBy('metrics-after-sampling', config)).toEqual([]);
  const { total } = await calls(await network(), config, tracesOf(5000));
  expect(total).toBeGreaterThan(4000);
  expect(total).toBeLessThan(6000);
});

test('single-writer', async () => {
  const both = 'span_metrics,span_metrics/2';
  const [bad, good] = [FAST, { ...FAST, namespace: 'other' }].map((second) =>
    measuring({ traces: `otlp > ${both}`, metrics: `${both} > otlp_http` }, { 'connectors/span_metrics/2': second }),
  );
  expect(await compare('single-writer', bad, good, calls)).toMatchObject({ bad: { total: 20 }, good: { total: 10 } });
});

test('unbounded-cardinality', async () => {
  const [bad, good] = [{}, { aggregation_cardinality_limit: 20 }].map((limit) =>
    measuring(
      { traces: 'otlp > span_metrics', metrics: 'span_metrics > otlp_http' },
      { 'connectors/span_metrics': { ...FAST, dimensions: [{ name: 'user.id' }], ...limit } },
    ),
  );
  const users = tracesOf(300, (index) => ({ attributes: [attribute('user.id', `u${index}`)] }));
  const seen = await compare('unbounded-cardinality', bad, good, (net, config) => calls(net, config, users));
  expect(seen).toEqual({ bad: { series: 300, total: 300 }, good: { series: 21, total: 300 } });
});

test('temporality-mismatch', async () => {
  const exporter = {
    endpoint: `${BACKEND}/write`,
    remote_write_queue: { enabled: false },
    target_info: { enabled: false },
  };
  const bad = configOf(
    { traces: 'otlp > count', metrics: 'count > prometheus_remote_write' },
    { 'exporters/prometheus_remote_write': exporter },
  );
  const seen = await compare(
    'temporality-mismatch',
    bad,
    await fixedBy('temporality-mismatch', bad),
    async (net, config) => {
      await sendAndStop(net, config, MIXED);
      // Snappy leaves the first use of a text as it is.
      return net.requests.some(({ body }) => body.includes('trace_span_count'));
    },
  );
  expect(seen).toEqual({ bad: false, good: true });
});
