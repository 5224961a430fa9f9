import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderWith, otelcfg } from '../helpers/cli.js';

const config = (exporter: string, key = 'timeout') => `receivers:
  nop:
exporters:
  ${exporter}:  # out
    endpoint: https://a
    headers: {api-key: hunter2hunter2}
    ${key}: 1s
service:
  pipelines:
    traces: {receivers: [nop], exporters: [${exporter}]}
`;
const [OLD, NEW] = [config('otlphttp', 'timeuot'), config('otlp_http')];
const read = (cwd: string) => readFileSync(join(cwd, 'a.yaml'), 'utf8');

describe('lint', () => {
  test('--fix writes, says what it did, and exits by what remains', () => {
    const cwd = folderWith({ 'a.yaml': OLD, 'b.yaml': config('loki') });
    const { status, stderr } = otelcfg(['lint', '--fix'], { cwd });
    expect(read(cwd)).toBe(NEW);
    expect(status).toBe(1);
    expect(stderr).toMatch(
      /^Fixed 2 findings in 1 file:\n[^]*Not fixed:\n[^]* {2}b.yaml:4:3 .*\n {4}its fix is unsafe/,
    );
    expect(otelcfg(['lint', 'a.yaml', '--fix'], { cwd }).status).toBe(0);
  });

  test('--fix keeps the encoding and the line ends', () => {
    const encoded = (text: string) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le');
    const cwd = folderWith({ 'a.yaml': encoded(OLD) });
    otelcfg(['lint', '--fix'], { cwd });
    expect(readFileSync(join(cwd, 'a.yaml'))).toEqual(encoded(NEW));
  });

  test('--diff writes nothing, and git applies its patch', () => {
    const cwd = folderWith({ 'a.yaml': OLD });
    const { stdout } = otelcfg(['lint', '--diff'], { cwd });
    expect(read(cwd)).toBe(OLD);
    expect(spawnSync('git', ['apply'], { cwd, input: stdout }).status).toBe(0);
    expect(read(cwd)).toBe(NEW);
  });

  test('JSON has the fixes, without secrets', () => {
    const { stdout } = otelcfg(['lint', '--diff', '--format', 'json'], { cwd: folderWith({ 'a.yaml': OLD }) });
    expect(stdout).not.toContain('hunter2');
    expect(JSON.parse(stdout)).toMatchObject({
      summary: { errors: 0 },
      fixes: {
        written: false,
        applied: [{ rule: 'deprecated-component' }, { rule: 'unknown-key' }],
        files: [{ file: 'a.yaml' }],
      },
    });
  });

  test.each([OLD, NEW])('--fix is a filter on standard input', (input) => {
    expect(otelcfg(['lint', '--fix', '-'], { cwd: folderWith(), input })).toMatchObject({ status: 0, stdout: NEW });
  });

  test.each([
    [['--interactive'], 'needs a terminal'],
    [['--diff', '--format', 'sarif'], 'text or json'],
    [['--diff', '--write-baseline'], 'cannot be used with'],
  ])('refuses %j', (flags, cause) => {
    expect(otelcfg(['lint', ...flags], { cwd: folderWith({ 'a.yaml': OLD }) })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(cause),
    });
  });
});

describe('migrate', () => {
  test('prints a patch, and applies it with --write', () => {
    const cwd = folderWith({ 'a.yaml': config('loki') });
    const { status, stdout, stderr } = otelcfg(['migrate', '--to', 'v0.165.0', 'a.yaml'], { cwd });
    expect(status).toBe(0);
    expect(stdout).toContain('+  otlp_http:  # out');
    expect(stderr).toMatch(/check: Loki must[^]*Defaults that changed between v0.100.0 and v0.165.0/);
    expect(read(cwd)).toBe(config('loki'));
    otelcfg(['migrate', 'a.yaml', '--write'], { cwd });
    expect(read(cwd)).toBe(NEW);
  });

  test('exits 1 where the result is still refused, and mends no mistake', () => {
    const { status, stdout } = otelcfg(['migrate', '--format', 'json'], { cwd: folderWith({ 'a.yaml': OLD }) });
    expect(status).toBe(1);
    expect(JSON.parse(stdout)).toMatchObject({
      version: 1,
      to: 'v0.165.0',
      written: false,
      left: [{ rule: 'unknown-key', line: 7 }],
    });
  });

  test.each([
    [['--to', 'soon'], 'no Collector release'],
    [['--from', 'old'], 'no Collector release'],
    [['--from', '0.150', '--to', '0.139'], 'only be upgraded'],
    [['missing.yaml'], 'missing.yaml'],
  ])('refuses %j', (flags, cause) => {
    expect(otelcfg(['migrate', ...flags], { cwd: folderWith({ 'a.yaml': OLD }) })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(cause),
    });
  });
});
