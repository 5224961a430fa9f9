import { describe, expect, test } from 'vitest';
import { configWith, findingsOf, refusalsOf } from '../helpers/lint.js';
import {
  type Case,
  component,
  grpcExporter,
  NEWEST_CASES,
  SHARED_CASES,
  START_CASES,
  telemetry,
} from './core-cases.js';
import { ODD_VALUE_CASES } from './odd-value-cases.js';

function expectRefusals(cases: readonly Case[], collectorVersion?: string) {
  test.for(cases.map((each) => [each.name, each] as const))('%s', async ([, { text, refusedAt }]) => {
    const paths = (await refusalsOf(text, { collectorVersion })).map(({ path }) => path);
    expect(paths).toEqual(refusedAt === undefined ? [] : [refusedAt]);
  });
}

describe('the newest release', () => expectRefusals([...SHARED_CASES, ...NEWEST_CASES]));

describe('odd values', () => expectRefusals(ODD_VALUE_CASES));

describe('v0.139.0', () =>
  expectRefusals(
    [
      ...SHARED_CASES,
      ...component('exporter', 'otlp', [['endpoint: "passthrough:///a:1"', 'endpoint']]),
      ...grpcExporter([['retry_on_failure: {enabled: false, multiplier: -1}']]),
      ...telemetry([['resource: {attributes: [{name: a, value: 1}]}', 'resource::attributes']]),
    ],
    'v0.139.0',
  ));

describe('v0.135.0', () =>
  expectRefusals(
    grpcExporter([
      ['sending_queue: {sizer: items, batch: {flush_timeout: 1s, max_size: 100}}'],
      ['sending_queue: {batch: {flush_timeout: 1s}}', 'sending_queue::batch'],
    ]),
    'v0.135.0',
  ));

describe('v0.111.0', () =>
  expectRefusals(
    [
      ...grpcExporter([
        ['tls: {key_file: a}'],
        ['compression: lz4', 'compression'],
        ['headers: [{name: a}]', 'headers'],
      ]),
      ...telemetry([['metrics: {address: ":8888"}'], ['metrics: {address: "8888"}', 'metrics::address']]),
    ],
    'v0.111.0',
  ));

describe('on start', () => {
  test.for(START_CASES.map((each) => [each.name, each] as const))('%s', async ([, { text, refusedAt }]) => {
    const findings = (await findingsOf(text)).filter(
      ({ rule, category }) => rule === 'fails-on-start' || category === 'invalid',
    );
    expect(findings.map(({ rule, path }) => [rule, path])).toEqual(refusedAt ? [['fails-on-start', refusedAt]] : []);
  });
});

test('a value that is not known keeps a refusal silent', async () => {
  const settings =
    '{endpoint: "${env:A}", sending_queue: {sizer: "${env:B}", batch: {}}, tls: {cert_file: a, key_file: "${env:C}"}}';
  expect(await refusalsOf(configWith('exporter', 'otlp', settings))).toEqual([]);
});

test('the removed metrics address is given its replacement', async () => {
  const [{ text }] = telemetry([['metrics: {address: ":8888"}']]) as [Case];
  expect(await refusalsOf(text)).toMatchObject([
    { message: expect.stringContaining('removed in v0.128.0'), hint: expect.stringContaining('readers') },
  ]);
});

test('a date passes for an empty block, also for one that a YAML library goes on to decode', async () => {
  const allocator = 'target_allocator: {endpoint: "http://a", collector_id: b, interval: 30s}';
  expect(
    await refusalsOf(configWith('receiver', 'prometheus', `{${allocator}, config: 2024-01-02}`, 'metrics')),
  ).toEqual([]);
});

test('a refusal of a number that wraps round says so', async () => {
  const text = configWith('exporter', 'otlp', '{endpoint: "a:1", sending_queue: {queue_size: 9223372036854775808}}');
  expect(await refusalsOf(text)).toMatchObject([{ detail: expect.stringContaining('only 64 bits') }]);
});

test('a null for a named string is refused from the release that decodes nulls', async () => {
  const text = configWith('exporter', 'pulsar', '{producer: {compression_type: null}}');
  expect(await refusalsOf(text)).toMatchObject([{ message: 'compression_type is empty' }]);
  expect(await refusalsOf(text, { collectorVersion: 'v0.126.0' })).toEqual([]);
});

test('PEM text passes with comments before it, headers in it, and any line ends', async () => {
  const pem =
    'subject=a\\r\\n-----BEGIN EC PRIVATE KEY-----\\r\\nA: b\\r\\n\\r\\nAA AA\\r\\n-----END EC PRIVATE KEY----- ';
  const settings = `{listen_address: "localhost:0", tls: {cert_file: a, key_pem: "${pem}"}}`;
  expect(await refusalsOf(configWith('receiver', 'tcp_log', settings, 'logs'))).toEqual([]);
});

test("a date skips a block's own decoding, so an unused receiver may have one for an operator", async () => {
  const text = configWith('exporter', 'debug', null).replace(
    'receivers:\n',
    '$&  file_log: {operators: [2024-01-02]}\n',
  );
  expect(await refusalsOf(text)).toEqual([]);
  expect(await refusalsOf(text.replace('2024-01-02', '{}'))).toMatchObject([{ rule: 'missing-setting' }]);
});
