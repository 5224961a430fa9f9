import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { loadCatalog } from '../../../src/catalog/index.js';
import { configWith, findingsOf, refusalsOf } from '../../helpers/lint.js';

const table = parse(readFileSync(new URL('ported.yaml', import.meta.url), 'utf8'));
const READING = { collectorVersion: 'v0.139.0' };

const changed = (settings, change) =>
  Object.fromEntries(Object.entries({ ...settings, ...change }).filter(([, value]) => value !== null));
const insidePath = ({ path }) => path.split('::').slice(2).join('::');

describe.each(Object.keys(table))('%s', (subject) => {
  const [kind, type, signal, out] = subject.split(/[/ ]/);
  const { valid, accepted = [], ...refused } = table[subject];
  const refusedPaths = async (change, target) =>
    (await refusalsOf(configWith(kind, type, changed(valid, change), signal, out), target)).map(insidePath);

  test.each(['v0.139.0', 'latest'])('accepts what is valid, at %s', async (collectorVersion) => {
    if (loadCatalog({ collectorVersion }).find(kind, type) === undefined) {
      return expect(loadCatalog({ collectorVersion }).absence(kind, type)?.reason).toContain('removed');
    }
    for (const change of [{}, ...accepted]) expect(await refusedPaths(change, { collectorVersion })).toEqual([]);
  });

  const rows = Object.entries(refused).flatMap(([path, changes]) => changes.map((change) => [path, change]));
  test.each(rows)('refuses %s in %j', async (path, change) => {
    expect(await refusedPaths(change, READING)).toEqual([path]);
  });
});

async function verdictOn(id, settings, target = {}) {
  const [kind, type] = id.split('/');
  const findings = await findingsOf(configWith(kind, type, settings, 'metrics'), target);
  return findings.map(({ category }) => category).filter((each) => each === 'invalid' || each === 'unverified');
}

test.each([
  [
    'extension/oauth2client',
    '{client_id: a, token_url: b, grant_type: "urn:ietf:params:oauth:grant-type:jwt-bearer"}',
    [],
  ],
  ['receiver/mongodb', '{username: a, auth_mechanism: MONGODB-X509}', []],
  ['receiver/azureeventhub', '{auth: azureauth}', []],
  ['receiver/docker_stats', 'api_version: ""', []],
  ['receiver/awscloudwatch', '{region: a, logs: {start_from: "2025-01-31T12:00:00Z"}}', []],
  ['receiver/snowflake', '{username: a, account: b, warehouse: c, private_key_file: d}', ['unverified']],
  ['extension/db_storage', '{driver: mysql, datasource: a}', ['unverified']],
  ['exporter/datadog', '{api: {key: a}, orchestrator_explorer: {enabled: true}}', []],
  ['exporter/datadog', '{api: {key: a}, send_metadata: true}', ['invalid']],
  ['exporter/datadog', 'api: {key: "${env:DD_API_KEY}"}', []],
  ['exporter/datadog', 'api: {site: datadoghq.eu}', ['invalid']],
])('at the latest release, %s with %s', async (id, settings, expected) => {
  expect(await verdictOn(id, settings)).toEqual(expected);
});

describe.each(['v0.139.0', 'latest'])('switches are judged by name at %s', (collectorVersion) => {
  test.each([
    ['receiver/kubeletstats', '{metrics: {NAME: {enabled: true}}}', 'k8s.pod.cpu.usage'],
    ['receiver/k8s_cluster', '{resource_attributes: {NAME: {enabled: true}}}', 'k8s.pod.qos_class'],
    ['receiver/hostmetrics', '{scrapers: {cpu: {metrics: {NAME: {enabled: true}}}}}', 'system.cpu.utilization'],
    ['receiver/redis', '{endpoint: "a:1", metrics: {NAME: {enabled: true}}}', 'redis.maxmemory'],
    ['receiver/postgresql', '{username: a, password: b, metrics: {NAME: {enabled: true}}}', 'postgresql.deadlocks'],
    ['receiver/mysql', '{events: {NAME: {enabled: true}}}', 'db.server.query_sample'],
    ['receiver/nginx', '{metrics: {NAME: {enabled: false}}}', 'nginx.requests'],
    ['receiver/docker_stats', '{metrics: {NAME: {enabled: true}}}', 'container.uptime'],
    ['processor/resourcedetection', '{system: {resource_attributes: {NAME: {enabled: true}}}}', 'host.cpu.vendor.id'],
  ])('%s', async (id, settings, name) => {
    const verdictWith = (written) => verdictOn(id, settings.replace('NAME', written), { collectorVersion });
    expect(await verdictWith(name)).toEqual([]);
    expect(await verdictWith(`${name}x`)).toEqual(['invalid']);
    expect(await verdictWith('no.such.thing')).toEqual([collectorVersion === 'latest' ? 'unverified' : 'invalid']);
  });
});

test.each([
  ['receiver/ntp', 'collection_interval: 1m', 'collection_interval 1m must be at least 30m'],
  ['receiver/carbon', 'tcp_idle_timeout: -1s', 'tcp_idle_timeout -1s cannot be negative'],
  ['processor/isolationforest', 'forest_size: 0', 'forest_size 0 must be from 1 to 1000'],
  ['extension/cgroupruntime', 'gomemlimit: {ratio: 0}', 'ratio 0 must be above 0 and at most 1'],
  ['receiver/aerospike', 'endpoint: "a:b"', 'does not end in a port from 0 to 65535'],
  ['receiver/expvar', 'endpoint: ftp://a', 'is not an http or https URL'],
])('%s with %s says why', async (id, settings, message) => {
  const [kind, type] = id.split('/');
  const refusals = await refusalsOf(configWith(kind, type, settings, 'metrics'));
  expect(refusals.map((each) => each.message)).toEqual([expect.stringContaining(message)]);
});

test('a password in a refused URL is not shown', async () => {
  const [refusal] = await refusalsOf(configWith('receiver', 'expvar', 'endpoint: ftp://me:hunter2@a', 'metrics'));
  expect(refusal.message).toContain('endpoint');
  expect(JSON.stringify(refusal)).not.toContain('hunter2');
});

test.each([
  ['receiver/loki', null, { collectorVersion: 'v0.139.0' }, 'logs'],
  ['receiver/memcached', null, {}, 'metrics'],
  ['receiver/awscloudwatch', 'region: a', { collectorVersion: 'v0.110.0' }, 'logs'],
  ['exporter/elasticsearch', 'endpoint: http://a', { collectorVersion: 'v0.130.0' }, 'logs'],
  [
    'connector/routing',
    'table: [{statement: route(), pipelines: [logs/out]}]',
    { collectorVersion: 'v0.110.0' },
    'logs',
  ],
  [
    'extension/opamp',
    '{endpoint: "wss://a", remote_configuration_directory: /b}',
    { distribution: 'sumologic' },
    'logs',
  ],
  ['processor/lookup', 'anything: 1', { distribution: 'sumologic' }, 'logs'],
  ['processor/k8s_tagger', null, { distribution: 'sumologic' }, 'logs'],
  ['extension/config_source_telemetry', null, { distribution: 'splunk' }, 'logs'],
])('%s with %s is accepted by %j', async (id, settings, target, signal) => {
  const [kind, type] = id.split('/');
  expect(await refusalsOf(configWith(kind, type, settings, signal), target)).toEqual([]);
});

test('the sumologic extension, which reflection cannot read, is checked', async () => {
  const rulesOf = async (settings) =>
    (await findingsOf(configWith('extension', 'sumologic', settings)))
      .map(({ rule }) => rule)
      .filter((rule) => ['unknown-key', 'wrong-type', 'fails-on-start'].includes(rule));
  expect(await rulesOf('{installation_token: a, collector_fields: {a: 1}, tls: {insecure: true}}')).toEqual([]);
  expect(await rulesOf('{installation_token: a, colector_name: b}')).toEqual(['unknown-key']);
  expect(await rulesOf('{clobber: true}')).toEqual(['fails-on-start']);
});
