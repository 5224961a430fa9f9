import { describe, expect, test } from 'vitest';
import { mayBeOtherName, nearMiss } from '../../../src/text/suggest.js';
import { configWith, findingsOf, refusalsOf } from '../../helpers/lint.js';

const READING = { collectorVersion: 'v0.139.0' };

/** `subject` is `kind/type signal`. Gives each finding's category and its path inside the component. */
async function verdictOn(subject, settings, target = {}) {
  const [kind, type, signal = 'metrics', out] = subject.split(/[/ ]/);
  const findings = await findingsOf(configWith(kind, type, settings, signal, out), target);
  return findings
    .filter(({ category }) => ['invalid', 'unverified', 'startup'].includes(category))
    .map(({ category, path }) => `${category} ${path.split('::').slice(2).join('::')}`);
}

describe('a near miss in a list that may have grown', () => {
  test.each([
    ['include_fields', 'exclude_fields'],
    ['redis.mode', 'redis.role'],
    ['max_gc_interval', 'min_gc_interval'],
    ['cpu.load_avg.5m', 'cpu.load_avg.1m'],
    ['usage.tx_bytes', 'usage.rx_bytes'],
    ['metric2', 'metric1'],
  ])('%s came to stand beside %s', (name, known) => {
    expect([nearMiss(name, [known]), mayBeOtherName(name, known)]).toEqual([known, true]);
  });

  test.each(['endpont', 'endpiont', 'endpoimt', 'endpointt', 'endpoints', 'Endpoint', 'end_point'])(
    '%s is a slip',
    (name) => {
      expect(mayBeOtherName(name, 'endpoint')).toBe(false);
    },
  );

  test('is unverified after the reading, with the hint, and invalid at it', async () => {
    const config = configWith('receiver', 'k8s_cluster', 'node_conditions_by_report: [a]', 'metrics');
    const hint = 'did you mean "node_conditions_to_report"?';
    expect(await findingsOf(config)).toMatchObject([{ category: 'unverified', hint }]);
    expect(await findingsOf(config, READING)).toMatchObject([{ category: 'invalid', hint }]);
  });

  test.each(['usernames: [a]', 'colection_intervl: 1s', 'tsl: {}'])(
    '%s is invalid after the reading too',
    async (key) => {
      expect(await verdictOn('receiver/redis', `{endpoint: "a:1", ${key}}`)).toEqual([`invalid ${key.split(':')[0]}`]);
    },
  );

  test('is invalid in a block that was read at the target', async () => {
    expect(await verdictOn('processor/batch', 'timeouts: 1s')).toEqual(['invalid timeouts']);
  });
});

test.each([
  ['processor/resourcedetection', 'detectors: [oks]', 'detectors::0'],
  ['exporter/elasticsearch logs', '{endpoint: "http://a", compression: zstd}', 'compression'],
  ['receiver/k8s_cluster', 'distribution: rancher', 'distribution'],
  ['receiver/azureblob logs', '{connection_string: a, cloud: AzureChinaCloud}', 'cloud'],
  ['exporter/loadbalancing', '{routing_key: tenant, resolver: {dns: {hostname: a}}}', 'routing_key'],
  ['receiver/receiver_creator', 'receivers: {redis: {rule: type == "k8s.crd"}}', 'receivers::redis::rule'],
  [
    'connector/routing logs',
    'table: [{context: scope, condition: "true", pipelines: [logs/out]}]',
    'table::0::context',
  ],
])('%s with %s has a value that a later release may take', async (subject, settings, path) => {
  expect(await verdictOn(subject, settings)).toEqual([`unverified ${path}`]);
  expect(await verdictOn(subject, settings, READING)).toEqual([`invalid ${path}`]);
});

test.each([
  ['receiver/hostmetrics', 'scrapers: {cpu: {metrics: {system.cpu.time: {attributes: [cpu, state]}}}}'],
  ['receiver/hostmetrics', 'scrapers: {disk: {metrics: {system.disk.io: {aggregation_strategy: sum}}}}'],
  ['receiver/hostmetrics', 'scrapers: {memory: {metrics: {system.memory.linux.hugepages.usage: {enabled: true}}}}'],
  ['receiver/sqlquery logs', '{driver: clickhouse, datasource: a, queries: [{sql: a, logs: [{body_column: a}]}]}'],
])('%s with %s came after v0.139.0', async (subject, settings) => {
  expect(await verdictOn(subject, settings)).toEqual([]);
  expect(await verdictOn(subject, settings, READING)).toEqual([expect.stringMatching(/^invalid /)]);
});

test("a template can use what later releases give a host's endpoints", async () => {
  const config = `
extensions: {host_observer: }
receivers:
  receiver_creator:
    watch_observers: [host_observer]
    receivers:
      redis:
        rule: type == "hostport" && os == "linux"
        config: {endpoint: '\`joinHostPort(host, 6379)\`'}
`;
  expect(await findingsOf(config)).toEqual([]);
});

describe('types that no reading has', () => {
  test.each([
    ['processor/logstransform logs', 'operators: [{type: json_parser}, {type: move, from: body.a, to: body.b}]'],
    ['processor/drain logs', null],
    ['processor/drain logs', '{tree_depth: 3, masking_rules: [{name: ip, pattern: a}]}'],
    ['connector/slowsql traces logs', '{threshold: 1s, dimensions: [{name: a, default: b}]}'],
    ['exporter/alertmanager traces', '{endpoint: "https://a", severity: info, sending_queue: {batch: {}}}'],
    ['exporter/google_cloud_storage logs', '{bucket: {name: a}, retry_on_failure: {max_elapsed_time: 1s}}'],
    ['extension/remotetap', null],
    ['extension/remotetap', 'endpoint: localhost:11000'],
    ['extension/avro_log_encoding', 'schema: "{}"'],
    ['receiver/osquery logs', 'queries: [select 1]'],
    ['receiver/icmpcheckreceiver', '{targets: [{host: a}], metrics: {ping.rtt.max: {enabled: false}}}'],
    ['receiver/systemd', null],
    ['receiver/windows_service', 'include_services: [a]'],
    ['receiver/pprof profiles', '{remote: {endpoint: "http://a"}, self: , server: }'],
  ])('%s takes %s', async (subject, settings) => {
    expect(await verdictOn(subject, settings, { featureGates: ['service.profilesSupport'] })).toEqual([]);
  });

  test.each([
    ['processor/logstransform logs', null, 'invalid operators'],
    ['processor/logstransform logs', 'operators: [{type: regex_parser, regex: "("}]', 'invalid operators::0::regex'],
    ['processor/logstransform logs', 'operators: [{type: noop, output: gone}]', 'invalid operators::0::output::0'],
    ['processor/drain logs', 'tree_depth: 2', 'invalid tree_depth'],
    ['processor/drain logs', 'save_interval: 1m', 'invalid save_interval'],
    ['processor/drain logs', 'sample_rate: 1', 'unverified sample_rate'],
    ['connector/slowsql traces logs', 'threshold: slow', 'invalid threshold'],
    ['exporter/alertmanager traces', 'severty: info', 'invalid severty'],
    ['exporter/google_cloud_storage logs', 'bucket: a', 'invalid bucket'],
    ['extension/remotetap', 'endpont: a', 'invalid endpont'],
    ['extension/avro_log_encoding', null, 'invalid schema'],
    ['receiver/osquery logs', 'collection_interval: 0s', 'invalid collection_interval'],
    ['receiver/icmpcheckreceiver', null, 'invalid targets'],
    ['receiver/icmpcheckreceiver', 'targets: [{ping_count: 1}]', 'invalid targets::0::host'],
    ['receiver/systemd', 'metrics: {systemd.unit.stat: {}}', 'invalid metrics::systemd.unit.stat'],
    ['receiver/windows_service', 'include_services: {a: b}', 'invalid include_services'],
  ])('%s with %s', async (subject, settings, fault) => {
    expect(await verdictOn(subject, settings)).toEqual([fault]);
  });

  test('pprof is not judged before its settings took their present form', async () => {
    const config = 'receivers: {pprof: {include: "*.pprof"}}';
    expect(await findingsOf(config, { collectorVersion: 'v0.150.0' })).toEqual([]);
    expect(await findingsOf(config)).toMatchObject([{ hint: 'this belongs under file' }]);
  });
});

test('a route has no context that OTTL lacks, and an encoding without settings still takes only a map', async () => {
  const route = 'table: [{context: logs, condition: "true", pipelines: [logs/out]}]';
  expect(await verdictOn('connector/routing logs', route)).toEqual(['invalid table::0::context']);
  expect(await verdictOn('extension/skywalking_encoding', '[a]')).toEqual(['invalid ']);
  expect(await verdictOn('extension/skywalking_encoding', '{a: b}')).toEqual([]);
});

test('deployment_name_from_replicaset went in v0.160.0', async () => {
  const verdictAt = (collectorVersion) =>
    verdictOn('processor/k8sattributes', 'extract: {deployment_name_from_replicaset: true}', { collectorVersion });
  expect(await verdictAt('v0.159.0')).toEqual([]);
  expect(await verdictAt('v0.160.0')).toEqual(['invalid extract::deployment_name_from_replicaset']);
});

test('a Collector has one root path', async () => {
  const withPaths = (first, second, syncs = true) => `
receivers:
  hostmetrics: {root_path: "${first}", scrapers: {cpu: }}
exporters:
  signalfx: {access_token: a, realm: b, sync_host_metadata: ${syncs}, root_path: "${second}"}
`;
  expect(await refusalsOf(withPaths('/hostfs', '/host'))).toMatchObject([
    { path: 'exporters::signalfx::root_path', hint: 'write "/hostfs"' },
  ]);
  for (const paths of [
    ['/a', '/a'],
    ['/', '/a'],
    ['/a', '${env:ROOT}'],
    ['/a', '/b', false],
  ]) {
    expect(await refusalsOf(withPaths(...paths))).toEqual([]);
  }
});

test('another file can fill a map that a fragment writes empty', async () => {
  const fragment = 'receivers: {hostmetrics: {scrapers: {}}}';
  expect(await refusalsOf(fragment)).toEqual([]);
  expect(await verdictOn('receiver/hostmetrics', 'scrapers: {}')).toEqual(['invalid scrapers']);
});

test("a map in place of an observer's id validates, and names no observer", async () => {
  expect(await verdictOn('receiver/receiver_creator', 'watch_observers: [{a: b}]')).toEqual([
    'startup watch_observers::0',
  ]);
});

test("a balancer's name has any case before v0.156.0", async () => {
  const verdictAt = (collectorVersion) =>
    verdictOn('exporter/otelarrow', '{endpoint: "a:1", balancer_name: PICK_FIRST}', { collectorVersion });
  expect([await verdictAt('v0.155.0'), await verdictAt('v0.156.0')]).toEqual([[], ['invalid balancer_name']]);
});
