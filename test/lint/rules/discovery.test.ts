import { expect, test } from 'vitest';
import { fixedBy } from '../../helpers/fixed.js';
import { findingsOf } from '../../helpers/lint.js';
import { whole } from './startup-cases.js';

const creator = (rule, config = {}, extensions: object = { k8s_observer: null }, id = 'redis') =>
  whole({
    receivers: {
      receiver_creator: { watch_observers: Object.keys(extensions), receivers: { [id]: { rule, config } } },
    },
    extensions,
  });

test.each([
  [creator('type == "port" && namespace == "shop"'), 'has no field namespace', 'pod.namespace == "shop"'],
  [creator('type == "port" && pod.lables["app"] == "redis"'), 'pod has no field lables', 'pod.labels["app"]'],
  [creator('type == "port" && port == "6379"'), 'port is a number', 'port == 6379'],
  [creator('type == "port" && transport == "TCP"'), 'transport is not a string', 'string(transport) == "TCP"'],
  [creator('type == "k8s.node"'), 'k8s_observer reports no k8s.node', 'observe_nodes: true'],
  [creator('type == "port"', { endpoint: '`endpoint`:`port`' }), 'this address has two', '`host`:`port`'],
  [creator('type == "pod"', { endpoint: '`endpont`:6379' }), 'has no field endpont', '`endpoint`:6379'],
  [
    creator('type == "port"', { colection_interval: '10s' }),
    'no setting "colection_interval"',
    'collection_interval: 10s',
  ],
])('finds and mends case %#', async (text, message, mended) => {
  expect(await findingsOf(text)).toMatchObject([{ rule: 'discovery-rule', message: expect.stringContaining(message) }]);
  const [fixed] = await fixedBy('discovery-rule', text);
  expect(fixed).toContain(mended);
  expect(await findingsOf(fixed)).toEqual([]);
});

test.each([
  [creator('type == "hostport" && pod.name == "x"'), '::redis::rule', 'reports no hostport'],
  [creator('type == "pod" && pod.name == "x"'), '::redis::rule', 'has no field pod'],
  [creator('type == "port"', {}, {}), '::watch_observers', 'watches no observer'],
  [creator('type == "port"', { endpoint: '`endpoint' }), '::redis::config::endpoint', 'never closed'],
  [creator('type == "port"', { endpoint: '`port +`' }), '::redis::config::endpoint', 'cannot be expanded'],
  [creator('type == "port"', { collection_interval: 'often' }), '::redis::config::collection_interval', 'often'],
  [creator('type == "port"', {}, undefined, 'reddis'), '::receivers::reddis', 'reddis'],
])('finds case %#', async (text, path, message) => {
  const findings = await findingsOf(text);
  expect(findings).toMatchObject([{ rule: 'discovery-rule', message: expect.stringContaining(message) }]);
  expect(findings[0].path).toMatch(new RegExp(`^receivers::receiver_creator.*${path}$`));
});

test.each([
  creator('type == "pod" && labels["app"] == "redis"', { endpoint: '`endpoint`:6379' }),
  creator('type == "pod" || type == "port" && port == 6379'),
  creator('type == "pod" || port == 6379'),
  creator('type == "port" && (let app = pod.labels.app; app == "redis")'),
  creator('type == "port" && (owner ?? "") != "x"'),
  creator('type == "pod.container"', { endpoint: '`host`:`port`' }),
  creator('type == "port"', { collection_interval: '`pod.annotations["interval"]`', username: 'a\\`b' }),
  creator('type == "k8s.node"', {}, { k8s_observer: { observe_nodes: '${env:NODES}' } }),
  creator(
    'type == "pod"',
    {
      config: { scrape_configs: [{ job_name: 'a', static_configs: [{ targets: ['`endpoint`:`labels["a/port"]`'] }] }] },
    },
    undefined,
    'prometheus',
  ),
  creator('type == "hostport"', {}, { k8s_observer: null, host_observer: null }),
])('accepts case %#', async (text) => {
  expect(await findingsOf(text)).toEqual([]);
});

test('does not quote a password that has backticks', async () => {
  const findings = await findingsOf(creator('type == "port"', { password: 'a`hunter2`b' }));
  expect(findings).toMatchObject([{ rule: 'discovery-rule' }]);
  expect(JSON.stringify(findings)).not.toContain('hunter2');
});

test("finds what a template's factory refuses, where the creator runs for a signal of that receiver", async () => {
  const text = creator('type == "pod"', { include: ['/logs/*'], encoding: 'utf-9' }, undefined, 'file_log');
  expect(await findingsOf(text.replace('metrics:', 'logs:'))).toMatchObject([
    { rule: 'discovery-rule', path: expect.stringMatching(/::file_log::config::encoding$/) },
  ]);
  expect(await findingsOf(text)).toEqual([]);
});
