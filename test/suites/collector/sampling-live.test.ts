import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { shopTraffic } from '../../../bench/sampling-traces.js';
import { simulate } from '../../../src/sampling/simulate.js';
import { Namespace, startCollector, type Collector } from '../../../tools/reference/index.js';
import { projectRoot } from '../../helpers/cli.js';
import { jsonLines, pipelineOf, readAll, sourceOf } from '../../sampling/fixtures.js';
import { jaegerDocument, mockElasticsearch } from '../../sampling/mock-elasticsearch.js';
import { experimentIn, standInCluster } from '../../sampling/stand-in-cluster.js';

const ORIGINAL = `# The gateway.
receivers:
  otlp: {protocols: {http: {endpoint: '127.0.0.1:4318'}}}
processors:
  tail_sampling:
    decision_wait: 10m
    policies:
      - {name: half, type: probabilistic, probabilistic: {sampling_percentage: 50}}
exporters:
  otlp_http: {endpoint: 'http://127.0.0.1:14318', encoding: json, sending_queue: {enabled: false}}
service:
  pipelines:
    traces: {receivers: [otlp], processors: [tail_sampling], exporters: [otlp_http]}
`;

test('tune --live measures in a real Collector what a replay of each experiment gives', async () => {
  const namespace = await Namespace.create();
  const elasticsearch = await mockElasticsearch();
  let collector: Collector | undefined;
  onTestFinished(async () => {
    await collector?.stop();
    namespace.close();
  });
  const jaeger = createServer(async (request, response) => {
    elasticsearch.documents.push(...(await readAll(sourceOf(await buffer(request)))).spans.map(jaegerDocument));
    response.writeHead(200, { 'content-type': 'application/json' }).end('{}');
  });
  await namespace.listen(jaeger, 14318);
  const cluster = await standInCluster(ORIGINAL, async (config) => {
    await collector?.stop();
    collector = await startCollector(config, namespace);
    if (!collector.ready) throw new Error(collector.error);
  });

  // The window's traffic is sent when it is asked for, and a shutdown flushes it: nothing here waits on a clock.
  const replayed: { traces: number; entropy: number }[] = [];
  elasticsearch.intercept = async (_, search) => {
    const experiment = experimentIn(search);
    if (experiment === undefined) return undefined;
    const traffic = [...shopTraffic({ traces: 300, perSecond: 30_000, start: experiment.since })];
    for (const batch of traffic) await collector!.send('traces', batch);
    await collector!.stop();
    replayed.push((await simulate(await pipelineOf(cluster.config), sourceOf(jsonLines(traffic)))).kept);
    return undefined;
  };

  const policies = join(projectRoot, 'examples/sampling/tail_sampling_policies.json');
  const { status, stdout, stderr } = await cluster.tune([
    ...['--deployment', 'collector', '--elasticsearch', elasticsearch.url, '--policies', policies, '--budget', '30%'],
    ...['--episodes', '4', '--window', '100ms', '--settle', '1ms', '--yes', '--write', '--format', 'json'],
  ]).done;
  expect(status, stderr).toBe(0);

  const { scores, episodes, experimentHash } = JSON.parse(stdout);
  const measured = [scores.probabilistic, scores.current, ...episodes];
  expect(measured).toMatchObject(
    replayed.map(({ traces, entropy }) => ({ traces, entropy: expect.closeTo(entropy, 9) })),
  );
  expect(replayed).toHaveLength(6);
  expect(scores.best.reward).toBeGreaterThan(scores.current.reward);
  expect(cluster.annotation).toBe(experimentHash);
  expect(cluster.config).toMatch(new RegExp(`^# The gateway.*${experimentHash}`, 's'));
  expect(collector!.ready).toBe(true);
  expect(existsSync(cluster.statePath)).toBe(false);
});
