import { expect, test } from 'vitest';
import { parseHintKey, readLogsHints, readMetricsHints } from '../../src/discovery/hints.js';

const annotations = (values: object) =>
  Object.fromEntries(Object.entries(values).map(([key, value]) => [`io.opentelemetry.discovery.${key}`, value]));
const redis = { 'metrics/enabled': 'true', 'metrics/scraper': 'redis' };
const metrics = (values: object, port = 6379) => readMetricsHints(annotations(values), '10.0.0.1', port);

test("a port's own hints win over the pod's", () => {
  const values = { ...redis, 'metrics.80/scraper': 'nginx', 'metrics.81/enabled': 'false', 'metrics.82/scraper': '' };
  expect([6379, 80, 81, 82].map((port) => metrics(values, port).receiver?.type)).toEqual([
    'redis',
    'nginx',
    undefined,
    undefined,
  ]);
});

test('only the exact text "true" enables', () => {
  expect(metrics({ ...redis, 'metrics/enabled': 'True' })).toEqual({});
  expect(metrics({ 'metrics/scraper': 'redis' })).toEqual({});
});

test.each([
  ['endpoint: "`endpoint`"', true],
  ['endpoint: http://`endpoint`/status?auto', true],
  ['endpoint: 10.0.0.1:6379', true],
  ['timeout: 1s', true],
  ['', true],
  ['endpoint: "`endpoint`:6379"', false],
  ['endpoint: http://`endpoint`@127.0.0.9/', false],
  ['endpoint: http://127.0.0.9/`endpoint`', false],
  ['endpoint: 5', false],
  ['[a', false],
  ['just words', false],
])('the config %j is accepted: %s', (config, isAccepted) => {
  const { receiver, problem } = metrics({ ...redis, 'metrics/config': config });
  expect([receiver !== undefined, problem === undefined]).toEqual([isAccepted, isAccepted]);
});

test("logs hints read the container's own files, whatever they say", () => {
  const values = annotations({ 'logs/enabled': 'true', 'logs.app/config': 'include: [/etc/*]\nmax_log_size: 2MiB' });
  const { receiver, problem } = readLogsHints(values, { namespace: 'n', name: 'p', uid: 'u' }, 'app');
  expect(receiver?.config).toMatchObject({ include: ['/var/log/pods/n_p_u/app/*.log'], max_log_size: '2MiB' });
  expect(problem).toMatchObject({ annotation: 'io.opentelemetry.discovery.logs.app/config' });
});

test('keys are split into signal, scope and name', () => {
  expect(parseHintKey('io.opentelemetry.discovery.metrics.80/scraper')).toEqual({
    signal: 'metrics',
    scope: '80',
    name: 'scraper',
  });
  expect(parseHintKey('io.opentelemetry.discovery.log/enabled')).toEqual({ signal: 'log', name: 'enabled' });
  expect(parseHintKey('prometheus.io/scrape')).toBeUndefined();
});
