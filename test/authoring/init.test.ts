import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { parse, parseAllDocuments } from 'yaml';
import { BLUEPRINTS } from '../../src/authoring/init/blueprints/index.js';
import { findingsIn } from '../../src/authoring/init/generate.js';
import { DEFAULT_INPUTS } from '../../src/sizing/inputs.js';
import { planFor } from '../../src/sizing/plan.js';
import { settingsOf } from '../../src/sizing/proposal.js';
import { everyWay, initWith } from './answers.js';

const NAMES = BLUEPRINTS.map(({ name }) => name);

/** What no setting can mend: how ripe a component is, and that nothing probes a function. */
const isUnavoidable = (blueprint: string, rule: string) =>
  rule === 'component-stability' || (blueprint === 'lambda-logs' && rule === 'health-check');

test.each(NAMES)('%s needs no advice for production, on any platform', async (blueprint) => {
  for await (const flags of everyWay({ blueprint }, (key) => key === 'platform')) {
    const made = await initWith(flags);
    const findings = await findingsIn(made, {}, 'production');
    expect(
      findings.filter(({ rule }) => !isUnavoidable(blueprint, rule)),
      made.command,
    ).toEqual([]);
    execFileSync('sh', ['-n'], { input: made.commands.join('\n') });
  }
});

test.each(NAMES.filter((name) => name !== 'lambda-logs'))('%s follows an older release', async (blueprint) => {
  const target = { collectorVersion: 'v0.139.0' };
  const made = await initWith({ blueprint }, target);
  expect(await findingsIn(made, target)).toEqual([]);
  expect(made.files[0]!.text).not.toMatch(/otlp_grpc|span_metrics|load_balancing|host_metrics/);
});

test('a target that lacks a component is told so', async () => {
  await expect(initWith({ blueprint: 'tail-sampling' }, { distribution: 'core' })).rejects.toThrow(
    /need the tail_sampling processor, which is in/,
  );
});

test('the numbers for Redis are those of size', async () => {
  const { files } = await initWith({
    blueprint: 'redis-sampling',
    platform: 'operator',
    spansPerSec: '200k',
    memory: '8GB',
  });
  const plan = planFor({ ...DEFAULT_INPUTS, spansPerSec: 200_000 });
  const { spec } = parse(files[0]!.text);
  expect(spec.config.processors.tail_sampling).toMatchObject(settingsOf(plan.proposals));
  expect(spec.replicas).toBe(plan.collectors.count);
});

test("the load balancers resolve the samplers' headless Service", async () => {
  const flags = { blueprint: 'tail-sampling', name: 'traces', namespace: 'obs' };
  const [front, samplers] = parseAllDocuments((await initWith({ ...flags, platform: 'operator' })).files[0]!.text).map(
    (each) => each.toJS(),
  );
  expect(samplers.metadata).toEqual({ name: 'traces-sampler', namespace: 'obs' });
  expect(front.spec.config.exporters.load_balancing.resolver.dns.hostname).toBe(
    'traces-sampler-collector-headless.obs',
  );

  const { files } = await initWith({ ...flags, platform: 'helm' });
  expect(files.map(({ path }) => path)).toEqual(['values.yaml', 'values-sampler.yaml']);
  expect(parse(files[0]!.text).config.exporters.load_balancing.resolver.dns.hostname).toBe('traces-sampler.obs');
  expect(parse(files[1]!.text)).toMatchObject({ fullnameOverride: 'traces-sampler', service: { clusterIP: 'None' } });
});

test('a secret is a variable, which the next steps set', async () => {
  const { files, commands } = await initWith({
    blueprint: 'gateway',
    platform: 'helm',
    auth: 'api-key',
    authHeader: 'X-Key',
  });
  const values = parse(files[0]!.text);
  expect(values.config.exporters.otlp_grpc.headers).toEqual({ 'X-Key': '${env:OTLP_API_KEY}' });
  expect(values.extraEnvs).toEqual([
    { name: 'OTLP_API_KEY', valueFrom: { secretKeyRef: { name: 'otel', key: 'OTLP_API_KEY' } } },
  ]);
  expect(commands).toContain('kubectl -n default create secret generic otel --from-literal=OTLP_API_KEY=your-key');
});

test("a file's name and a glob stay one word in the commands", async () => {
  const flags = { platform: 'docker', inputs: 'file-logs', logPaths: '/srv/my app/*.log', output: "it's; x.yaml" };
  const { commands } = await initWith(flags);
  const script = `mkdir() { :; }; docker() { printf '%s\\n' "$@"; }; PWD=/here\n${commands.join('\n')}`;
  expect(execFileSync('sh', ['-c', script], { encoding: 'utf8' }).split('\n')).toEqual(
    expect.arrayContaining(['/srv/my app:/srv/my app:ro', "/here/it's; x.yaml:/etc/otelcol/config.yaml:ro"]),
  );
});

describe('refuses', () => {
  test.each([
    [{ blueprint: 'gatway' }, 'did you mean "gateway"?'],
    [{ inputs: 'pod-logs' }, '--inputs cannot be "pod-logs" here'],
    [{ inputs: ',' }, '--inputs needs at least one'],
    [{ spansPerSec: '5' }, '--spans-per-sec has no use'],
    [{ blueprint: 'span-metrics', signals: 'logs' }, 'must include traces'],
    [{ blueprint: 'span-metrics', keepPercent: '0' }, 'from 0.01'],
    [{ endpoint: 'there:4318' }, 'for gRPC it is usually 4317'],
    [{ endpoint: 'localhost:4317' }, 'own receiver'],
    [{ endpoint: 'a:1\nb: c' }, 'must be host:port'],
    [{ endpoint: 'there:443', tls: 'off' }, '--tls cannot be "off"'],
    [{ destination: 'otlp-http', endpoint: 'https://there/v1/traces' }, 'must not end in /v1/'],
    [{ destination: 'otlp-http', endpoint: 'https://me:pw@there' }, 'must not hold a user'],
    [{ blueprint: 'tail-sampling', samplers: 'localhost:4317' }, 'that the first tier takes'],
    [{ platform: 'helm', name: '{{ x }}' }, '--name must be'],
  ])('%j', async (flags, message) => {
    await expect(initWith(flags)).rejects.toThrow(message);
  });
});
