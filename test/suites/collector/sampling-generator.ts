import { seededRandom } from '../../../bench/sampling-traces.js';
import { EPOCH, keyValues, policy } from '../../sampling/fixtures.js';

const VALUES = {
  text: [
    'a',
    'ab',
    'GET /health',
    '',
    'Straße ΟΔΟΣ',
    '12',
    '-0x1f',
    '1.5e2',
    'true',
    ' pad ',
    5n,
    '\u{1F600}',
    '\uFFFD',
  ],
  number: [
    0n,
    1n,
    -5n,
    200n,
    404n,
    500n,
    2n ** 53n + 1n,
    -(2n ** 63n),
    2n ** 63n - 1n,
    404,
    0.5,
    -2.75,
    1e21,
    1e-7,
    '404',
  ],
  flag: [true, false, 'true', 1n, null],
  address: ['10.1.2.3', '192.168.0.1', '::1', '::ffff:10.0.0.1', 'fe80::1%eth0', '010.1.2.3', 'host'],
  nested: [['a', 1n], [1, 2.5], [], { b: { c: 'a<' }, a: 1n }, {}, Buffer.from('ab'), '{"a":[1,"x"]}', '[', '90s'],
};
const TRACE_STATES = [
  ...['vendor=a', 'x=1, vendor=b', 'vendor=a,vendor=b', 'Vendor=a', 'vendor=a, ', 't@s=1,,vendor=a '],
  ...['ot=th:8', 'ot=th:0', 'ot=th:c;rv:f0000000000000', 'ot=rv:40000000000000;x:y,vendor=a', 'ot=th:zz', 'ot=th:8;'],
];

/** Traces and policies that are drawn from the same few awkward values, so that they meet often. */
export function generator(seed: number) {
  const random = seededRandom(seed);
  const below = (limit: number) => Math.floor(random() * limit);
  const pick = <T>(items: readonly T[]): T => items[below(items.length)]!;
  const some = <T>(most: number, make: () => T) => Array.from({ length: 1 + below(most) }, make);
  const hex = (digits: number) => Array.from({ length: digits }, () => below(16).toString(16)).join('');
  const attributes = (chance: number) =>
    Object.fromEntries(
      Object.entries(VALUES).flatMap(([key, values]) => (random() < chance ? [[key, pick<unknown>(values)]] : [])),
    );

  function trace(second: number, mostSpans: number) {
    const traceId = random() < 0.1 ? hex(16).padStart(32, '0') : hex(32);
    const traceState = random() < 0.35 ? pick(TRACE_STATES) : '';
    const spans = some(mostSpans, () => {
      const start = EPOCH + BigInt(second * 10) * 1_000_000_000n + BigInt(below(300) * 1e6 + below(3));
      const end = start + BigInt(pick([0, 1, 50, 100, 101, 400, -20]) * 1e6 + pick([0, -1, 1]));
      const priority = random() < 0.06 && { 'sampling.priority': pick([0n, 1n, -1n, 0.5, '0', '2', 'x']) };
      const event = () => ({
        name: pick(['exception', 'retry']),
        timeUnixNano: String(end),
        attributes: keyValues(attributes(0.4)),
      });
      return {
        ...{
          traceId,
          traceState,
          spanId: hex(16),
          parentSpanId: pick(['', hex(16), hex(16)]),
          flags: pick([0, 0, 0, 1, 256]),
        },
        ...{
          name: pick(['GET /', 'GET /health', 'query', '']),
          kind: below(6),
          droppedAttributesCount: pick([0, 0, 300]),
        },
        ...{ startTimeUnixNano: random() < 0.01 ? '0' : String(start), endTimeUnixNano: String(end) },
        attributes: keyValues({ ...attributes(mostSpans > 1 ? 0.3 : 0.8), ...priority }),
        events: random() < 0.3 ? some(2, event) : [],
        links:
          random() < 0.1
            ? [{ traceId: hex(32), spanId: hex(16), flags: 1, attributes: keyValues(attributes(0.2)) }]
            : [],
        status: pick([{}, {}, {}, { code: 1 }, { code: 2, message: 'boom' }]),
      };
    });
    return random() < 0.1 ? [...spans, spans[0]!] : spans;
  }

  /** Spans are shuffled over batches and scopes, and a few come twice. */
  function batches(traces: number, mostSpans: number) {
    const spans = Array.from({ length: traces }, (_, index) => trace(index, mostSpans))
      .flatMap((ofTrace, index) => ofTrace.map((span) => ({ span, order: index + random() * 8 })))
      .sort((a, b) => a.order - b.order)
      .map(({ span }) => span);
    const scope = () => ({
      scope: { name: pick(['', 'lib']), version: pick(['', '1']) },
      spans: spans.splice(0, 1 + below(4)),
    });
    const resource = () => ({
      resource: { attributes: keyValues({ 'service.name': pick(['cart', 'ads']), ...attributes(0.05) }) },
      schemaUrl: pick(['', 'https://example.com/1']),
      scopeSpans: some(3, scope),
    });
    const result = [];
    while (spans.length > 0) result.push({ resourceSpans: some(6, resource) });
    return result;
  }

  let names = 0;
  const named = (type: string, settings?: object) => policy(`p${names++}`, type, settings);
  const key = (usual: string) => pick([usual, usual, usual, 'text', 'number']);
  const invert_match = () => random() < 0.25;
  const conditions = [
    'attributes["number"] > 200',
    'HasPrefix(attributes["text"], "a")',
    'name == "query"',
    'IsRootSpan()',
  ];

  const stateless = [
    () => named('always_sample'),
    () => named('trace_flags'),
    () => named('latency', { threshold_ms: pick([0, 50, 100, 400, 500]) }),
    () => named('span_count', { min_spans: 2 + below(4) }),
    () => named('status_code', { status_codes: some(2, () => pick(['OK', 'ERROR', 'ERROR', 'UNSET'])) }),
    () =>
      named('probabilistic', {
        sampling_percentage: pick([0, 0.5, 10, 33.3, 50, 100, 150]),
        hash_salt: pick(['', 'é']),
      }),
    () =>
      named('trace_state', {
        key: pick(['vendor', 'ot', 't@s']),
        values: some(3, () => pick(['a', 'b', '1', 'th:8', ''])),
      }),
    () => named('boolean_attribute', { key: key('flag'), value: random() < 0.5, invert_match: invert_match() }),
    () => {
      const [min_value, max_value] = pick([[400, 499], [0, 200], [-10, 1], [404, 0], [0, -1], [1, 1], [500, 400]]); // prettier-ignore
      return named('numeric_attribute', { key: key('number'), min_value, max_value, invert_match: invert_match() });
    },
    () => {
      const values = some(2, () => pick(['a', 'ab', '', 'cart', '404', '^GET', '(?i)STRA.E', '^.$', '.*', '\\d+']));
      const attribute = pick([key('text'), 'service.name']);
      return named('string_attribute', {
        key: attribute,
        values,
        enabled_regex_matching: random() < 0.5,
        invert_match: invert_match(),
      });
    },
    () => {
      const mode = pick([{}, { error_mode: 'ignore' }, { error_mode: 'propagate' }, { error_mode: 'propagate' }]);
      return named('ottl_condition', {
        ...mode,
        span: some(2, () => pick(conditions)),
        spanevent: pick([[], ['name == "retry"']]),
      });
    },
  ];
  // Each trace has a second of its own and the rates are vast, so only the bursts count, and the wall clock does not.
  const stateful = [
    () => named('latency', { threshold_ms: pick([0, 50, 100]), upper_threshold_ms: pick([100, 101, 400]) }),
    () => named('span_count', { min_spans: below(3), max_spans: 1 + below(3) }),
    () => named('rate_limiting', { spans_per_second: 1e15, burst_capacity: 1 + below(3) }),
    () => named('bytes_limiting', { bytes_per_second: 1e15, burst_capacity: 200 + below(600) }),
  ];

  function tailSampling() {
    const isSpanIngest = random() < 0.15;
    const simple = () => pick(isSpanIngest ? stateless : [...stateless, ...stateful])();
    const not = () => named('not', { not_sub_policy: simple() });
    const parts = () => some(3, () => pick([simple, simple, not])());
    const and = () => named('and', { and_sub_policy: parts() });
    const drop = () => named('drop', { drop_sub_policy: parts() });
    const composite = () => {
      const composite_sub_policy = some(3, () => pick([simple, and])());
      const rate_allocation = [{ policy: composite_sub_policy[0]!.name, percent: pick([0, 30]) }];
      return named('composite', {
        max_total_spans_per_second: pick([0, 1e6, 1e6, 1e6]),
        composite_sub_policy,
        rate_allocation,
      });
    };
    return {
      // Longer than the test: the Collector decides when it shuts down, and has all spans by then.
      decision_wait: '10m',
      sample_on_first_match: random() < 0.3,
      num_shards: pick([1, 1, 1, 3]),
      maximum_trace_size_bytes: random() < 0.2 ? 300 + below(900) : 0,
      sampling_strategy: isSpanIngest ? 'span-ingest' : 'trace-complete',
      policies: some(3, () => pick([simple, simple, simple, not, and, and, drop, composite])()),
    };
  }

  const probabilisticSampler = () => ({
    sampling_percentage: pick([0, 0.004, 5, 15.3, 50, 75, 99.9, 100, 120]),
    fail_closed: random() < 0.6,
    sampling_precision: pick([1, 4, 14]),
    ...pick([
      {},
      { hash_seed: 22 },
      { hash_seed: 4e9 },
      { mode: 'proportional' },
      { mode: 'proportional' },
      { mode: 'equalizing' },
    ]),
  });

  /** Samplers in a row, as [type, settings]. */
  function chain(): [string, object][] {
    const tail = (): [string, object] => ['tail_sampling', tailSampling()];
    const head = (): [string, object] => ['probabilistic_sampler', probabilisticSampler()];
    return pick([[tail], [tail], [tail], [tail], [head], [head, head], [head, tail], [tail, head]]).map((make) =>
      make(),
    );
  }

  return { batches, chain };
}
