import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, otelcfg } from '../helpers/cli.js';

// Baselines are committed in users' repositories: this file must be read, and written, for ever.
const FORMAT_1 = readFileSync(new URL('../lint/baseline/format-1.json', import.meta.url), 'utf8');
const NAME = '.otelcfg-baseline.json';

const config = (processors = 'one, two') => `receivers:
  nop:
exporters:
  otlphttp:
    endpoint: https://a
service:
  pipelines:
    traces: {receivers: [nop], processors: [${processors}], exporters: [otlphttp]}
`;
const repository = (files = {}) =>
  folderWith({ '.git/HEAD': '', 'deploy/a.yaml': config(), [NAME]: FORMAT_1, ...files });
const read = (cwd: string, name = NAME) => readFileSync(join(cwd, name), 'utf8');

test('writes format 1, and exits 0', () => {
  const cwd = folderWith({ 'deploy/a.yaml': config() });
  expect(otelcfg(['lint', '--write-baseline'], { cwd })).toMatchObject({
    status: 0,
    stderr: `Recorded 3 findings in ${NAME}.\n`,
  });
  expect(read(cwd)).toBe(FORMAT_1);
});

test('is found by itself from any folder, and holds when lines move', () => {
  const cwd = join(repository({ 'deploy/a.yaml': `# more\n\n${config()}` }), 'deploy');
  expect(otelcfg(['lint'], { cwd })).toEqual({
    status: 0,
    stdout: 'No findings in 1 config (3 in the baseline)\n',
    stderr: '',
  });
  expect(otelcfg(['lint', '--no-baseline'], { cwd }).status).toBe(1);
});

test('reports what is beyond the count', () => {
  const { status, stdout } = otelcfg(['lint', '--format', 'json'], {
    cwd: repository({ 'deploy/a.yaml': config('one, two, three') }),
  });
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({
    findings: [{ message: expect.stringContaining('three') }],
    summary: { errors: 1, baselined: 3 },
  });
});

test('notes stale entries, but not those of files or rules that the run leaves out', () => {
  const cwd = repository({ 'deploy/a.yaml': config('one'), 'b.yaml': config('').replaceAll('otlphttp', 'otlp_http') });
  const { status, stderr } = otelcfg(['lint', '--rule', 'deprecated-component=off'], { cwd });
  expect(status).toBe(0);
  expect(stderr).toMatch(/holds 1 finding that no longer occurs.*\n.*undefined-reference\]\n$/);
  expect(otelcfg(['lint', 'b.yaml'], { cwd }).stderr).toBe('');
});

test('keeps the entries of other files when it is written, unless they are gone', () => {
  const cwd = repository({ 'b.yaml': config('') });
  otelcfg(['lint', 'b.yaml', '--write-baseline'], { cwd });
  expect(JSON.parse(read(cwd)).entries).toHaveLength(3);
  rmSync(join(cwd, 'deploy/a.yaml'));
  otelcfg(['lint', 'b.yaml', '--write-baseline'], { cwd });
  expect(JSON.parse(read(cwd)).entries).toMatchObject([{ file: 'b.yaml' }]);
});

test('can be named in the settings, with paths from its own folder', () => {
  const cwd = folderWith({ 'deploy/a.yaml': config(), '.otelcfgrc.yaml': 'baseline: ci/known.json\n' });
  expect(otelcfg(['lint'], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('cannot read ci/known.json'),
  });
  otelcfg(['lint', '--write-baseline'], { cwd });
  expect(read(cwd, 'ci/known.json')).toBe(FORMAT_1.replaceAll('deploy/', '../deploy/'));
  expect(otelcfg(['lint'], { cwd }).status).toBe(0);
});

test('--fix leaves what it holds', () => {
  const cwd = repository();
  expect(otelcfg(['lint', '--fix'], { cwd }).status).toBe(0);
  expect(read(cwd, 'deploy/a.yaml')).toBe(config());
});

test('does not replace a config that follows the flag', () => {
  const cwd = repository();
  expect(otelcfg(['lint', '--write-baseline', 'deploy/a.yaml'], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('is not a baseline'),
  });
  expect(read(cwd, 'deploy/a.yaml')).toBe(config());
});

test.each([
  ['{"version": 2}', 'format 2'],
  ['null', 'needs "version"'],
  ['<<<<<<< HEAD\n', 'merge conflict'],
  ['{"version": 1, "entries": [{"file": "a"}]}', 'entry 1'],
])('refuses %j', (content, cause) => {
  const cwd = repository();
  writeFileSync(join(cwd, NAME), content);
  expect(otelcfg(['lint'], { cwd })).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
});
