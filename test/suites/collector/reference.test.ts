import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import {
  Namespace,
  runInNamespace,
  runReference,
  startAll,
  startCollector,
  validateAll,
} from '../../../tools/reference/index.js';

const config = (exporters: string, exporter = 'nop'): string => `
receivers: {otlp: {protocols: {http: {endpoint: '127.0.0.1:4318'}}}}
exporters: ${exporters}
service:
  pipelines: {traces: {receivers: [otlp], exporters: [${exporter}]}}
`;
const span = { traceId: '1'.repeat(32), spanId: '2'.repeat(16), name: 'checkout' };
const traces = { resourceSpans: [{ scopeSpans: [{ spans: [span] }] }] };

test('names the stage that refuses a config', async () => {
  const verdicts = await validateAll([
    config('{nop: }'),
    '{',
    config('{nop: {bogus: 1}, debug: {verbosity: loud}}'),
    config('{debug: }'),
    config('{prometheus: {endpoint: "localhost:1"}}', 'prometheus'),
  ]);
  expect(verdicts.map(({ verdict, stage }) => stage ?? verdict)).toEqual([
    'accepted',
    'load',
    'decode',
    'validate',
    'create',
  ]);
});

test('variables, --set and gates hold for one request only', async () => {
  const configs = [config('{nop: }', '"${env:NAME}"')];
  const profiles = [config('{nop: }').replace('traces', 'profiles')];
  const verdicts = await validateAll([
    { configs, env: { NAME: 'nop' } },
    { configs },
    { configs, sets: ['service.pipelines.traces.exporters=[nop]'] },
    { configs: profiles, featureGates: ['service.profilesSupport'] },
    { configs: profiles, featureGates: ['-service.profilesSupport'] },
  ]);
  expect(verdicts.map(({ verdict }) => verdict)).toEqual(['accepted', 'refused', 'accepted', 'accepted', 'refused']);
});

test('batch mode says what the validate command says', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'otelcfg-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, 'config.yaml');
  writeFileSync(file, config('{debug: }'));
  const [verdict] = await validateAll([{ files: [file] }]);
  expect(verdict!.error).toContain('"nop"');
  expect(() => runReference(['validate', '--config', file])).toThrow(verdict!.error);
});

test('goes on after a config that crashes the process', async () => {
  const tooBig = `${config('{nop: }').replace('[otlp],', '[otlp], processors: [groupbytrace],')}
processors: {groupbytrace: {num_traces: 4000000000}}`;
  const verdicts = await validateAll([config('{nop: }'), tooBig, config('{nop: }')]);
  expect(verdicts.map(({ verdict }) => verdict)).toEqual(['accepted', 'crashed', 'accepted']);
});

test('tells a config that validates from one that starts', async () => {
  const noStorage = config(
    '{otlp_http: {endpoint: "http://127.0.0.1:1", sending_queue: {storage: gone}}}',
    'otlp_http',
  );
  const verdicts = await startAll([config('{nop: }'), noStorage, config('{nop: }')]);
  expect(verdicts.map(({ verdict, stage }) => stage ?? verdict)).toEqual(['accepted', 'start', 'accepted']);
  expect(await startCollector(noStorage)).toMatchObject({ ready: false, stage: 'start' });
});

test('carries traces from the test, through a Collector, to a server of the test', async () => {
  const namespace = await Namespace.create();
  onTestFinished(() => namespace.close());
  const paths: string[] = [];
  const port = await namespace.listen(
    createServer((request, response) => {
      paths.push(request.url!);
      request.resume().on('end', () => response.end());
    }),
  );
  const exporters = `{otlp_http: {endpoint: "http://127.0.0.1:${port}"}, debug: {verbosity: detailed}}`;
  const collector = await startCollector(config(exporters, 'otlp_http, debug'), namespace);
  onTestFinished(() => collector.stop());

  expect((await collector.send('traces', traces)).status).toBe(200);
  await collector.waitForOutput('checkout');
  await vi.waitFor(() => expect(paths).toEqual(['/v1/traces']), 60_000);
  await collector.stop();
  expect(await collector.exited).toBe(0);
});

test('a namespace has nothing but loopback', () => {
  const links = JSON.parse(runInNamespace('ip', ['-json', 'link', 'show', 'up']).stdout);
  expect(links.map(({ ifname }: { ifname: string }) => ifname)).toEqual(['lo']);
});
