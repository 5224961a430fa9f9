import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { CONVERTERS } from '../../../src/languages/ottl/evaluate/compile.js';
import { TailSampling } from '../../../src/sampling/samplers/tail/tail-sampling.js';
import { createSamplers, processorSettings } from '../../../src/sampling/pipeline.js';
import { Recording } from '../../../src/sampling/recording/recording.js';
import { Replay } from '../../../src/sampling/replay.js';
import { startCollector } from '../../../tools/reference/index.js';
import { folderWith } from '../../helpers/cli.js';
import { batch, configOf, jsonLines, pipelineOf, policy, readAll, sourceOf } from '../../sampling/fixtures.js';
import { generator } from './sampling-generator.js';

type Chain = [type: string, settings: object][];

const processorsOf = (chain: Chain, index: number) =>
  Object.fromEntries(chain.map(([type, settings], step) => [`${type}/${index}_${step}`, settings]));

/** For each chain, the spans that come out of the real Collector, as sorted "traceId spanId". */
async function keptByCollector(chains: Chain[], batches: object[]) {
  const folder = folderWith();
  const byChain = (make: (chain: Chain, index: number) => [string, object]) => Object.fromEntries(chains.map(make));
  const config = {
    receivers: { otlp: { protocols: { http: { endpoint: '127.0.0.1:4318' } } } },
    processors: Object.assign({}, ...chains.map(processorsOf)),
    exporters: byChain((_, index) => [`file/${index}`, { path: join(folder, `${index}.jsonl`) }]),
    service: {
      telemetry: { logs: { level: 'error' }, metrics: { level: 'none' } },
      pipelines: byChain((chain, index) => [
        `traces/${index}`,
        { receivers: ['otlp'], processors: Object.keys(processorsOf(chain, index)), exporters: [`file/${index}`] },
      ]),
    },
  };
  const collector = await startCollector(JSON.stringify(config));
  onTestFinished(() => collector.stop());
  expect(collector.error).toBeUndefined();
  for (const batch of batches) expect((await collector.send('traces', batch)).status).toBe(200);
  await collector.stop();

  return Promise.all(
    chains.map(async (_, index) => {
      const path = join(folder, `${index}.jsonl`);
      const { spans, bad } = await readAll(sourceOf(existsSync(path) ? readFileSync(path) : ''));
      expect(bad).toEqual([]);
      return spans.map((span) => `${span.traceId} ${span.spanId}`).sort();
    }),
  );
}

async function keptByReplay(chains: Chain[], batches: object[]) {
  const pipelines = await Promise.all(chains.map((chain, index) => pipelineOf(configOf(processorsOf(chain, index)))));
  const replays = pipelines.map((pipeline) => new Replay(createSamplers(pipeline, pipeline.processors, {})));
  const source = sourceOf(jsonLines(batches));
  const { spans } = await readAll(source);
  const recording = await Recording.read(
    source,
    replays.map((replay) => replay.observe),
    {},
  );
  return replays.map((replay) =>
    replay
      .decide(recording.traces)
      .kept.flatMap((trace) => recording.rowsOf(trace).filter((row) => replay.passes(row)))
      .map((row) => `${spans[row - 1]!.traceId} ${spans[row - 1]!.spanId}`)
      .sort(),
  );
}

/** Gives how many spans each chain keeps. */
async function expectAgreement(chains: Chain[], batches: object[]) {
  const [real, replayed] = [await keptByCollector(chains, batches), await keptByReplay(chains, batches)];
  const disagreements = chains.flatMap((chain, index) => {
    const [theirs, ours] = [real[index]!, replayed[index]!];
    const example = theirs.find((id) => !ours.includes(id)) ?? ours.find((id) => !theirs.includes(id));
    return theirs.join() === ours.join()
      ? []
      : [`${theirs.length} spans, not ${ours.length} (${example}): ${JSON.stringify(chain)}`];
  });
  expect(disagreements).toEqual([]);
  return real.map((spans) => spans.length);
}

const seeds = Array.from({ length: Number(process.env.SAMPLING_SEEDS ?? 2) }, (_, index) => index + 1);

test.each(seeds)('150 generated pipelines keep the same spans as the Collector (seed %i)', async (seed) => {
  const generate = generator(seed);
  const counts = await expectAgreement(Array.from({ length: 150 }, generate.chain), generate.batches(200, 5));
  // Agreeing on all or nothing would prove little.
  expect(counts.filter((count) => count > 0 && count < Math.max(...counts)).length).toBeGreaterThan(75);
});

const [text, number, flag, address, nested] = ['text', 'number', 'flag', 'address', 'nested'].map(
  (key) => `attributes["${key}"]`,
);
const elapsed = 'end_time - start_time';

const SPAN_CONDITIONS = [
  ...[
    `${text} == "a"`,
    `${text} > "\uFFFD"`,
    `${text} != nil`,
    `${text} <= nil`,
    `${flag} >= true`,
    `${flag} < ${flag}`,
  ],
  ...[`${number} == 404`, `${number} > 9007199254740992`, `${number} >= 9007199254740992.0`, `-${number} < 0`],
  ...[`${number} + 1 < 0`, `${number} * 2 - 1 > 700`, `100 / ${number} == -20`, `(${number} + 0.5) / 2 > 100`],
  ...[
    `${nested} == ["a", 1]`,
    `${nested} == [1, 2.5]`,
    `${nested} == {"a": 1, "b": {"c": "a<"}}`,
    `${nested} == 0x6162`,
  ],
  ...[`${nested}[0] == "a"`, `${nested}["b"]["c"] != nil`, `${nested}["z"] == nil`, `attributes[${text}] == nil`],
  ...[
    `HasPrefix(${text}, "a") or true`,
    `HasPrefix(${text}, "a") and 1 == 2`,
    `not (HasSuffix(${text}, "b") and kind > 2)`,
  ],
  ...['span.kind == SPAN_KIND_SERVER', 'kind.string == "Client"', 'kind.deprecated_string == "SPAN_KIND_INTERNAL"'],
  ...[
    'status.code == STATUS_CODE_ERROR',
    'span.status.message == "boom"',
    'flags == 256',
    'dropped_attributes_count > 0',
  ],
  ...['resource.attributes["service.name"] == "cart"', 'instrumentation_scope.name == "lib"', 'scope.version == ""'],
  ...['resource.schema_url != ""', 'cache["x"] == nil', 'trace_state["vendor"] == "a"', 'trace_state["vendor"] == nil'],
  ...['trace_state == ""', 'trace_id.string < "8"', 'parent_span_id.string == "0000000000000000"', 'IsRootSpan()'],
  ...[
    'parent_span_id == SpanID(0x0000000000000000)',
    'parent_span_id == 0x0000000000000000',
    'trace_id == TraceID(trace_id.string)',
  ],
  ...['end_time_unix_nano - start_time_unix_nano > 100000000', `${elapsed} >= Duration("100ms")`, `${elapsed} > 5`],
  ...[`start_time + Duration("50ms") < end_time`, `Duration(${nested}) > Duration("1m")`, `Seconds(${elapsed}) > 0.1`],
  ...[`Milliseconds(${elapsed}) == -19`, `Microseconds(${elapsed}) == 1000`, `Nanoseconds(${elapsed}) == 1`],
  ...[`Minutes(${elapsed}) > 0.001`, `Hours(${elapsed}) > 0.0001`, 'Second(end_time) == 20', 'Minute(end_time) > 30'],
  ...[
    'Hour(end_time) == 12',
    'Day(end_time) == 15',
    'Weekday(end_time) == 4',
    'Month(end_time) == 1',
    'Year(start_time) == 2026',
  ],
  ...[
    'Nanosecond(end_time) > 300000000',
    'UnixNano(end_time) == end_time_unix_nano',
    'UnixSeconds(end_time) > 1768479400',
  ],
  ...['UnixMilli(end_time) * 1000 == UnixMicro(end_time)', 'Unix(1768479400, 5) < end_time'],
  ...['UnixSeconds(TruncateTime(end_time, Duration("7s"))) == UnixSeconds(end_time)'],
  ...[
    `IsMatch(${text}, "^.$$")`,
    `IsMatch(${number}, "^(404|1e.*)$$")`,
    `IsMatch(${nested}, "u003c|6162|2.5")`,
    `IsMatch(name, ${text})`,
  ],
  ...[
    `IsMatch(target = name, pattern = "health")`,
    `ExtractPatterns(${text}, "(?P<v>[A-Z]+) (?P<w>x)?")["v"] == "GET"`,
  ],
  ...[`Int(${text}) == 12`, `Int(${number}) == -2`, `Double(${text}) == 150`, `Bool(${flag})`, `Bool(${text}) == true`],
  ...[
    `String(${number}) == "1e-07"`,
    `String(${nested}) == "[\\"a\\",1]"`,
    `ParseInt(${text}, 0) == -31`,
    `ParseInt(${text}, 16) > 11`,
  ],
  ...[
    `IsString(${number})`,
    `IsInt(${number})`,
    `IsDouble(${number})`,
    `IsBool(${flag})`,
    `IsMap(${nested})`,
    `IsList(${nested})`,
  ],
  ...[
    `IsEmpty(${text})`,
    `IsEmpty(${nested})`,
    `IsEmpty(${number})`,
    'IsEmpty(parent_span_id)',
    'IsEmpty(events)',
    'IsList(links)',
  ],
  ...[`Len(${text}) == 4`, `Len(${nested}) == 2`, 'Len(events) > 1', 'Len(attributes) > 4', `Log(${number}) > 6`],
  ...[
    `Concat([${text}, ${flag}], "-") == "a-<nil>"`,
    `Coalesce([${text}, ${nested}[0]]) == "a"`,
    `Hex(${number}) > "1"`,
  ],
  ...[
    `ToUpperCase(${text}) == "STRAßE ΟΔΟΣ"`,
    `ToLowerCase(${text}) == "straße οδοσ"`,
    `ConvertCase(name, "lower") == "get /"`,
  ],
  ...[
    `Substring(${text}, 1, 1) == "b"`,
    `Substring(${text}, 0, 5, true) == "Stra"`,
    `Split(${text}, " ")[1] == "/health"`,
  ],
  ...[
    `Len(Split(${text}, "")) == 1`,
    `Trim(${text}) == "pad"`,
    `Trim(${text}, "a") == ""`,
    `TrimPrefix(${text}, "a") == "b"`,
  ],
  ...[
    `TrimSuffix(${text}, "b") == "a"`,
    `Index(${text}, "Ο") == 8`,
    `Index(${nested}, 1) == 1`,
    `ContainsValue(${nested}, 1)`,
  ],
  ...[
    `ContainsValue(["a", "12"], ${text})`,
    `ContainsValue(Keys(attributes), "flag")`,
    `ContainsValue(Values(attributes), 404)`,
  ],
  ...[`ParseJSON(${nested})["a"][0] == 1`, `FNV(${text}) < 0`, `MD5(${text}) < "8"`, `SHA1(${text}) < "8"`],
  ...[
    `SHA256(${text}) < "8"`,
    `SHA512(${text}) < "8"`,
    `IsInCIDR(${address}, ["10.0.0.0/8"])`,
    `IsInCIDR(${address}, ["::/0"])`,
  ],
];
const EVENT_CONDITIONS = [
  ...['name == "retry"', 'spanevent.name == "exception" and span.name == "query"', `HasPrefix(${text}, "a")`],
  ...[
    'time == span.end_time and resource.attributes["service.name"] == "ads"',
    'time_unix_nano > span.start_time_unix_nano',
  ],
];

/** Conditions on texts that the generated spans do not have, each with the texts to try. */
const PARSING_CONDITIONS: [conditions: string[], texts: string[]][] = [
  [
    [
      ...['%Y-%m-%d', '%F %T', '%Y-%m-%dT%H:%M:%S.%LZ', '%FT%T%z', '%Y%m%d', '%d/%b/%Y:%H:%M:%S %z', '%m/%d/%Y %H:%M']
        .concat('%a, %d %B %Y %T UTC')
        .map((layout) => `Time(${text}, "${layout}") < Time("2026-01-15", "%F", "UTC")`),
      `Hour(Time(${text}, "%FT%T%z") + Duration("1h")) == 0`,
      `UnixNano(Time(${text}, "%FT%T%z")) == 1768427999123456789`,
    ],
    [
      ...['2026-01-14', '2026-1-5', '2026-02-30', '2024-02-29', ' 2026- 1-16', '2026-01-14 ', '26-01-14', '2026-13-01'],
      ...['20260114', '2026111', '2026-01-14  23:59:59.5', '2026-01-14 24:00:00', '2026-01-14 1:2:3', '2026-01-00', ''],
      ...['2026-01-14T23:59:59Z', '2026-01-15T00:00:00,001Z', '2026-01-14T23:59:59.1234567891+02:00', 'soon'],
      ...['2026-01-14T23:00:00-0130', '2026-01-15T01:00:00+02', '2026-01-15T01:00:00 +02', '2026-01-15T01:00:00+25'],
      ...['14/jan/2026:23:00:00 +0000', '14/January/2026:23:00:00 +0000', '1/14/2026 9:05', '2026-01-14T23:59:60Z'],
      ...['Mon, 14 January 2026 10:00:00 UTC', '2026-01-14t23:59:59z'],
    ],
  ],
  [
    [
      `URL(${text})["url.original"] == ${text}`,
      `URL(${text})["url.original"] == "http://u%21:p@shop/a%20b/%C3%BC#x%20y"`,
      ...['["url.path"] == "/a b.js"', '["url.domain"] == "::1"', '["url.scheme"] == "http"']
        .concat('["url.extension"] == "js"', '["url.query"] == "q=1"', '["url.fragment"] == "x y"')
        .concat('["url.username"] == "u!"', '["url.password"] == ""', '["query"]["a"] == ["1", "x y"]')
        .map((test) => `URL(${text})${test}`),
      ...[0, 4, 5].map((length) => `Len(URL(${text})) == ${length}`),
    ],
    [
      ...['http://shop/a%20b.js?q=1', 'HTTP://u!:p@shop/a b/ü#x y', 'https://[::1]:443', 'http://u:@shop:80/a.', ''],
      ...['/health?', '/a%zz', 'shop:4317', 'file:///a.b/c', 'file:/a', 'http://', '//shop/(a)#', 'a b', 'http://a b/'],
      ...['?a=1&a=x+y&b', '?', '?a;b', 'http://shop:x/', '*'],
    ],
  ],
  [
    [
      `ParseKeyValue(${text})["a"] == "x y"`,
      `Len(ParseKeyValue(${text})) == 2`,
      `ParseKeyValue(${text}, ":", "||")["b"] == "2=3"`,
      `Format("%s-%d%%%v%s%d", [${text}, 5, true, nil, "x"]) == "a-5%true%!s(<nil>)%!d(string=x)"`,
    ],
    ['a="x y" b=2', " a='x y'  a=1=2 ", 'a="x', 'a', '', ' ', 'a=\\"x b=y', 'a:1|| b : 2=3 ||', `a="it's" b=`],
  ],
];

/** A chain that keeps the spans for which it holds, and one for those where it does not. A failure is in neither. */
function bothWays(condition: object): Chain[] {
  const holds = policy('holds', 'ottl_condition', { error_mode: 'propagate', ...condition });
  return [holds, policy('not', 'not', { not_sub_policy: holds })].map((each) => [
    ['tail_sampling', { policies: [each] }],
  ]);
}

test.each(PARSING_CONDITIONS)('texts are taken apart as in the Collector (%#)', async (conditions, texts) => {
  const batches = texts.map((each, index) => batch({ trace: index + 1, attributes: { text: each } }));
  const counts = await expectAgreement(
    conditions.flatMap((each) => bothWays({ span: [each] })),
    batches,
  );
  expect(conditions.filter((_, index) => counts[2 * index] === 0)).toEqual([]);
});

test('OTTL conditions hold, do not hold and fail on the same spans as in the Collector', async () => {
  const conditions = [
    ...SPAN_CONDITIONS.map((each) => ({ span: [each] })),
    ...EVENT_CONDITIONS.map((each) => ({ spanevent: [each] })),
  ];
  await expectAgreement(conditions.flatMap(bothWays), generator(7).batches(250, 1));
  const tried = [...SPAN_CONDITIONS, ...PARSING_CONDITIONS.flatMap(([each]) => each)].join(' ');
  expect([...CONVERTERS.keys()].filter((name) => !new RegExp(`\\b${name}\\(`).test(tried))).toEqual([]);
});

test('sizes in protobuf are right to the byte', async () => {
  const batches = generator(11).batches(12, 5);
  const limited = (bytes: number): Chain[] => [
    [['tail_sampling', { maximum_trace_size_bytes: bytes, policies: [policy('all', 'always_sample')] }]],
    [
      [
        'tail_sampling',
        { policies: [policy('bytes', 'bytes_limiting', { bytes_per_second: 1e15, burst_capacity: bytes })] },
      ],
    ],
  ];
  const pipeline = await pipelineOf(configOf(processorsOf(limited(1)[0]!, 0)));
  const sampler = new TailSampling('sizes', processorSettings(pipeline, pipeline.processors[0]!), {});
  const { traces } = await Recording.read(
    sourceOf(jsonLines(batches)),
    [(span, place) => sampler.see(span, place)],
    {},
  );
  const sizes = traces.flatMap((trace) => [
    sampler.views.of(trace).size!.ofBatches,
    sampler.views.of(trace).size!.asMessage,
  ]);
  const counts = await expectAgreement(
    sizes.flatMap((size) => [...limited(size), ...limited(size - 1)]),
    batches,
  );
  expect(new Set(counts).size).toBe(traces.length + 1);
});
