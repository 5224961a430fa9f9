import { describe, expect, test } from 'vitest';
import { configOf, testsOf } from '../../../helpers/data-loss.js';

const OLD = { collectorVersion: 'v0.139.0' };
const DELTA = { 'connectors/span_metrics': { aggregation_temporality: 'AGGREGATION_TEMPORALITY_DELTA' } };

describe('temporality-mismatch', () => {
  const { findings, messages, fixed } = testsOf('temporality-mismatch');
  const made = (way: string, settings = {}) =>
    configOf({ traces: `otlp > ${way.split(' ')[0]}`, metrics: way }, settings);
  const scraped = (way: string, settings = {}) => configOf({ metrics: way }, settings);

  test('shows the way, and converts before batching', async () => {
    const text = made('count > batch > prometheus_remote_write');
    expect(await findings(text)).toMatchObject([
      {
        severity: 'error',
        message: expect.stringContaining('otlp → count (makes them) → batch → prometheus_remote_write'),
      },
    ]);
    expect(await fixed(text)).toMatch(/- delta_to_cumulative\s+- batch/);
    expect(await fixed(scraped('prometheus > elasticsearch'), OLD)).toContain('cumulativetodelta');
  });

  test.each([
    ['span_metrics > prometheus_remote_write', DELTA, 1],
    ['span_metrics > prometheus_remote_write', {}, 0],
    [
      'span_metrics > prometheus_remote_write',
      { 'connectors/span_metrics': { aggregation_temporality: '${env:T}' } },
      0,
    ],
    ['span_metrics > elasticsearch', {}, 1],
    ['span_metrics > elasticsearch', DELTA, 0],
    ['span_metrics > elasticsearch', { 'connectors/span_metrics': { histogram: { disable: true } } }, 0],
    ['span_metrics > cumulative_to_delta > prometheus_remote_write', {}, 1],
    ['count > filter > prometheus_remote_write', {}, 1],
    ['count > elasticsearch', {}, 0],
    ['count > prometheus', { 'exporters/prometheus': { endpoint: 'localhost:1' } }, 0],
    [
      'signal_to_metrics > prometheus_remote_write',
      { 'connectors/signal_to_metrics': { spans: [{ name: 'a', sum: { value: '1' } }] } },
      1,
    ],
    [
      'signal_to_metrics > prometheus_remote_write',
      { 'connectors/signal_to_metrics': { spans: [{ name: 'a', gauge: { value: '1' } }] } },
      0,
    ],
  ])('%s with %j has %i', async (way, settings, count) =>
    expect(await messages(made(way, settings))).toHaveLength(count),
  );

  test.each([
    ['otlp,statsd > prometheus_remote_write', {}, 1],
    ['otlp > prometheus_remote_write,elasticsearch', {}, 0],
    ['prometheus > filter > elasticsearch', {}, 0],
    ['prometheus > transform > elasticsearch', {}, 1],
    [
      'prometheus > transform > elasticsearch',
      { 'processors/transform': { metric_statements: ['set(metric.aggregation_temporality, 1)'] } },
      0,
    ],
  ])('%s with %j has %i', async (way, settings, count) =>
    expect(await messages(scraped(way, settings))).toHaveLength(count),
  );

  test('has no fix where another exporter would get the converted metrics', async () => {
    expect(await findings(scraped('prometheus > elasticsearch,otlp_grpc'))).toMatchObject([{ fixable: false }]);
  });
});

describe('metrics-after-sampling', () => {
  const { messages } = testsOf('metrics-after-sampling');
  const counted = (sampler, counter, more = {}, settings = {}) =>
    configOf({ traces: `otlp > ${sampler} > ${counter}`, metrics: `${counter} > debug`, ...more }, settings);

  test.each(['span_metrics', 'service_graph', 'count'])('%s after tail_sampling', async (counter) => {
    expect(await messages(counted('tail_sampling', counter))).toEqual([
      `${counter} counts only the spans that are kept: otlp → tail_sampling (samples) → ${counter}`,
    ]);
  });

  test('span_metrics makes up for probabilistic_sampler, in newer releases', async () => {
    const text = counted('probabilistic_sampler', 'spanmetrics');
    expect(await messages(text)).toEqual([]);
    expect(await messages(text, OLD)).toHaveLength(1);
    expect(await messages(counted('probabilistic_sampler', 'count'))).toHaveLength(1);
    expect(await messages(counted('tail_sampling > probabilistic_sampler', 'span_metrics'))).toHaveLength(1);
  });

  test('is silent where nothing is left out, or the rest is counted too', async () => {
    const all = { 'processors/tail_sampling': { policies: [{ name: 'all', type: 'always_sample' }] } };
    expect(await messages(counted('tail_sampling', 'count', {}, all))).toEqual([]);
    const beside = { 'traces/all': 'otlp > count/all', 'metrics/all': 'count/all > debug' };
    expect(await messages(counted('tail_sampling', 'count', beside))).toEqual([]);
  });
});

describe('single-writer', () => {
  const { messages } = testsOf('single-writer');
  const both = { traces: 'otlp > spanmetrics/a,spanmetrics/b', metrics: 'spanmetrics/a,spanmetrics/b > otlp' };
  const writers = (pipelines = {}, a = {}, b = {}) =>
    configOf(
      { ...both, ...pipelines },
      { 'connectors/spanmetrics/a': a, 'connectors/spanmetrics/b': b, 'exporters/otlp': { endpoint: 'a:1' } },
    );

  test('says whether the series collide or add up', async () => {
    expect(await messages(writers(), OLD)).toEqual([expect.stringContaining('overwrite each other')]);
    expect(await messages(writers())).toEqual([expect.stringContaining('counts each span twice')]);
  });

  test('sees through the order of dimensions, and through batch', async () => {
    const [x, y] = [{ name: 'x' }, { name: 'y' }];
    const apart = { traces: 'otlp > batch > spanmetrics/a', 'traces/b': 'otlp > spanmetrics/b' };
    expect(await messages(writers(apart, { dimensions: [x, y] }, { dimensions: [y, x] }))).toHaveLength(1);
  });

  test.each([
    [{}, { namespace: 'b' }],
    [{}, { namespace: '${env:NAME}' }],
    [{}, { dimensions: [{ name: 'x' }] }],
    [{ traces: 'otlp > spanmetrics/a', 'traces/b': 'zipkin > spanmetrics/b' }, {}],
    [{ traces: 'otlp > spanmetrics/a', 'traces/b': 'otlp > filter > spanmetrics/b' }, {}],
    [{ metrics: 'spanmetrics/a > otlp', 'metrics/b': 'spanmetrics/b > transform > otlp' }, {}],
    [{ metrics: 'spanmetrics/a > otlp', 'metrics/b': 'spanmetrics/b > otlp_http' }, {}],
  ])('is silent for %j with %j', async (pipelines, b) => expect(await messages(writers(pipelines, {}, b))).toEqual([]));
});

describe('unbounded-cardinality', () => {
  const { messages } = testsOf('unbounded-cardinality');
  const measured = (id, settings, way = `otlp > ${id}`, more = {}) =>
    configOf({ traces: way, metrics: `${id} > debug` }, { [`connectors/${id}`]: settings, ...more });
  const by = (name) => ({ dimensions: [{ name }] });

  test.each(['url.full', 'http.url', 'user.id', 'app.order_id', 'requestId', 'db.statement'])('%s', async (name) => {
    expect(await messages(measured('span_metrics', by(name)))).toHaveLength(1);
  });

  test.each(['http.route', 'host.id', 'k8s.pod.uid', 'tenant.id', 'border_id', 'url.scheme'])(
    '%s is fine',
    async (name) => {
      expect(await messages(measured('span_metrics', by(name)))).toEqual([]);
    },
  );

  test('covers each connector that has dimensions', async () => {
    expect(await messages(measured('service_graph', { dimensions: ['user.id'] }))).toHaveLength(1);
    expect(await messages(measured('count', { spans: { a: { attributes: [{ key: 'user.id' }] } } }))).toHaveLength(1);
  });

  test('is silent with a limit, or after a processor that reworks the attribute', async () => {
    expect(await messages(measured('span_metrics', { ...by('url.full'), aggregation_cardinality_limit: 100 }))).toEqual(
      [],
    );
    const cut = {
      'processors/transform': { trace_statements: ['replace_pattern(span.attributes["url.full"], "[0-9]+", "N")'] },
    };
    expect(await messages(measured('span_metrics', by('url.full'), 'otlp > transform > span_metrics', cut))).toEqual(
      [],
    );
  });
});

describe('elasticsearch-mapping', () => {
  const { findings, messages, fixed } = testsOf('elasticsearch-mapping');
  const indexed = (signal, settings, way = 'otlp > elasticsearch', more = {}) =>
    configOf({ [signal]: way }, { 'exporters/elasticsearch': { endpoint: 'https://a', ...settings }, ...more });

  test.each([
    ['bodymap', 'traces', ['error']],
    ['bodymap', 'metrics', ['error']],
    ['raw', 'metrics', ['error']],
    ['bodymap', 'logs', []],
    ['ecs', 'metrics', []],
  ])('%s with %s gives %j', async (mode, signal, severities) => {
    expect((await findings(indexed(signal, { mapping: { mode } }), OLD)).map(({ severity }) => severity)).toEqual(
      severities,
    );
  });

  test('is a warning where the mode is ignored, and silent where the data names its mode', async () => {
    const bodymap = { mapping: { mode: 'bodymap' } };
    expect(await findings(indexed('traces', bodymap))).toMatchObject([{ severity: 'warning' }]);
    const chosen = {
      'processors/transform': { trace_statements: ['set(scope.attributes["elastic.mapping.mode"], "otel")'] },
    };
    expect(await messages(indexed('traces', bodymap, 'otlp > transform > elasticsearch', chosen), OLD)).toEqual([]);
  });

  test('a split batch matters only in the ecs mode', async () => {
    const split = (mode) =>
      indexed('metrics', { mapping: { mode } }, 'otlp > batch > elasticsearch', {
        'processors/batch': { send_batch_max_size: 9000 },
      });
    expect(await fixed(split('ecs'), OLD)).toContain('send_batch_max_size: 0');
    expect(await messages(split('otel'), OLD)).toEqual([]);
  });

  test('a flush above 100 MiB', async () => {
    expect(await fixed(indexed('logs', { flush: { bytes: 2e8 } }))).toContain('bytes: 5000000');
    expect(await messages(indexed('logs', { sending_queue: { batch: { max_size: 2e8 } } }))).toHaveLength(1);
    expect(
      await messages(indexed('logs', { flush: { bytes: 2e8 }, sending_queue: { batch: { max_size: 1e7 } } })),
    ).toEqual([]);
  });
});
