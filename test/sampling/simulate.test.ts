import { describe, expect, test } from 'vitest';
import { simulate } from '../../src/sampling/simulate.js';
import {
  batch,
  jsonLines,
  sourceOf,
  configOf,
  pipelineOf,
  policy,
  replay,
  sketched,
  traceId,
  type SpanSketch,
} from './fixtures.js';

const errors = policy('errors', 'status_code', { status_codes: ['ERROR'] });
const slow = policy('slow', 'latency', { threshold_ms: 100 });
const all = policy('all', 'always_sample');
const ottl = (condition: string, more = {}) => policy('ottl', 'ottl_condition', { span: [condition], ...more });
const probes = policy('probes', 'drop', { drop_sub_policy: [ottl('name == "probe"')] });
const tail = (policies: object[], more = {}) => ({ tail_sampling: { policies, ...more } });

const TRAFFIC: SpanSketch[] = [
  { trace: 1, error: true },
  { trace: 2, error: true, lasts: 200 },
  { trace: 3, lasts: 500 },
  { trace: 3, id: 2, parent: 9, service: 'db' },
  { trace: 4, error: true, name: 'probe' },
  { trace: 5, service: 'mail' },
  { trace: 5, service: 'mail' },
];

/** One trace of one span at each of these seconds. */
const atSeconds = (seconds: number[], more: SpanSketch[] = []) =>
  seconds.map((second, index) => ({ trace: index + 1, at: second * 1000, ...more[index] }));

describe('the report', () => {
  test('counts what is kept, and by whom', async () => {
    const result = await replay(tail([errors, slow, ottl('name == "x"'), probes]), TRAFFIC, { slow: 200e6 });
    expect(result).toMatchObject({
      ids: [1, 2, 3],
      input: { traces: 5, spans: 7, duplicateSpans: 1, orphanSpans: 1 },
      kept: { traces: 3, spans: 4, bytes: 4 * 54 + 2 + 2 + 8, shapes: 3, entropy: Math.log2(3) },
      errorTraces: { total: 3, kept: 2 },
      slowTraces: { total: 2, kept: 2, thresholdMs: 200 },
      vanishedServices: ['mail'],
      neverFired: [{ sampler: 'tail_sampling', policy: 'ottl' }],
    });
    expect(result.samplers[0]!.policies).toMatchObject([
      { name: 'probes', matched: 1, onlyDropped: 1 },
      { name: 'errors', matched: 3, onlyKept: 1 },
      { name: 'slow', matched: 2, onlyKept: 1 },
      { name: 'ottl', matched: 0 },
    ]);
  });

  test('explains one decision', async () => {
    const failing = ottl('HasPrefix(attributes["x"], "a")', { error_mode: 'propagate' });
    const { why } = await replay(
      tail([policy('both', 'and', { and_sub_policy: [slow, errors] }), failing, probes]),
      TRAFFIC,
      { why: traceId(4) },
    );
    expect(why).toMatchObject({ isKept: false, spans: 1, samplers: [{ reason: 'matched by probes' }] });
    expect(why!.samplers[0]!.policies).toMatchObject([
      { verdict: 'match', policies: [{ detail: 'span "probe" of shop' }] },
      { verdict: 'no-match', policies: [{ detail: 'the trace lasts 1 ms' }, { verdict: 'skipped' }] },
      { verdict: 'error', detail: expect.stringContaining('a string is needed, and the value is nil') },
    ]);
    await expect(replay(tail([all]), TRAFFIC, { why: traceId(99) })).rejects.toThrow('is not in the recording');
  });

  test('reads text that is not UTF-8, and says so once', async () => {
    const source = sourceOf(Buffer.from(jsonLines([batch(), batch({ name: 'é' }), batch({ name: 'ü' })]), 'latin1'));
    const { input, notes } = await simulate(await pipelineOf(configOf(tail([all]))), source);
    expect([input.spans, notes]).toEqual([3, [expect.stringContaining('traces.json:2: some text is not UTF-8')]]);
  });

  test('compares two configs', async () => {
    const against = await pipelineOf(configOf(tail([slow])));
    expect((await replay(tail([errors]), TRAFFIC, { against })).overlap).toEqual({
      both: 1,
      onlyFirst: 2,
      onlyAgainst: 1,
    });
  });

  test('says where the real pipeline would differ', async () => {
    const spans = [{ trace: 1 }, { trace: 1, id: 2, lasts: 5000 }, { trace: 2 }, { trace: 3, at: 9000 }];
    const { notes } = await replay(
      { batch: null, transform: {}, ...tail([all], { decision_wait: '2s', num_traces: 1 }) },
      spans,
    );
    expect(notes).toEqual([
      'not replayed, and may change or drop spans: transform',
      expect.stringContaining('would decide on 1 of the traces before'),
      expect.stringContaining('up to 2 wait at once'),
    ]);
    const tagged = Array.from({ length: 200 }, (_, index) => ({
      trace: index + 1,
      attributes: { basket: `b${index}` },
    }));
    expect((await replay(tail([all]), tagged)).notes).toEqual([expect.stringContaining('--ignore-attribute: basket')]);
  });
});

describe("rate limits run on the spans' clock", () => {
  const limit = (more = {}) => policy('limit', 'rate_limiting', { spans_per_second: 1, ...more });

  test('a bucket starts with two seconds of its rate, whatever the order of the file', async () => {
    const spans = atSeconds([0, 0.1, 0.2, 1, 1.1, 9, 9.1, 9.2]);
    expect((await replay(tail([limit()]), spans.toReversed())).ids).toEqual([1, 2, 4, 6, 7]);
    expect((await replay(tail([limit({ burst_capacity: 1 })]), spans)).ids).toEqual([1, 4, 6]);
  });

  test('traces that are decided earlier use up nothing', async () => {
    const spans = atSeconds([0, 0.1, 0.2, 0.3, 0.4], [{ name: 'probe' }, { error: true }]);
    expect((await replay(tail([errors, limit(), probes]), spans)).ids).toEqual([2, 3]);
    expect((await replay(tail([errors, limit(), probes], { sample_on_first_match: true }), spans)).ids).toEqual([
      2, 3, 4,
    ]);
  });

  test('composite gives each policy its part, and no second chance', async () => {
    const settings = {
      max_total_spans_per_second: 4,
      composite_sub_policy: [errors, all],
      rate_allocation: [{ policy: 'errors', percent: 25 }],
    };
    const spans = atSeconds([0, 0.1, 0.2, 0.3, 0.4, 1], [{ error: true }, { error: true }]);
    const result = await replay(tail([policy('c', 'composite', settings)]), spans);
    expect([result.ids, result.samplers[0]!.policies[0]!.limited]).toEqual([[1, 3, 4, 6], 2]); // prettier-ignore
  });
});

describe('cascading_filter', () => {
  const cascade = async (settings: object, spans: SpanSketch[]) =>
    (await replay({ cascading_filter: settings }, spans)).ids;
  const rest = { name: 'rest', spans_per_second: -1 };

  test('filters with a rate are served before those without', async () => {
    const filters = [{ name: 'errors', spans_per_second: 2, properties: { min_number_of_errors: 1 } }, rest];
    const spans = atSeconds([0, 0.1, 0.2, 0.3, 0.4, 1], [{}, {}, { error: true }, { error: true }, { error: true }]);
    expect(await cascade({ spans_per_second: 3, trace_accept_filters: filters }, spans)).toEqual([1, 3, 4, 6]);
    expect(await cascade({ trace_accept_filters: filters }, spans)).toEqual([3, 4, 6]);
    expect(
      await cascade({ spans_per_second: 4, probabilistic_filtering_ratio: 0.5, policies: [filters[0]] }, spans),
    ).toEqual([1, 2, 3, 4, 6]);
    expect(await cascade({ spans_per_second: 3, collector_instances: 2, policies: [rest] }, spans)).toEqual([1, 2, 6]);
  });

  test.each<[object, number[]]>([
    [{}, [1, 2, 3, 4, 5]],
    [{ trace_reject_filters: [{ name: 'r', name_pattern: '^pro' }] }, [1, 2, 3, 5]],
    [{ trace_reject_filters: [{ name: 'r', status_code: 'Error' }] }, [3, 5]],
    [{ policies: [{ ...rest, properties: { name_pattern: '(?i)PROBE' }, invert_match: true }] }, [1, 2, 3, 5]],
    [{ policies: [{ ...rest, properties: { min_duration: '200ms', min_number_of_spans: 2 } }] }, [3]],
    [{ policies: [{ ...rest, string_attribute: { key: 'service.name', values: ['mail', 'db'] } }] }, [3, 5]],
    [{ policies: [{ ...rest, attributes: [{ key: 'service.name', values: ['^m'], use_regex: true }] }] }, [5]],
    [{ policies: [{ name: 'no rate' }] }, []],
  ])('%j', async (settings, expected) => {
    expect(await cascade(settings, TRAFFIC)).toEqual(expected);
  });

  test('attributes must meet in one span, and ranges take doubles', async () => {
    const attributes = [{ key: 'a' }, { key: 'n', ranges: [{ min: 1, max: 2 }] }];
    const spans = [
      { attributes: { a: '', n: 1.5 } },
      { trace: 2, attributes: { a: '' } },
      { trace: 2, id: 2, attributes: { n: 1n } },
    ];
    expect(await cascade({ policies: [{ ...rest, attributes }] }, spans)).toEqual([1]);
  });
});

describe('reading the config', () => {
  test('hashes ids as the Collector does', async () => {
    const spans = Array.from({ length: 12 }, (_, index) => ({ trace: (index + 1) * 0x10203040506 }));
    const kept = async (processors) => (await replay(processors, spans)).ids.map((id) => id / 0x10203040506);
    expect(await kept(tail([policy('p', 'probabilistic', { sampling_percentage: 50 })]))).toEqual([2, 3, 7, 8, 9, 10]);
    expect(await kept({ probabilistic_sampler: { sampling_percentage: 50, hash_seed: 22 } })).toEqual([
      1, 2, 3, 5, 7, 10, 11,
    ]);
  });

  test('keeps a 64-bit bound exact', async () => {
    const config = configOf(tail([policy('n', 'numeric_attribute', { key: 'n', min_value: 'MIN' })])).replace(
      '"MIN"',
      '9007199254740993',
    );
    const source = sketched([{ attributes: { n: 2n ** 53n } }, { trace: 2, attributes: { n: 2n ** 53n + 1n } }]);
    expect((await simulate(await pipelineOf(config), source)).keptTraceIds).toEqual([traceId(2)]);
  });

  test.each<[object[], string]>([
    [
      [ottl('true or UserAgent(name)["x"] == "y"')],
      'policies::0::ottl_condition::span::0: otelcfg cannot evaluate the function UserAgent',
    ],
    [[ottl('Time(name, "%H:%M") > end_time')], 'cannot evaluate Time with this layout'],
    [[ottl('Time(name, "%F", "Asia/Tokyo") > end_time')], 'cannot evaluate Time in another location'],
    [[ottl('Format("%5.2f", [1.5]) == name')], 'cannot evaluate Format with'],
    [[ottl('URL("http://a:80")["url.port"] == 80')], 'cannot evaluate the url.port of URL'],
    [[ottl('Now() > end_time')], 'cannot evaluate the function Now'],
    [[ottl('otelcol.client.addr == ""')], 'cannot evaluate the path otelcol.client.addr'],
    [[ottl('name ==')], 'the OTTL condition is malformed'],
    [[policy('x', 'my_extension')], 'cannot replay a policy of type "my_extension"'],
    [[policy('x', 'not', { not_sub_policy: probes })], 'cannot replay a policy of type "drop" here'],
    [[all, all], 'two policies are named "all"'],
    [[policy('x', 'latency', { threshold_ms: '${env:MS}' })], '${env:MS} is not known here: give it with --env'],
    [
      [policy('x', 'string_attribute', { key: 'k', values: ['(?=a)'], enabled_regex_matching: true })],
      'a pattern is invalid',
    ],
  ])('refuses to guess: %j', async (policies, message) => {
    await expect(replay(tail(policies), TRAFFIC)).rejects.toThrow(message);
  });

  test('uses variables, and does not show them', async () => {
    const config = configOf(tail([policy('${env:X}', 'string_attribute', { key: 'k', values: ['${env:X}'] })]));
    const source = sketched([{ attributes: { k: 's3cret' } }]);
    const result = await simulate(await pipelineOf(config, undefined, { X: 's3cret' }), source, { why: traceId(1) });
    expect(result.kept.traces).toBe(1);
    expect(JSON.stringify(result)).not.toContain('s3cret');
  });

  test('finds the pipeline, through forward connectors too', async () => {
    const config = `
      processors: {tail_sampling: , probabilistic_sampler: }
      service:
        pipelines:
          traces/in: {receivers: [otlp], processors: [probabilistic_sampler], exporters: [forward]}
          traces/out: {receivers: [forward], processors: [tail_sampling], exporters: [debug]}`;
    await expect(pipelineOf(config)).rejects.toThrow('Choose one with --pipeline: traces/in, traces/out');
    await expect(pipelineOf(config, 'traces')).rejects.toThrow('there is no traces pipeline "traces"');
    expect((await pipelineOf(config, 'traces/out')).processors).toEqual(['probabilistic_sampler', 'tail_sampling']);
    expect((await pipelineOf('processors: {batch: , tail_sampling/a: }')).processors).toEqual(['tail_sampling/a']);
  });
});
