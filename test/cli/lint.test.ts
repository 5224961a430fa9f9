import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { RULES } from '../../src/lint/rules/index.js';
import { binPath, folderWith, otelcfg } from '../helpers/cli.js';
import { batchConfig } from '../helpers/batch-config.js';

const lintIn = (cwd, ...args) => otelcfg(['lint', ...args], { cwd });
const lintText = (input, ...args) => otelcfg(['lint', '-', '--no-settings', ...args], { input });
const rulesIn = ({ stdout }) => JSON.parse(stdout).findings.map(({ rule, severity }) => `${severity} ${rule}`);
const UNUSED = batchConfig().replace('  batch:', '  batch/spare:\n  batch:');

test('prints a finding with its line, and exits 1', () => {
  const { status, stdout, stderr } = lintIn(folderWith({ 'c.yaml': batchConfig('timeuot: 5s') }));
  expect({ status, stderr }).toEqual({ status: 1, stderr: '' });
  expect(stdout.split('\n')).toEqual([
    expect.stringMatching(/^c\.yaml:5:5 {2}error {2}.*"timeuot".* {2}\[unknown-key\]$/),
    '    5 │     timeuot: 5s',
    '      │     ^^^^^^^',
    '  hint: did you mean "timeout"?',
    '',
    '1 error in 1 config',
    '',
  ]);
});

test('--fail-on sets the exit code, and --quiet prints only what fails', () => {
  expect(lintText(UNUSED, '--quiet')).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(lintText(UNUSED, '--quiet', '--fail-on', 'warning')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^<stdin>:4:3 {2}warning/),
  });
  expect(lintText(batchConfig('aaa: 1'), '--fail-on', 'never').status).toBe(0);
});

test.each([
  ['sarif', /"ruleId": "unknown-key"/],
  ['github', /^::error file=<stdin>,line=5,/],
  ['junit', /<failure type="unknown-key"/],
])('--format %s', (format, pattern) => {
  expect(lintText(batchConfig('aaa: 1'), '--format', format)).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(pattern),
  });
});

test('exits 2 for a file that cannot be read, and still reports the others', () => {
  const run = lintIn(folderWith({ 'c.yaml': batchConfig('aaa: 1') }), 'gone.yaml', 'c.yaml', '--format', 'json');
  expect(run).toMatchObject({ status: 2, stderr: 'error: cannot read gone.yaml: no such file or folder\n' });
  expect(rulesIn(run)).toEqual(['error unknown-key']);
});

test.each([
  [['--format', 'xml'], 'Allowed choices are text, json, sarif, github, junit'],
  [['--rule', 'unknown-key'], 'Write a rule, then =error'],
  [['--env', 'hunter2'], '--env takes NAME=value'],
  [['--config', 'https://example.com/c.yaml'], '--config takes a file'],
  [['-'], '"-" is given twice'],
])('exits 2 for %j', (args, message) => {
  expect(lintText(batchConfig(), ...args)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});

test('shows no secret in a frame', () => {
  const exporter = '  otlp_grpc: {endpoint: "a:1", headers: {team: hunter2}, aaa: 1} # otelcfg-disable-file cache-ttl';
  const { stdout } = lintText(batchConfig().replace('exporters:\n', `exporters:\n${exporter}\n`));
  expect(stdout).toContain('{team: *******}, aaa: 1}');
  expect(stdout).toContain('[unused-suppression]');
  expect(stdout).not.toContain('hunter2');
});

test('takes paths in the settings from their own folder, and lets flags win', () => {
  const root = folderWith({
    '.otelcfgrc.yaml': `
      rules: {invalid-duration: warning}
      failOn: warning
      ignore: [/deploy/old.yaml]
      groups: [{config: [deploy/base.yaml, deploy/prod.yaml], envFiles: [prod.env]}]`,
    'prod.env': 'WAIT=soon\n',
    'deploy/good.env': 'WAIT=1s\n',
    'deploy/base.yaml': batchConfig(),
    'deploy/prod.yaml': 'processors: {batch: {timeout: "${env:WAIT}"}}',
    'deploy/old.yaml': batchConfig('aaa: 1'),
  });
  const run = (...args) => lintIn(join(root, 'deploy'), '--format', 'json', ...args);
  const plain = run();
  expect([plain.status, rulesIn(plain)]).toEqual([1, ['warning invalid-duration']]);
  expect(plain.stdout).not.toContain('soon');
  expect(rulesIn(run('--rule', 'invalid-duration=info'))).toEqual(['info invalid-duration']);
  expect(rulesIn(run('--env-file', 'good.env'))).toEqual([]);
  expect(run('--fail-on', 'error').status).toBe(0);
});

test('takes custom components from the settings', () => {
  const files = { 'c.yaml': batchConfig().replaceAll('batch', 'acme') };
  expect(rulesIn(lintIn(folderWith(files), '--format', 'json'))).toEqual(['error unknown-type']);
  const settings = { '.otelcfgrc': 'customComponents: [{kind: processor, type: acme}]' };
  expect(lintIn(folderWith({ ...files, ...settings }), 'c.yaml').stdout).toBe('No findings in 1 config\n');
});

test('does not read its own environment', () => {
  const input = batchConfig('timeout: ${env:WAIT}');
  expect(otelcfg(['lint', '-'], { input, env: { WAIT: 'soon' } }).status).toBe(0);
});

test('takes a closed pipe as no error', () => {
  const cwd = folderWith({ 'c.yaml': batchConfig(...Array.from({ length: 1000 }, (_, index) => `key${index}: 1`)) });
  const line = '{ "$0" "$1" lint c.yaml; echo $? >&2; } | head -c 1';
  expect(
    spawnSync('sh', ['-c', line, process.execPath, binPath], {
      cwd,
      env: { PATH: process.env.PATH },
    }).stderr.toString(),
  ).toBe('1\n');
});

test('rules lists every rule', () => {
  const { version, rules } = JSON.parse(otelcfg(['rules', '--format', 'json']).stdout);
  expect([version, rules.length]).toEqual([1, RULES.length]);
  expect(otelcfg(['rules']).stdout).toMatch(/^invalid\n(.*\n)* {2}unknown-key +error +\S/);
});
