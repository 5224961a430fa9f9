import { expect, test } from 'vitest';
import { configWith, findingsOf } from '../../helpers/lint.js';

/** The findings of the Collector's own verdict on one running component, by category and path inside it. */
async function faultsOf(id, settings, signal, options = {}) {
  const [kind, type] = id.split('/');
  const findings = await findingsOf(configWith(kind, type, settings, signal), options);
  return findings
    .filter(({ category }) => category === 'invalid' || category === 'unverified')
    .map(({ category, path }) => `${category} ${path.split('::').slice(2).join('::')}`);
}

const ES = 'endpoint: https://es:9200\n';
const ARROW = 'endpoint: gateway:4317\n';
const STATIC = 'resolver: {static: {hostnames: [a]}}\n';

test.each([
  ['extension/headers_setter', 'headers: [{key: A, from_context: a, default_value: b}, {key: B, action: delete}]', []],
  ['extension/headers_setter', '{additional_auth: oauth2client, headers: [{key: A, value_file: /a}]}', []],
  ['extension/headers_setter', 'headers: [{key: A, value: ""}]', []],
  ['extension/headers_setter', 'headers: [{key: A}]', ['invalid headers::0::value']],
  ['extension/headers_setter', 'headers: [{value: a}]', ['invalid headers::0::key']],
  ['extension/headers_setter', 'headers: [{key: A, value: a, from_context: a}]', ['invalid headers::0::from_context']],
  ['extension/headers_setter', '{}', ['invalid headers']],
  ['exporter/otelarrow', `${ARROW}arrow: {prioritizer: leastloaded4, zstd: {level: 10, window_size_mib: 64}}`, []],
  ['exporter/otelarrow', `${ARROW}arrow: {num_streams: 0}`, ['invalid arrow::num_streams']],
  ['exporter/otelarrow', `${ARROW}arrow: {max_stream_lifetime: 500ms}`, ['invalid arrow::max_stream_lifetime']],
  ['exporter/otelarrow', `${ARROW}arrow: {zstd: {level: 11}}`, ['invalid arrow::zstd::level']],
  ['exporter/otelarrow', `${ARROW}arrow: {prioritizer: fifo}`, ['invalid arrow::prioritizer']],
  ['exporter/otelarrow', `${ARROW}metadata_keys: [a, A]`, ['invalid metadata_keys::1']],
  ['receiver/otelarrow', 'protocols: {arrow: {memory_limt_mib: 1}}', ['invalid protocols::arrow::memory_limt_mib']],
  ['exporter/elasticsearch', 'cloudid: "name:YmFyLmNsb3VkLmVzLmlvJGFiYzEyMyRkZWY0NTY="', []],
  ['exporter/elasticsearch', '{}', []],
  ['exporter/elasticsearch', 'cloudid: name', ['invalid cloudid']],
  ['exporter/elasticsearch', 'endpoints: [es:9200]', ['invalid endpoints::0']],
  ['exporter/elasticsearch', `${ES}endpoints: [https://a]`, ['invalid endpoints']],
  ['exporter/elasticsearch', `${ES}compression: gzpi`, ['invalid compression']],
  ['exporter/elasticsearch', `${ES}mapping: {allowed_modes: [ECS, bodymp]}`, ['invalid mapping::allowed_modes::1']],
  [
    'exporter/elasticsearch',
    `${ES}logs_index: a\nlogs_dynamic_index: {enabled: true}`,
    ['invalid logs_dynamic_index::enabled'],
  ],
  ['exporter/loadbalancing', `${STATIC}routing_key: traceID`, []],
  ['exporter/loadbalancing', `${STATIC}routing_key: traceId`, ['invalid routing_key']],
  ['exporter/loadbalancing', 'protocol: {otlp: }', ['invalid resolver']],
  [
    'processor/k8sattributes',
    'extract: {metadata: [k8s.pod.nmae, k8s.pod.colour]}',
    ['invalid extract::metadata::0', 'unverified extract::metadata::1'],
  ],
  ['processor/k8sattributes', 'auth_type: serviceaccount', ['invalid auth_type']],
  ['processor/resourcedetection', 'detectors: "env, system"', []],
  ['processor/resourcedetection', 'detectors: [sytem]', ['invalid detectors::0']],
  [
    'processor/cascading_filter',
    'policies: [{name: a, properties: {name_pattern: "("}}]',
    ['invalid policies::0::properties::name_pattern'],
  ],
  ['processor/integration', 'name: a', ['invalid pipeline']],
])('%s with %s', async (id, settings, expected) => {
  expect(await faultsOf(id, settings, 'traces')).toEqual(expected);
});

test.each([
  ['receiver/hostmetrics', 'scrapers: {cpu: , load: {cpu_average: true}}', []],
  ['receiver/hostmetrics', 'collection_interval: 1s', ['invalid scrapers']],
  ['receiver/hostmetrics', 'scrapers: {cpu: , memroy: }', ['invalid scrapers::memroy']],
  [
    'receiver/hostmetrics',
    'scrapers: {disk: {include: {devices: [a]}}}',
    ['invalid scrapers::disk::include::match_type'],
  ],
  ['receiver/kubeletstats', 'metrics: {k8s.pod.cpu.usage: {enabled: true}}', []],
  [
    'receiver/kubeletstats',
    'metrics: {k8s.pod.cpu.utilization: {enabled: true}}',
    ['invalid metrics::k8s.pod.cpu.utilization'],
  ],
  [
    'receiver/kubeletstats',
    'metrics: {k8s.pod.cpu.node.utilization: {enabled: true}}',
    ['invalid metrics::k8s.pod.cpu.node.utilization::enabled'],
  ],
  ['receiver/k8s_cluster', 'sharding: {shard_instance_id: "${env:ID}", total_shards: 3}', []],
  ['receiver/redis', 'endpoint: redis://a:6379', ['invalid endpoint']],
  ['receiver/postgresql', 'username: a', ['invalid password']],
  [
    'receiver/receiver_creator',
    'receivers: {redis: {rule: type == "port" && port == 6379, config: {anything: 1}}}',
    [],
  ],
  ['receiver/receiver_creator', 'receivers: {redis: {rule: port == 6379}}', ['invalid receivers::redis::rule']],
  ['receiver/receiver_creator', 'receivers: {redis: {rule: type == "port" &&}}', ['invalid receivers::redis::rule']],
  ['receiver/receiver_creator', 'receivers: {redis: {config: {}}}', ['invalid receivers::redis::rule']],
  ['receiver/discovery', '{watch_observers: [a], receivers: {redis: {rule: port == 1}}}', []],
  ['receiver/smartagent', 'type: anything', []],
  ['receiver/smartagent', 'anything', ['invalid ']],
])('%s with %s', async (id, settings, expected) => {
  expect(await faultsOf(id, settings, 'metrics')).toEqual(expected);
});

test("a vendor's component is in its own distribution, and in no other", async () => {
  const faultsIn = (distribution) => faultsOf('processor/cascading_filter', '{}', 'traces', { distribution });
  expect([await faultsIn('sumologic'), await faultsIn('splunk')]).toEqual([[], ['invalid ']]);
});

test('a proposed key is in no distribution', async () => {
  expect(await faultsOf('receiver/k8s_cluster', 'sharding: {}', 'metrics', { distribution: 'contrib' })).toEqual([
    'invalid sharding',
  ]);
});

test("a space before a port's number is left to the machine's resolver", async () => {
  expect(await faultsOf('receiver/udp_log', 'listen_address: "127.0.0.1: 514"', 'logs')).toEqual([]);
});
