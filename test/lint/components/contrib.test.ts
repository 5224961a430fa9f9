import { expect, test } from 'vitest';
import { configWith, findingsOf } from '../../helpers/lint.js';

const FOR_METRICS = /cumulative|metrics|prometheus|statsd/;

/** The invalid and fails-on-start findings of one running component, by the last key of their paths. */
async function faultsOf(id, settings, options = {}) {
  const [kind, type] = id.split('/');
  const signal = kind !== 'connector' && FOR_METRICS.test(type) ? 'metrics' : 'traces';
  const findings = await findingsOf(
    configWith(kind, type, settings, signal, kind === 'connector' ? 'metrics' : signal),
    options,
  );
  return findings
    .filter(({ category, rule }) => category === 'invalid' || rule === 'fails-on-start')
    .map(({ category, path }) => `${category} ${path.split('::').slice(2).join('::')}`);
}

const policy = (body) => `policies: [{name: a, ${body}}]`;

test.each([
  ['processor/attributes', 'actions: [{key: a, action: INSERT, value: 0}]', []],
  ['processor/attributes', 'actions: [{key: a, action: insert}]', ['invalid actions::0::value']],
  ['processor/attributes', 'actions: [{key: a, action: upsert, value: "${env:X}"}]', []],
  [
    'processor/attributes',
    'actions: [{key: a, action: extract, pattern: "(?P<x>a)(b)"}]',
    ['invalid actions::0::pattern'],
  ],
  ['processor/resource', 'attributes: [{pattern: a.*, action: delete}]', []],
  ['processor/span', 'status: {code: OK}', ['invalid status::code']],
  ['processor/cumulativetodelta', 'include: {metrics: [a]}', ['invalid include::match_type']],
  ['processor/cumulativetodelta', 'initial_value: 1', []],
  [
    'processor/metricstransform',
    'transforms: [{include: "(", match_type: regexp, action: update}]',
    ['invalid transforms::0::include'],
  ],
  ['processor/groupbytrace', 'num_workers: 0', []],
  ['processor/redaction', '{hash_function: hmac-sha256, hmac_key: short}', ['invalid hmac_key']],
  [
    'processor/tail_sampling',
    policy('type: status_code, status_code: {status_codes: [Error]}'),
    ['startup policies::0::status_code::status_codes::0'],
  ],
  [
    'processor/tail_sampling',
    policy('type: and, and: {and_sub_policy: [{type: composite}]}'),
    ['startup policies::0::and::and_sub_policy::0::type'],
  ],
  ['processor/tail_sampling', policy('type: string_attribute, string_attribute: {key: a, values: ["("]}'), []],
  [
    'processor/tail_sampling',
    'policies: [{name: a, type: always_sample}, {name: a, type: always_sample}]',
    ['startup policies::1::name'],
  ],
  ['connector/spanmetrics', 'dimensions: [{name: service.name}]', ['invalid dimensions::0::name']],
  ['connector/spanmetrics', 'dimensions: [{glob: "span.*"}, {glob: "*"}]', ['invalid dimensions::0::glob']],
  ['connector/spanmetrics', 'histogram: {explicit: {}, exponential: {}}', ['invalid histogram::exponential']],
  ['receiver/jaeger', 'protocols: {grpc: {endpoint: localhost}}', ['invalid protocols::grpc::endpoint']],
  ['receiver/kafka', 'traces: {topics: [a], exclude_topics: [b]}', ['invalid traces::exclude_topics']],
  [
    'receiver/statsd',
    'timer_histogram_mapping: [{statsd_type: timer}]',
    ['invalid timer_histogram_mapping::0::observer_type'],
  ],
  ['exporter/kafka', 'producer: {required_acks: all}', []],
  ['exporter/kafka', 'auth: {sasl: {mechanism: PLAIN, username: a}}', ['invalid auth::sasl::password']],
  ['exporter/file', '{path: a, append: true}', []],
  ['exporter/file', '{path: a, append: true, rotation: }', ['invalid append']],
  ['exporter/prometheusremotewrite', 'endpoint: 127.0.0.1:9090', ['invalid endpoint']],
  ['exporter/prometheusremotewrite', 'http: {endpoint: "http://a/write"}', []],
  ['extension/basicauth', '{htpasswd: {inline: a}, client_auth: {username: a}}', ['invalid client_auth']],
  ['extension/health_check', 'path: health', ['invalid path']],
  ['extension/file_storage', 'directory: /not/on/this/machine', []],
  ['extension/pprof', 'endpoint: ""', ['startup endpoint']],
  ['processor/batch', '2024-01-02', ['invalid ']],
])('%s with %s', async (id, settings, expected) => {
  expect(await faultsOf(id, settings)).toEqual(expected);
});

test('a refusal holds only at the releases that have it', async () => {
  const settings = '{path: a, append: true, compression: zstd}';
  expect(await faultsOf('exporter/file', settings)).toEqual([]);
  expect(await faultsOf('exporter/file', settings, { collectorVersion: 'v0.139.0' })).toEqual(['invalid append']);
});
