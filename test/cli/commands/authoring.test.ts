import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, otelcfg } from '../../helpers/cli.js';

test('init writes with flags alone, and never overwrites without --force', () => {
  const cwd = folderWith({ 'out-sampler.yaml': 'mine' });
  const args = ['init', '--blueprint', 'tail-sampling', '--yes', '--output', 'out.yaml'];
  expect(otelcfg(args, { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('out-sampler.yaml exists already'),
  });
  expect(readdirSync(cwd)).toEqual(['out-sampler.yaml']);

  const { status, stdout } = otelcfg([...args, '--force', '--format', 'json'], { cwd });
  const { version, files } = JSON.parse(stdout);
  expect([status, version]).toEqual([0, 1]);
  for (const { path, text } of files) expect(readFileSync(join(cwd, path), 'utf8')).toBe(text);
});

test('init without a terminal names the flag that it lacks', () => {
  const cwd = folderWith();
  expect(otelcfg(['init', '--blueprint', 'gateway'], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('give --platform'),
  });
  expect(readdirSync(cwd)).toEqual([]);
});

test('add finds the config in the folder, and writes only with --yes', () => {
  const config = otelcfg(['init', '--blueprint', 'gateway', '--yes', '--output', '-']).stdout;
  const cwd = folderWith({ 'mine.yaml': config, 'other.yaml': 'a: 1' });
  const read = () => readFileSync(join(cwd, 'mine.yaml'), 'utf8');
  expect(otelcfg(['add', 'extension', 'pprof'], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('+  pprof:'),
  });
  expect(read()).toBe(config);

  const { stdout } = otelcfg(['add', 'exporter', 'debug/all', '--pipeline', 'logs', '--yes', '--format', 'json'], {
    cwd,
  });
  expect(JSON.parse(stdout)).toMatchObject({ version: 1, id: 'debug/all', pipelines: ['logs'], written: true });
  expect(read()).toContain('exporters: [otlp_grpc, debug/all]');
});

test('render lists, describes and renders the templates of a folder', () => {
  const template = "processors: {batch: {send_batch_size: '${var:size}'}}\npipelines: {logs: {processors: [batch]}}";
  const cwd = folderWith({ 'own/sized.yml': template, 'own/broken.yaml': '[' });
  const listed = otelcfg(['render', '--list', '--templates', 'own', '--format', 'json'], { cwd });
  expect(JSON.parse(listed.stdout).templates.find(({ name }) => name === 'sized').parameters).toEqual([
    { name: 'size', type: 'integer', required: true, secret: false },
  ]);
  expect(listed.stderr).toContain('skipped: own/broken.yaml:1');
  expect(otelcfg(['render', 'own/sized.yml', '--param', 'size=7'], { cwd }).stdout).toContain(
    'batch/sized:\n    send_batch_size: 7\n',
  );
  expect(otelcfg(['render', 'mysql', '--describe']).stdout).toContain(
    "render mysql --param 'password=${env:MYSQL_PASSWORD}'",
  );
});

test('render warns of a literal secret without repeating it', () => {
  const { status, stdout, stderr } = otelcfg(['render', 'redis', '--param', 'password=hunter2x']);
  expect([status, stdout.includes('password: hunter2x')]).toEqual([0, true]);
  expect(stderr).toContain('holds a secret as text');
  expect(stderr).not.toContain('hunter2x');
});
