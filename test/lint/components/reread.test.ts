import { describe, expect, test } from 'vitest';
import { configWith, findingsOf, load } from '../../helpers/lint.js';

const targetOf = (minor) => ({ collectorVersion: `v0.${minor}.0` });

async function faultsOf(id, settings, target) {
  const [kind, type] = id.split('/');
  const signal = /metrics|stats|stef/.test(type) ? 'metrics' : 'logs';
  const findings = await findingsOf(configWith(kind, type, settings, signal), target);
  return findings.filter(({ category }) => category === 'invalid' || category === 'unverified');
}

/** Gives each finding's category and the last key of its path. */
async function verdictAt(minor, id, settings) {
  const faults = await faultsOf(id, settings, targetOf(minor));
  return faults
    .map(
      ({ category, path }) =>
        `${category} ${path
          .replace(/::\d+$/, '')
          .split('::')
          .at(-1)}`,
    )
    .join();
}

const metric = (scraper, name, settings) => `scrapers: {${scraper}: {metrics: {${name}: ${settings}}}}`;
const route = (settings) => `table: [{pipelines: [logs/out], ${settings}}]`;
const clickhouse = (settings) => `{endpoint: "tcp://a:9000", ${settings}}`;

// By component: settings, and the verdict by minor release.
const cases = {
  'receiver/hostmetrics': [
    [
      metric('process', 'process.cpu.time@v1', '{enabled: true}'),
      { 152: 'invalid process.cpu.time@v1', 160: '', 165: '' },
    ],
    ['scrapers: {process: {resource_attributes: {process.linux.cgroup: {enabled: true}}}}', { 160: '', 165: '' }],
    [metric('process', 'process.cpu.time', '{attributes: [state]}'), { 148: 'invalid attributes', 149: '', 165: '' }],
    [metric('paging', 'system.paging.faults', '{attributes: [type]}'), { 160: '' }],
    [metric('nfs', 'nfs.server.rpc.count', '{attributes: [error.type]}'), { 160: '' }],
    [metric('cpu', 'system.cpu.time', '{attributes: []}'), { 160: '' }],
    [
      metric('cpu', 'system.cpu.time', '{attributes: [core]}'),
      { 160: 'invalid attributes', 165: 'unverified attributes' },
    ],
    [metric('cpu', 'system.cpu.time', '{attributes: [stat]}'), { 165: 'invalid attributes' }],
    [metric('cpu', 'system.cpu.time', '{aggregation_strategy: mean}'), { 165: 'invalid aggregation_strategy' }],
    [
      metric('cpu', 'system.cpu.logical.count', '{attributes: []}'),
      { 160: 'invalid attributes', 165: 'unverified attributes' },
    ],
    [metric('system', 'system.uptime', '{aggregation_strategy: sum}'), { 160: 'invalid aggregation_strategy' }],
    ['scrapers: {cpu: , sensors: }', { 160: 'invalid sensors', 165: 'unverified sensors' }],
  ],
  'receiver/kubeletstats': [
    ['metric_groups: [cluster]', { 149: 'invalid metric_groups', 165: 'unverified metric_groups' }],
    ['metrics: {k8s.pod.network.io: {attributes: [direction]}}', { 149: 'invalid attributes', 165: '' }],
    ['metrics: {k8s.pod.network.io: {aggregation_strategy: mean}}', { 165: 'invalid aggregation_strategy' }],
    ['metrics: {k8s.container.ephemeral_storage.usage: {enabled: true}}', { 165: '' }],
    [
      'metrics: {k8s.container.ephemeral_storage.usage: true}',
      { 165: 'invalid k8s.container.ephemeral_storage.usage' },
    ],
  ],
  'connector/routing': [
    [route('condition: "true", action: copy'), { 144: 'invalid action', 145: '', 165: '' }],
    [route('condition: "true", action: Copy'), { 165: 'invalid action' }],
    [route('condition: "true", action: '), { 148: 'invalid action' }],
    [route('condition: log.body == "a"'), { 148: 'invalid condition', 165: '' }],
    [route('condition: "true", context: otelcol'), { 148: 'invalid context', 165: '' }],
  ],
  'receiver/journald': [
    ['{root_path: /host, journalctl_path: /bin/journalctl}', { 140: '', 165: '' }],
    ['root_path: /host', { 139: 'invalid root_path', 165: 'invalid journalctl_path' }],
    ['{root_path: host, journalctl_path: /bin/journalctl}', { 165: 'invalid root_path' }],
    ['{root_path: "${env:ROOT}", journalctl_path: "${env:JOURNALCTL}"}', { 165: '' }],
    ['journalctl_path: " "', { 165: 'invalid journalctl_path' }],
    ['include_log_record_original: all', { 165: 'invalid include_log_record_original' }],
    ['convert_to_semantic_conventions: true', { 160: 'invalid convert_to_semantic_conventions', 161: '', 165: '' }],
  ],
  'exporter/clickhouse': [
    [
      clickhouse('database_engine: {name: Replicated, params: a}'),
      { 158: 'invalid database_engine', 159: '', 165: '' },
    ],
    [clickhouse('database_engine: Replicated'), { 165: 'invalid database_engine' }],
    [clickhouse('json: true'), { 147: 'invalid json', 165: '' }],
    [clickhouse('profiles_table_name: [a]'), { 165: 'invalid profiles_table_name' }],
    [clickhouse('shards: 2'), { 160: 'unverified shards', 165: 'invalid shards' }],
  ],
  'exporter/stef': [['endpoint: unix:///a', { 148: 'invalid endpoint' }]],
  'exporter/syslog': [
    [
      '{endpoint: a, sending_queue: {queue_size: 0}}',
      { 139: '', 148: 'invalid queue_size', 165: 'invalid queue_size' },
    ],
    ['{endpoint: a, sending_queue: {enabled: false, queue_size: 0}}', { 148: '', 165: '' }],
  ],
  'extension/ecs_observer': [['{cluster_name: a, job_name: b}', { 165: 'invalid job_name' }]],
};

describe.each(Object.keys(cases))('%s', (id) => {
  test.each(cases[id])('with %s', async (settings, expected) => {
    const verdicts = Object.keys(expected).map(async (minor) => [minor, await verdictAt(minor, id, settings)]);
    expect(Object.fromEntries(await Promise.all(verdicts))).toEqual(expected);
  });
});

test.each([
  ['receiver/hostmetrics', metric('cpu', 'system.cpu.steal', '{}'), 165, 'in v0.160.0, the nearest release'],
  ['receiver/otelarrow', 'quota: 1', 165, 'in v0.148.0, the nearest release'],
  ['receiver/journald', 'convert_to_semantic_conventions: true', 160, 'is not in v0.160.0, but in v0.165.0'],
])('%s with %s at %i names the release that was read', async (id, settings, minor, words) => {
  expect(await faultsOf(id, settings, targetOf(minor))).toMatchObject([{ message: expect.stringContaining(words) }]);
});

test.each([
  [
    'receiver/hostmetrics',
    'scrapers: {cpu: }',
    'scrapers::cpu::metrics::system.cpu.logical.count::enabled',
    157,
    false,
    true,
  ],
  ['receiver/kubeletstats', null, 'resource_attributes::fs.type::enabled', 150, true, false],
  ['connector/routing', route('condition: "true"'), 'error_mode', 157, 'propagate', 'ignore'],
])('%s with %s has another default for %s from %i', (id, settings, path, minor, before, after) => {
  const [kind, type] = id.split('/');
  const defaultAt = (release) =>
    load(configWith(kind, type, settings, 'metrics'), targetOf(release))
      .config.root.get(`${kind}s`, type, ...path.split('::'))
      .scalar();
  expect([defaultAt(minor - 1), defaultAt(minor)]).toEqual([before, after]);
});

test("the ECS receiver's old attribute names go only with the new ones on", async () => {
  const countWith = async (...names) => {
    const featureGates = names.map((name) => `receiver.awsecscontainermetrics.${name}ContainerConventions`);
    return (await faultsOf('receiver/awsecscontainermetrics', null, { featureGates })).length;
  };
  expect([await countWith(), await countWith('DontEmitV0'), await countWith('DontEmitV0', 'EmitV1')]).toEqual([
    0, 1, 0,
  ]);
});
