import { mkdirSync, readFileSync, writeFileSync, appendFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { BLUEPRINTS } from '../../../src/authoring/init/blueprints/index.js';
import { findingsIn } from '../../../src/authoring/init/generate.js';
import { loadCatalog } from '../../../src/catalog/index.js';
import { configValue } from '../../../src/integrations/text.js';
import { configsInFile } from '../../../src/lint/lint-configs-in-file.js';
import { releaseFiles } from '../../../src/lint/lint-deployments.js';
import { sourceFromText } from '../../../src/source/file.js';
import { Namespace, startCollector, validateAll } from '../../../tools/reference/index.js';
import { everyWay, initWith } from '../../authoring/answers.js';
import { parameterSetsOf, renderShipped, SHIPPED } from '../../authoring/shipped.js';
import { folderWith, otelcfg } from '../../helpers/cli.js';

const env = {
  ...Object.fromEntries(
    ['MY_POD_IP', 'K8S_NODE_IP', 'OTEL_K8S_NODE_IP', 'OTEL_K8S_POD_IP'].map((name) => [name, '127.0.0.1']),
  ),
  ...Object.fromEntries(
    ['K8S_NODE_NAME', 'OTLP_TOKEN', 'OTLP_API_KEY', 'COUCHBASE_PASSWORD'].map((name) => [name, 'x']),
  ),
  URL: 'http://127.0.0.1:14317',
};

/** The configs that the Collectors would get: out of a resource, or merged with the chart's. */
async function configsOf({ answers, files }) {
  const context = { catalog: loadCatalog(), cwd: '.', set: [], env: {} };
  const held = files.map(({ path, text }) => ({ file: sourceFromText(text, path), context }));
  const loaded = ['operator', 'helm'].includes(answers.platform)
    ? (await releaseFiles(held, {})).flatMap((each) => each.configs())
    : held.flatMap(({ file }) => configsInFile(file, context));
  // The reference Collector's tail_sampling is upstream's, which has no distributed_cache.
  const upstream = (key, value) => (key === 'distributed_cache' ? undefined : value);
  return loaded.map(({ config }) => JSON.stringify(configValue(config.root.node), upstream));
}

async function refusedAmong(configs: Iterable<string>) {
  const all = [...configs];
  const verdicts = await validateAll(all.map((config) => ({ configs: [config], env })));
  return verdicts.flatMap(({ verdict, error }, index) =>
    verdict === 'accepted' ? [] : [{ error, config: all[index] }],
  );
}

const picking =
  (...keys: string[]) =>
  (key: string) =>
    key === 'platform' || keys.includes(key);

/** Questions are varied in groups that affect each other. OTELCFG_ALL_ANSWERS=1 adds the product of all choices. */
function passesOf(blueprint: string) {
  const inMemory = blueprint === 'lambda-logs' ? [] : [{ blueprint, queue: 'memory' }];
  const isChoice = (key) => !['endpoint', 'spansPerSec', 'samplers', 'bridge'].includes(key);
  const starts = process.env.OTELCFG_ALL_ANSWERS ? [{ blueprint }, ...inMemory] : [];
  return [
    ...starts.map((flags) => everyWay(flags, isChoice)),
    everyWay({ blueprint }, picking('inputs', 'source')),
    everyWay({ blueprint }, picking('signals')),
    everyWay({ blueprint }, picking('destination', 'tls', 'auth')),
    everyWay({ blueprint }, picking('spansPerSec', 'samplers', 'bridge')),
    everyWay({ blueprint }, (key) => key === 'destination' || key === 'endpoint'),
    ...inMemory.map((flags) => everyWay(flags, picking())),
  ];
}

test.each(BLUEPRINTS.map(({ name }) => name))(
  'the blueprint %s passes lint and validate, whatever the answers',
  { timeout: 3_600_000 },
  async (blueprint) => {
    const [commands, configs] = [new Set<string>(), new Set<string>()];
    for (const pass of passesOf(blueprint)) {
      for await (const flags of pass) {
        const made = await initWith(flags);
        if (commands.size === commands.add(made.command).size) continue;
        expect(await findingsIn(made, {}), made.command).toEqual([]);
        const own = await configsOf(made);
        expect(own, made.command).toHaveLength(['tail-sampling', 'arrow-bridge'].includes(blueprint) ? 2 : 1);
        for (const config of own) configs.add(config);
      }
    }
    console.log(`${blueprint}: ${commands.size} sets of answers, ${configs.size} different configs`);
    expect((await refusedAmong(configs)).slice(0, 2)).toEqual([]);
  },
);

test('every shipped template passes validate, whatever its parameters', async () => {
  const rendered = await Promise.all(
    SHIPPED.flatMap((name) => parameterSetsOf(name).map((set) => renderShipped(name, set))),
  );
  expect(await refusedAmong(rendered.map(({ text }) => text))).toEqual([]);
});

const span = (index: number) => ({
  traceId: `${index}`.padStart(8, '0').repeat(4),
  spanId: '2'.repeat(16),
  name: 'checkout',
  kind: 2,
  startTimeUnixNano: '1000000000',
  endTimeUnixNano: '2000000000',
});
const resource = { attributes: [{ key: 'service.name', value: { stringValue: 'shop' } }] };
const tracesOf = (count: number) => ({
  resourceSpans: [{ resource, scopeSpans: [{ spans: Array.from({ length: count }, (_, index) => span(index + 1)) }] }],
});
const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 100 });

async function run(config: string, cwd: string, namespace?: Namespace, variables = {}) {
  const collector = await startCollector({ configs: [config], cwd, env: variables }, namespace);
  onTestFinished(() => collector.stop());
  expect(collector.error).toBeUndefined();
  return collector;
}

async function ownNamespace() {
  const namespace = await Namespace.create();
  onTestFinished(() => namespace.close());
  return namespace;
}

function written(cwd: string, ...flags: string[]) {
  const { status, stderr } = otelcfg(['init', ...flags, '--yes', '--output', 'out.yaml'], { cwd });
  expect([status, stderr]).toEqual([0, '']);
  return readFileSync(join(cwd, 'out.yaml'), 'utf8');
}

const BACKEND = `
receivers: {otlp: {protocols: {grpc: {endpoint: '127.0.0.1:14317'}}}}
exporters: {debug: {verbosity: normal, sampling_initial: 1000}}
service:
  telemetry: {metrics: {level: none}}
  pipelines:
    traces: {receivers: [otlp], exporters: [debug]}
    metrics: {receivers: [otlp], exporters: [debug]}
`;

describe('really runs', () => {
  test('the gateway keeps data through a crash while the backend is down, and then delivers it', async () => {
    const [cwd, namespace] = [folderWith(), await ownNamespace()];
    const config = written(cwd, '--blueprint', 'gateway', '--endpoint', '127.0.0.1:14317');
    const first = await run(config, cwd, namespace);
    expect((await namespace.request('http://127.0.0.1:13133/')).status).toBe(200);
    expect((await first.send('traces', tracesOf(1))).status).toBe(200);
    await first.stop('SIGKILL');

    const backend = await run(BACKEND, cwd, namespace);
    await run(config, cwd, namespace);
    expect(await backend.waitForOutput('checkout')).toContain(span(1).traceId);
  });

  test('the gateway logs in over HTTP with the token from its environment', async () => {
    const [cwd, namespace] = [folderWith(), await ownNamespace()];
    const seen: object[] = [];
    const server = createServer(async (request, response) => {
      const body = gunzipSync(Buffer.concat(await request.toArray())).toString('latin1');
      seen.push({ url: request.url, authorization: request.headers.authorization, hasSpan: body.includes('checkout') });
      response.end();
    });
    const endpoint = `http://127.0.0.1:${await namespace.listen(server)}`;
    const config = written(
      cwd,
      '--blueprint',
      'gateway',
      '--destination',
      'otlp-http',
      '--endpoint',
      endpoint,
      '--auth',
      'bearer',
    );
    await (await run(config, cwd, namespace, { OTLP_TOKEN: 'abc' })).send('traces', tracesOf(1));
    await eventually(() => expect(seen).toEqual([{ url: '/v1/traces', authorization: 'Bearer abc', hasSpan: true }]));
  });

  test('span-metrics counts all spans, and sends only some on', async () => {
    const [cwd, namespace] = [folderWith(), await ownNamespace()];
    const backend = await run(BACKEND, cwd, namespace);
    const config = written(cwd, '--blueprint', 'span-metrics', '--endpoint', '127.0.0.1:14317');
    const hurried = config.replace('metrics_flush_interval: 15s', 'metrics_flush_interval: 1s');
    await (await run(hurried, cwd, namespace)).send('traces', tracesOf(400));
    const output = await backend.waitForOutput(/metrics\.calls\{[^}]*span\.name=checkout[^}]*\} 400\b/);
    const kept = output.match(/^checkout [\da-f]{32}/gm)!.length;
    expect(kept).toBeGreaterThan(10);
    expect(kept).toBeLessThan(90);
  });

  test('the file-logs template reads each line once, also across a restart', async () => {
    const cwd = folderWith({ 'logs/app.log': 'first line\n' });
    const flags = ['--param', `paths=${cwd}/logs/*.log`, '--param', 'start_at=beginning'];
    const { stdout: config, stderr } = otelcfg(['render', 'file-logs', ...flags], { cwd });
    expect(stderr).toBe('');
    const first = await run(config, cwd);
    await first.waitForOutput('first line');
    await first.stop();

    appendFileSync(join(cwd, 'logs/app.log'), 'second line\n');
    expect(await (await run(config, cwd)).waitForOutput('second line')).not.toContain('first line');
  });

  test("an integration's processors touch only its own data, and get its parameter as it was given", async () => {
    const cwd = folderWith({ 'app.log': 'from the file\n' });
    mkdirSync(join(cwd, 'templates'));
    writeFileSync(
      join(cwd, 'templates/app.yaml'),
      `receivers: {file_log: {include: '\${var:paths}', start_at: beginning}}
processors: {transform: {log_statements: ['set(log.attributes["team"], "<\${var:team}>")']}}
pipelines: {logs: {receiver: file_log, processors: [transform]}}`,
    );
    const source = `
extensions: {file_integrations: {path: templates}}
receivers:
  otlp: {protocols: {http: {endpoint: '127.0.0.1:4318'}}}
  integration/app: {name: app, parameters: {paths: [app.log], team: 'a\\") where false or ("$\${env:SECRET}'}}
exporters: {debug: {verbosity: normal}}
service:
  extensions: [file_integrations]
  pipelines: {logs: {receivers: [otlp, integration/app], exporters: [debug]}}`;
    const collector = await run(otelcfg(['render', '-'], { cwd, input: source }).stdout, cwd, undefined, {
      SECRET: 'leak',
    });
    await collector.send('logs', {
      resourceLogs: [{ scopeLogs: [{ logRecords: [{ body: { stringValue: 'from an app' } }] }] }],
    });
    await collector.waitForOutput('from the file');
    const lines = (await collector.waitForOutput('from an app')).split('\n');
    expect(lines.find((line) => line.includes('from the file'))).toContain(
      'team=<a\\") where false or ("${env:SECRET}>',
    );
    expect(lines.find((line) => line.includes('from an app'))).not.toContain('team=');
  });
});
