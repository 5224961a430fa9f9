import { Chalk } from 'chalk';
import { describe, expect, test } from 'vitest';
import { diffConfigs } from '../../src/inspect/diff/index.js';
import { diffText } from '../../src/inspect/diff/text.js';
import { load } from '../helpers/lint.js';

const BASE = `
receivers:
  otlp: {protocols: {grpc: }}
  zipkin:
processors:
  batch:
  memory_limiter: {check_interval: 1s, limit_mib: 100}
exporters:
  otlp: {endpoint: "a:4317"}
  debug:
service:
  pipelines:
    traces: {receivers: [otlp, zipkin], processors: [memory_limiter, batch], exporters: [otlp, debug]}
    logs: {receivers: [otlp], exporters: [otlp]}
`;
type Side = string | string[];
/** A text is merged over the base, and a list of texts stands alone. */
const configOf = (side: Side, options: object) =>
  load(Array.isArray(side) ? side : [BASE, side || '{}'], options).config!;
const diff = (before: Side, after: Side, options: object = {}) =>
  diffConfigs(configOf(before, options), configOf(after, options));
const text = (before: Side, after: Side, options?: object) =>
  diffText(diff(before, after, options), new Chalk({ level: 0 }));
const changed = (before: Side, after: Side, options?: object) => text(before, after, options).split('\n\n')[0];
const warned = (before: Side, after: Side) => diff(before, after).warnings.map(({ message }) => message);

test.each<[string, Side, Side]>([
  [
    'key order',
    'processors::batch: {timeout: 1s, send_batch_size: 5}',
    'processors::batch: {send_batch_size: 5, timeout: 1s}',
  ],
  [
    'anchors',
    ['processors: {batch: &a {timeout: 1s}, batch/2: *a}'],
    ['processors: {batch: {timeout: 1s}, batch/2: {timeout: 1s}}'],
  ],
  [
    "a type's new name",
    '',
    [BASE.replace('otlp: {endpoint', 'otlp_grpc: {endpoint').replaceAll('exporters: [otlp', 'exporters: [otlp_grpc')],
  ],
  ['units', 'processors::batch::timeout: 5s', 'processors::batch::timeout: 5000ms'],
  ['units in an unknown type', ['receivers: {acme: {every: 1m}}'], ['receivers: {acme: {every: 60s}}']],
  ['a default', '', 'exporters::otlp: {timeout: 5s, sending_queue: {enabled: true, queue_size: 1000}}'],
  ['a zero', '', 'exporters::otlp: {tls: {insecure: false}, headers: {}, middlewares: []}'],
  ['null and {}', '', 'receivers::otlp::protocols::grpc: {}'],
  ['a block that is off', '', 'exporters::otlp::sending_queue::batch: {enabled: false, min_size: 1}'],
  [
    'the order of receivers and exporters',
    '',
    'service::pipelines::traces: {receivers: [zipkin, otlp], exporters: [debug, otlp]}',
  ],
  ['commas', 'processors::batch::metadata_keys: a,b', 'processors::batch::metadata_keys: [a, b]'],
  ['case, where Go ignores it', 'exporters::debug::verbosity: Detailed', 'exporters::debug::verbosity: detailed'],
  ['the form of headers', 'exporters::otlp::headers: {a: b}', 'exporters::otlp::headers: [{name: a, value: b}]'],
  ['the form of a reference', 'exporters::otlp::endpoint: ${A}', 'exporters::otlp::endpoint: ${env:A}'],
  ['default telemetry', '', 'service::telemetry: {metrics: {level: normal}, logs: {level: INFO}}'],
])('%s: no change', (_, before, after) => {
  expect(text(before, after)).toBe('No change in effect.');
});

test.each<[Side, Side, string]>([
  ['', 'processors::batch::timeout: 5s', '~ processors::batch::timeout: 200ms (default) → 5s'],
  ['', 'processors::batch::timeout: null', '~ processors::batch::timeout: 200ms (default) → null'],
  [
    '',
    'service::pipelines::traces::processors: [batch, memory_limiter]',
    '~ service::pipelines::traces::processors: [memory_limiter, batch] → [batch, memory_limiter]',
  ],
  ['', 'receivers::otlp::protocols::http:', '+ receivers::otlp::protocols::http'],
  ['', 'exporters::otlp::sending_queue::enabled: false', '~ exporters::otlp::sending_queue::enabled: true → false'],
  ['', 'exporters::otlp::headers: {a: ""}', '+ exporters::otlp::headers::a: ""'],
  ['', 'exporters::otlp::timeuot: 1s', '+ exporters::otlp::timeuot: 1s'],
  ['', 'exporter: {a: 1}', '+ exporter\n    a: 1'],
  ['', 'service::telemetry::logs::level: debug', '~ service::telemetry::logs::level: info (default) → debug'],
  ['', 'exporters::otlp::timeout: ${env:T:-5s}', '~ exporters::otlp::timeout: 5s (default) → ${env:T:-5s}'],
  ['', 'service::extensions: [nothing]', '~ service::extensions: [] (default) → [nothing]'],
  ['', [BASE.replaceAll('batch', 'batch/a')], '~ processors::batch/a: renamed from batch'],
  ['', [BASE.replace('logs:', 'logs/a:')], '~ service::pipelines::logs/a: renamed from logs'],
  [
    ['receivers: {acme: {a: 9007199254740993}}'],
    ['receivers: {acme: {a: 9007199254740992}}'],
    '~ receivers::acme::a: "9007199254740993" → "9007199254740992"',
  ],
])('%j to %j', (before, after, expected) => {
  expect(changed(before, after)).toBe(expected);
});

test("a list's items are aligned, so one that is put in does not change those after it", () => {
  const policies = (...items: string[]) => [`processors: {tail_sampling: {policies: [${items}]}}`];
  const slow = (ms: number) => `{name: slow, type: latency, latency: {threshold_ms: ${ms}}}`;
  const all = (name: string) => `{name: ${name}, type: always_sample}`;
  expect(changed(policies(slow(1), all('z')), policies(all('a'), slow(2), all('z')))).toBe(
    `+ processors::tail_sampling::policies::0
    name: a
    type: always_sample
~ processors::tail_sampling::policies::1::latency::threshold_ms: 1 → 2`,
  );
});

test('a component that does not run is named, and is no change', () => {
  expect(diff('', 'exporters::otlp/spare: {endpoint: "b:1"}')).toMatchObject({
    changes: [],
    idle: ['exporters::otlp/spare'],
  });
});

test("secrets and variables' values are compared, and never shown", () => {
  const header = (value: string) => `exporters::otlp::headers::key: ${value}`;
  expect(diff(header('hunter2'), header('hunter2')).changes).toEqual([]);
  expect(changed(header('hunter2'), header('hunter3'))).toBe(
    '~ exporters::otlp::headers::key: "[hidden]" (differs in what is not shown)',
  );

  const env = { A: 'inner:1', B: 'inner:1', C: '{server_name_override: inner}' };
  expect(diff('exporters::otlp::endpoint: ${A}', 'exporters::otlp::endpoint: ${B}', { env }).changes).toEqual([]);
  const shown = diff('', 'exporters::otlp: {endpoint: "${A}", tls: "${C}"}', { env });
  expect(shown.changes).toHaveLength(2);
  expect(JSON.stringify(shown)).not.toMatch(/inner|server_name/);
});

describe('stored data', () => {
  const stored = (...more: string[]) => [
    BASE,
    `extensions: {file_storage: {directory: /a}, file_storage/same: {directory: /a}, file_storage/other: {directory: /b}}
service::extensions: [file_storage, file_storage/same, file_storage/other]
exporters::otlp::sending_queue::storage: file_storage
receivers::filelog: {include: [/x], storage: file_storage/other}
service::pipelines::logs::receivers: [otlp, filelog]`,
    ...more,
  ];
  const QUEUE = 'so what is still in its persistent queue is never sent';

  test.each([
    ['extensions::file_storage::directory: /c', `the exporter otlp gets another directory from file_storage, ${QUEUE}`],
    [
      'exporters::otlp::sending_queue::storage: file_storage/other',
      `the exporter otlp gets another directory from file_storage/other, ${QUEUE}`,
    ],
    [
      'exporters::otlp::sending_queue::storage: null',
      `the exporter otlp no longer uses the storage file_storage, ${QUEUE}`,
    ],
    [
      'exporters::otlp::sending_queue::enabled: false',
      `the exporter otlp no longer uses the storage file_storage, ${QUEUE}`,
    ],
    [
      'service::pipelines::logs::exporters: [debug]',
      `the exporter otlp no longer takes logs, and each signal has its own queue, ${QUEUE}`,
    ],
    [
      'service::pipelines: {logs::exporters: [debug], traces::exporters: [debug]}',
      `the exporter otlp goes away, ${QUEUE}`,
    ],
  ])('%s', (change, message) => {
    expect(warned(stored(), stored(change))[0]).toBe(message);
  });

  test('another extension over the same directory loses nothing', () => {
    expect(warned(stored(), stored('exporters::otlp::sending_queue::storage: file_storage/same'))).toEqual([]);
  });

  test("a type's new name is a change where storage is found by the old one", () => {
    const { changes, warnings } = diff(
      stored(),
      stored().map((each) => each.replaceAll('filelog', 'file_log')),
    );
    expect(changes).toEqual([{ type: 'renamed', path: 'receivers::file_log', before: 'filelog', after: 'file_log' }]);
    expect(warnings).toMatchObject([
      { id: 'stranded-state', message: expect.stringContaining('forgets how far it has read') },
    ]);
  });

  const cache = (more = '') => [
    `processors: {tail_sampling: {distributed_cache: {connection: {address: "redis://:hunter2@r"}, ${more}}}}`,
  ];
  test.each([
    [cache('partitions: 8'), [expect.stringMatching(/^partitions of tail_sampling changes from 6 to 8, so .* lost$/)]],
    [cache('hashing_strategy: consistent'), [expect.stringMatching(/from "rendezvous" to "consistent"/)]],
    [cache().map((each) => each.replace('@r', '@s')), [expect.stringMatching(/^address .* "redis:\/\/:\[hidden\]@s"/)]],
    [['processors: {tail_sampling: }'], [expect.stringMatching(/^distributed_cache of tail_sampling goes away/)]],
    [cache('partitions: 6, partition_workers: 3'), []],
  ])('Redis: %j', (after, messages) => {
    expect(warned(cache(), after)).toEqual(messages);
  });
});

describe('routes', () => {
  test.each<[Side, string[]]>([
    [[BASE.replace(/ {4}logs.*\n/, '')], ['the pipeline logs goes away, so logs from otlp no longer reach otlp']],
    [
      'service::pipelines::traces::receivers: [otlp]',
      ['the receiver zipkin goes away, so traces from zipkin no longer reach otlp'],
    ],
    ['service::pipelines::logs::exporters: [debug]', ['logs from otlp no longer reach otlp']],
    [
      'receivers::otlp::protocols::grpc::endpoint: localhost:1',
      [expect.stringContaining('otlp no longer listens on TCP port 4317')],
    ],
    ['receivers::otlp::protocols::grpc::endpoint: ${env:AT}', []],
    ['service::pipelines::traces::exporters: [otlp]', []],
    ['service::pipelines::logs::exporters: ${env:LIST}', []],
    [
      '{connectors::forward: , service::pipelines: {logs::exporters: [forward], logs/2: {receivers: [forward], exporters: [otlp]}}}',
      [],
    ],
  ])('%j', (after, messages) => {
    expect(warned('', after)).toEqual(messages);
  });
});
