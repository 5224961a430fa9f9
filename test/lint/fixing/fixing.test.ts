import { describe, expect, test } from 'vitest';
import { fixFindings } from '../../../src/lint/fixing/index.js';
import { folderWith } from '../../helpers/cli.js';
import { fixed } from '../../helpers/fixing.js';
import { configWith } from '../../helpers/lint.js';

const base = (name: string) => `receivers:
  nop:
exporters:
  ${name}:
    endpoint: https://a
service:
  pipelines:
    traces: {receivers: [nop], exporters: [${name}]}
`;

async function fixedFiles(files: Record<string, string>, options: object) {
  const { changes, left } = await fixFindings({ cwd: folderWith(files), ...options });
  const texts = Object.fromEntries(changes.map(({ file, text }) => [file.path, text]));
  return { files: { ...files, ...texts }, reasons: left.map(({ reason }) => reason) };
}

test('goes on until nothing is left to fix', async () => {
  const { text, rules } = await fixed(base('otlphttpexporter'));
  expect(text).toBe(base('otlp_http'));
  expect(rules).toEqual(['unknown-type', 'deprecated-component']);
});

test('drops the fix that would add an error, and keeps the others', async () => {
  const text = (name: string) => `${base(name)}processors:\n  batch:\n    timeuot: soon\n`;
  const result = await fixed(text('otlphttp'));
  expect(result.text).toBe(text('otlp_http'));
  expect(result.reasons).toEqual([expect.stringMatching(/^it would add an error: .*\[invalid-duration\]$/)]);
});

test('does not take an error that a rename has moved for a new one', async () => {
  const text = (name: string) => base(name).replace('endpoint: https://a', 'timeout: soon');
  expect((await fixed(text('otlphttp'))).text).toBe(text('otlp_http'));
});

test('leaves what a comment silences', async () => {
  const text = `# otelcfg-disable-file deprecated-component\n${base('otlphttp')}`;
  expect(await fixed(text)).toMatchObject({ text, reasons: [] });
});

test.each([
  [
    'anchor',
    configWith('processor', 'batch', '&a\ntimeuot: 1s').replace('receivers:\n', '  batch/b: *a\nreceivers:\n'),
    {},
  ],
  ['variable', base('otlphttp').replace('[otlphttp]', '["${env:EXPORTER}"]'), { env: { EXPORTER: 'otlphttp' } }],
  ['--set', base('otlphttp'), { set: ['exporters.otlphttp.timeout=1s'] }],
  ['unsafe', configWith('exporter', 'jaeger', 'endpoint: a:1'), {}],
])('says that it leaves a finding because of: %s', async (reason, text, options) => {
  const result = await fixed(text, options);
  expect(result.text).toBe(text);
  expect(result.reasons).toContainEqual(expect.stringContaining(reason));
});

test('fixes the configs inside a manifest in place', async () => {
  const configMap = (name: string, exporter: string) =>
    `apiVersion: v1\nkind: ConfigMap\nmetadata: {name: ${name}}\ndata:\n  config.yaml: |  # ours\n${base(exporter).replace(/^(?=.)/gm, '    ')}`;
  const manifest = (exporter: string) => `${configMap('a', exporter)}---\n${configMap('b', exporter)}`;
  expect((await fixed(manifest('otlphttp'))).text).toBe(manifest('otlp_http'));
});

describe('in several files', () => {
  const overlay = (name: string) =>
    `exporters:\n  ${name}:\n    timeout: 1s\nservice:\n  pipelines:\n    traces:\n      exporters: [${name}]\n`;

  test('a rename reaches every merged file, and the lists that were replaced', async () => {
    const files = (name: string) => ({ 'base.yaml': base(name), 'prod.yaml': overlay(name) });
    expect((await fixedFiles(files('otlphttp'), { config: ['base.yaml', 'prod.yaml'] })).files).toEqual(
      files('otlp_http'),
    );
  });

  test('and the other groups that share a file, in which nothing else is fixed', async () => {
    const typo = 'processors:\n  batch:\n    timeuot: 1s\n';
    const files = (name: string) => ({
      'base.yaml': base(name),
      'prod.yaml': overlay(name),
      'test.yaml': overlay(name) + typo,
    });
    const groups = [{ config: ['base.yaml', 'prod.yaml'] }, { config: ['base.yaml', 'test.yaml'] }];
    expect((await fixedFiles(files('otlphttp'), { paths: ['prod.yaml'], groups })).files).toEqual(files('otlp_http'));
  });

  test('and an included file', async () => {
    const files = (name: string, key: string) => ({
      'main.yaml': base(name).replace(/exporters:\n.*\n.*\n/, 'exporters: ${file:exporters.yaml}\n'),
      'exporters.yaml': `# ours\n${name}:\n  endpoint: https://a\n  ${key}: 1s\n`,
    });
    expect((await fixedFiles(files('otlphttp', 'timeuot'), { paths: ['main.yaml'] })).files).toEqual(
      files('otlp_http', 'timeout'),
    );
  });
});
