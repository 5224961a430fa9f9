import { expect, test } from 'vitest';
import { findings, lintFiles, messages, yaml } from '../../../kubernetes/manifests.js';

function deployment(hints: object, { ports = [{ containerPort: 6379 }], prefix = 'io.opentelemetry.discovery.' } = {}) {
  const annotations = Object.fromEntries(Object.entries(hints).map(([key, value]) => [prefix + key, value]));
  const template = { metadata: { annotations }, spec: { containers: [{ name: 'redis', ports }] } };
  return { apiVersion: 'apps/v1', kind: 'Deployment', metadata: { name: 'cache' }, spec: { template } };
}

const REDIS = { 'metrics/enabled': 'true', 'metrics/scraper': 'redis' };

test.each<[object]>([
  [REDIS],
  [
    {
      'metrics.6379/enabled': 'true',
      'metrics/scraper': 'redis',
      'metrics.6379/config': 'password: \'`pod.labels["a"]`\'',
    },
  ],
  [
    {
      'metrics/enabled': 'true',
      'metrics/scraper': 'nginx',
      'metrics/config': 'endpoint: "http://`endpoint`/status"\n',
    },
  ],
  [{ 'logs.redis/enabled': 'true', 'logs.redis/config': 'max_log_size: 2MiB\noperators: [{type: container}]\n' }],
  [{ 'logs/enabled': 'false' }],
  [{ 'metrics/enabled': 'false', 'metrics/scraper': 'redis' }],
])('accepts %j', async (hints) => {
  expect(await lintFiles(yaml(deployment(hints)))).toMatchObject({ findings: [], summary: { configs: 1 } });
});

test.each<[object, string, object?]>([
  [{ 'metrics/enabled': 'true', 'metrics/scrapper': 'redis' }, 'metrics/scraper"?'],
  [{ 'metric/enabled': 'true' }, 'metrics/enabled"?'],
  [{ 'logs/enabled': 'true' }, '"io.opentelemetry.discovery.logs/enabled"?', { prefix: 'io.opentelemtry.discovery.' }],
  [{ 'logs.enabled': 'true' }, 'logs/enabled"?'],
  [{ ...REDIS, 'metrics/timeout': '1s' }, 'go in config'],
  [{ ...REDIS, 'metrics/enabled': true }, 'in quotes'],
  [{ 'metrics/scraper': 'redis' }, 'not enabled'],
  [{ 'metrics/enabled': 'true' }, 'no scraper'],
  [REDIS, 'declares no port', { ports: [] }],
  [{ 'metrics.80/enabled': 'true' }, 'declares no port 80'],
  [{ 'logs.rediss/enabled': 'true' }, 'did you mean "redis"'],
  [{ ...REDIS, 'metrics/scraper': 'rediss' }, 'did you mean "redis"'],
  [{ ...REDIS, 'metrics/scraper': 'zipkin' }, 'makes no metrics'],
  [{ ...REDIS, 'metrics/config': 'endpoint: other:6379' }, "not the pod's own"],
  [{ ...REDIS, 'metrics/config': 'a: [' }, 'not a YAML map'],
  [{ 'logs/enabled': 'true', 'logs/config': 'include: [/a]' }, 'sets include'],
  [{ 'logs/enabled': 'true', 'logs/config': 'start_at: middle' }, 'start_at'],
])('reports %j', async (hints, words, options = {}) => {
  const { findings: all } = await lintFiles(yaml(deployment(hints, options)));
  expect(all.map(({ rule, message, hint }) => `${rule}: ${message} ${hint}`)).toEqual([expect.stringContaining(words)]);
  expect(all[0]).toMatchObject({ rule: 'discovery-hints', severity: 'warning' });
});

test('points into the config, once for all ports', async () => {
  const text = yaml(
    deployment(
      { ...REDIS, 'metrics/config': 'timeout: 1s\npasword: a\n' },
      { ports: [{ containerPort: 1 }, { containerPort: 2 }] },
    ),
  );
  const found = await findings('discovery-hints', text);
  expect(found.map(({ line }) => text.split('\n')[line - 1]!.trim())).toEqual(['pasword: a']);
});

test("reports hints in the workload's own annotations", async () => {
  const { spec, ...rest } = deployment(REDIS);
  const misplaced = { ...rest, metadata: spec.template.metadata, spec: { template: { spec: spec.template.spec } } };
  expect(await messages('discovery-hints', yaml(misplaced))).toEqual([expect.stringContaining('on the Deployment')]);
});

test('takes the default annotations of a Collector among the files', async () => {
  const pod = yaml(deployment({ 'logs/config': 'max_log_size: 2MiB' }));
  const values = yaml({ mode: 'daemonset', presets: { annotationDiscovery: { logs: { enabled: true } } } });
  expect(await messages('discovery-hints', { 'pod.yaml': pod })).toHaveLength(1);
  expect(await messages('discovery-hints', { 'pod.yaml': pod, 'values.yaml': values })).toEqual([]);
});
