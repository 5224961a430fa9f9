import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { folderWith, otelcfg, projectRoot } from '../helpers/cli.js';

const config = (more: string) => `
receivers: {otlp: {protocols: {grpc: }}}
exporters: {otlp_grpc: {endpoint: "a:4317", ${more}}}
service: {pipelines: {logs: {receivers: [otlp], exporters: [otlp_grpc]}}}
`;
const resource = (name: string, more: string) =>
  `apiVersion: opentelemetry.io/v1beta1\nkind: OpenTelemetryCollector\nmetadata: {name: ${name}}\nspec:\n  config:${config(more).replace(/\n(?=.)/g, '\n    ')}`;

test('print shows an invalid config, and says on stderr that it is invalid and masked', () => {
  const { status, stdout, stderr } = otelcfg(['print', '-', '--format', 'json'], {
    input: config('headers: {k: hunter2}, nope: 1'),
  });
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    version: 1,
    masked: 1,
    config: { exporters: { otlp_grpc: { nope: 1 } } },
  });
  expect(stderr).toMatch(/1 value is masked[^]*refuses this config: .*:3:\d+: .*"nope"/);
  expect(stdout + stderr).not.toContain('hunter2');
});

test('diff exits with 1 only on request', () => {
  const cwd = folderWith({
    'a.yaml': config(''),
    'slow.yaml': 'exporters::otlp_grpc::timeout: 1m',
    'port.yaml': 'receivers::otlp::protocols::grpc::endpoint: :1',
  });
  const status = (over: string, flag: string) =>
    otelcfg(['diff', 'a.yaml', 'a.yaml', '--after-config', over, flag], { cwd }).status;
  expect(status('a.yaml', '--exit-code')).toBe(0);
  expect(status('slow.yaml', '--exit-code')).toBe(1);
  expect(status('slow.yaml', '--fail-on-warning')).toBe(0);
  expect(status('port.yaml', '--fail-on-warning')).toBe(1);
  expect(status('port.yaml', '--format=json')).toBe(0);
});

test('a config inside a manifest is read, and one of several is picked', () => {
  const cwd = folderWith({
    'a.yaml': config(''),
    'all.yaml': `${resource('one', '')}---\n${resource('two', 'timeout: 9s')}`,
  });
  expect(otelcfg(['graph', 'all.yaml'], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/holds 2 configs[^]*--pick 2 .*two/),
  });
  expect(otelcfg(['diff', 'a.yaml', 'all.yaml', '--pick', '2'], { cwd }).stdout).toContain(
    'timeout: 5s (default) → 9s',
  );
});

test.each([
  [['print', '-'], 'a: [', /:1: /],
  [['print', '-'], '', /holds no Collector config/],
  [['print', '-'], 'kind: Secret\ndata: {k: v}', /holds no Collector config/],
  [['diff', '-', '-'], '', /only one file can be standard input/],
  [['graph', '-', '--width', '5'], '', /20 or more/],
  [['explain', 'bacth'], '', /did you mean processor\/batch/],
])('%j with %j is an error', (args, input, message) => {
  expect(otelcfg(args, { input })).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
});

test("the manual's picture and explanation are what the commands print", () => {
  const manual = readFileSync(`${projectRoot}/docs/reading.md`, 'utf8');
  const examples = [...manual.matchAll(/```console\n\$ otelcfg (.*)\n([^`]*)```/g)];
  expect(examples.length).toBeGreaterThan(1);
  for (const [, line, output] of examples) expect(otelcfg(line!.split(' '), { cwd: projectRoot }).stdout).toBe(output);
});
