import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadState } from '../../src/sampling/live/state.js';
import { folderWith } from '../helpers/cli.js';
import { configOf, policy, traceId } from './fixtures.js';
import { mockElasticsearch } from './mock-elasticsearch.js';
import { experimentIn, standInCluster } from './stand-in-cluster.js';

const ORIGINAL = configOf({
  tail_sampling: {
    policies: [
      policy('errors', 'status_code', { status_codes: ['ERROR'] }),
      policy('slow', 'latency', { threshold_ms: 9 }),
    ],
  },
}).replace('"debug":null', '"debug":null,"otlp_http":{"endpoint":"https://b","headers":{"authorization":"s3cret"}}');

/** Each experiment keeps ten traces, and the calibration a hundred. `onSearch` gets the experiment's number. */
async function setUp(
  onSearch: (number: number) => Promise<void> | void = () => undefined,
  restart?: (config: string) => void,
) {
  const [cluster, elasticsearch] = [await standInCluster(ORIGINAL, restart), await mockElasticsearch()];
  let experiments = 0;
  elasticsearch.intercept = async (_, search) => {
    const { hash, since } = experimentIn(search) ?? { since: 0 };
    if (hash === undefined) return undefined;
    await onSearch(++experiments);
    for (let index = 1; index <= (cluster.config.includes('calibration') ? 100 : 10); index++) {
      const span = { traceID: traceId(index), spanID: '1', operationName: `op${index % 2}`, startTime: since * 1000 };
      elasticsearch.documents.push({ ...span, startTimeMillis: since, tags: [], tag: { experiment_hash: hash } });
    }
    return undefined;
  };
  const flags = [
    '--deployment',
    'collector',
    '--elasticsearch',
    elasticsearch.url,
    '--window',
    '1ms',
    '--settle',
    '1ms',
    '--keep',
    'errors',
  ];
  const tune = (...more: string[]) => cluster.tune([...flags, '--episodes', '2', ...more]);
  return { cluster, elasticsearch, tune, experiments: () => experiments };
}

test('names the context, and changes nothing without a yes', async () => {
  const { cluster, tune } = await setUp();
  const { status, stderr } = await tune().done;
  expect(stderr).toContain(
    'Context staging, namespace tracing: Deployment collector, with config.yaml in ConfigMap collector-config',
  );
  expect(stderr).toContain('add --yes');
  expect(status).toBe(2);
  expect(new Set(cluster.calls.map(([verb]) => verb))).toEqual(new Set(['config', 'get']));
});

test('restores on Ctrl-C, and resumes where it stopped', async () => {
  const { cluster, tune, experiments } = await setUp(async (number) => {
    if (number !== 4) return;
    first.child.kill('SIGINT');
    await first.done;
  });
  const first = tune('--yes');
  expect(await first.done).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('interrupted. The original config is deployed'),
  });
  expect(cluster).toMatchObject({ config: ORIGINAL, annotation: undefined });
  expect(statSync(cluster.statePath).mode & 0o777).toBe(0o600);
  expect(JSON.parse(readFileSync(cluster.statePath, 'utf8'))).toMatchObject({
    version: 1,
    ours: [],
    episodes: [{ traces: 10 }],
  });

  expect((await tune('--yes').done).stderr).toContain('holds an unfinished run');
  expect((await tune('--yes', '--resume', '--budget', '5%').done).stderr).toContain('had other policies or settings');
  const { status, stdout, stderr } = await tune('--yes', '--resume', '--format', 'json').done;
  expect(status, stderr).toBe(0);
  expect(experiments()).toBe(5);
  expect(JSON.parse(stdout).scores.best).toMatchObject({ traces: 10, share: 0.02, entropy: expect.closeTo(1) });
  expect(cluster).toMatchObject({ config: ORIGINAL, annotation: undefined });
  expect(existsSync(cluster.statePath)).toBe(false);
  expect(JSON.stringify([stdout, stderr, cluster.calls])).not.toContain('s3cret');
});

test('--restore undoes a run that was killed', async () => {
  const { cluster, tune } = await setUp(() => void run.child.kill('SIGKILL'));
  cluster.annotation = 'theirs';
  const run = tune('--yes');
  await run.done;
  expect(cluster.config).toContain(cluster.annotation);
  expect((await cluster.tune(['--restore', '--yes']).done).status).toBe(0);
  expect(cluster).toMatchObject({ config: ORIGINAL, annotation: 'theirs' });
});

test('restores when a rollout fails', async () => {
  const { cluster, tune } = await setUp(undefined, (config) => {
    if (config !== ORIGINAL) throw new Error('error: timed out waiting for the condition');
  });
  const { status, stderr } = await tune('--yes').done;
  expect(stderr).toContain(
    'kubectl rollout status failed: error: timed out waiting for the condition. The original config is deployed',
  );
  expect([status, cluster.config, existsSync(cluster.statePath)]).toEqual([2, ORIGINAL, false]);
});

test("leaves someone else's change alone", async () => {
  const { cluster, tune } = await setUp((number) => void (number === 2 && (cluster.config = '# hotfix')));
  expect((await tune('--yes').done).stderr).toContain('someone else has changed ConfigMap collector-config');
  expect(cluster.config).toBe('# hotfix');
  expect(loadState(cluster.statePath).original.config).toBe(ORIGINAL);
});

test('tries Elasticsearch before it touches the cluster', async () => {
  const { cluster, tune } = await setUp();
  expect((await tune('--yes', '--index', 'other').done).stderr).toContain('has no index other');
  expect(cluster.calls.filter(([verb]) => verb === 'patch')).toEqual([]);
});

test.each([
  ['{"version": 2}', 'format 2, from a newer otelcfg'],
  ['{"version": 1, "setup": "", "episodes": []}', 'is damaged'],
  ['{', 'it is not JSON'],
])('refuses the state %s', (content, message) => {
  const path = join(folderWith(), 'state.json');
  writeFileSync(path, content);
  expect(() => loadState(path)).toThrow(message);
});
