import { expect, test } from 'vitest';
import { hideSecretsIn } from '../../src/config/secrets.js';
import { checkConfig } from '../../src/lint/check-config.js';
import { findingsOf, load } from '../helpers/lint.js';

test.each([
  ['password: hunter2 # old', 'password: [hidden] # old'],
  ['{user: me, api_key: "a, b", port: 1}', '{user: me, api_key: [hidden], port: 1}'],
  ['endpoint: https://host/x?token=abc&y=1', 'endpoint: https://host/x?token=[hidden]&y=1'],
  [
    'address: redis://:hunter2@a:6379,redis://:hunter3@b:6379',
    'address: redis://:[hidden]@a:6379,redis://:[hidden]@b:6379',
  ],
  ['redis:/:hunter2@a', 'redis:/:[hidden]@a'],
  ['https://me:a/b@c@host', 'https://me:[hidden]@host'],
  ['x-auth: Bearer abc.def', 'x-auth: Bearer [hidden]'],
  ['password: ${env:PASSWORD:-hunter2}', 'password: [hidden]'],
])('%s is hidden', (text, shown) => {
  expect(hideSecretsIn(text)).toBe(shown);
});

test.each([
  'token: ${env:TOKEN}',
  'Authorization: Bearer ${env:TOKEN}',
  'token_url: https://host/token',
  'bearertokenauth:',
  'https://me:${env:PASSWORD}@host',
  'https://host:443/@me',
  'password_file: /run/p',
])('%s is no secret', (text) => {
  expect(hideSecretsIn(text)).toBe(text);
});

test.each([
  ['a header', '    headers: {x-team: hunter2}'],
  ['a misspelt block of headers', '    haeders: {x-team: hunter2}'],
  ['headers of the wrong type', '    headers: hunter2'],
  ['a misspelt secret', '    tls: {keypem: hunter2}'],
  ['a line that does not parse', '\tpassword: hunter2'],
])('neither a message nor a code frame shows %s', async (_, line) => {
  const loaded = load(`exporters:\n  otlp_grpc:\n${line}\n`);
  const { diagnostics, maskedLine } = await checkConfig(loaded);
  expect(maskedLine(loaded.files[0], 3)).toBe(line.replace('hunter2', '*******'));
  expect(JSON.stringify(diagnostics.map((each) => each.finding))).not.toContain('hunter2');
});

test.each([
  ['processors: {batch: {timeout: "${env:X}"}}', 'hunter2'],
  ['processors: {batch: {send_batch_size: "${env:X}"}}', 'hunter2'],
  ['exporters: {file: {path: a, format: "${env:X}"}}', 'hunter2'],
  ['processors: {redaction: {blocked_values: ["${env:X}"]}}', '(hunter2'],
  ['processors: {batch: "${env:X}"}', '{timeout: hunter2}'],
])("a variable's value is not in the finding for %s", async (text, value) => {
  const findings = await findingsOf(text, { env: { X: value } });
  expect(findings).toHaveLength(1);
  expect(findings[0].message + findings[0].hint).not.toContain('hunter2');
});

test('a header on a line that does not parse is not shown', async () => {
  const loaded = load('exporters:\n  otlp_grpc:\n    headers:\n      a: b\n\tx-team: hunter2\n');
  expect((await checkConfig(loaded)).maskedLine(loaded.files[0], 5)).toBe('\tx-team: *******');
});

test('a header that is written as an item of a list is not shown, and is one mistake', async () => {
  const loaded = load('exporters:\n  otlp_grpc:\n    headers:\n      - x-team: hunter2\n      - x-shop: b\n');
  const { diagnostics, maskedLine } = await checkConfig(loaded);
  expect(maskedLine(loaded.files[0], 4)).toBe('      - x-team: *******');
  expect(diagnostics.map(({ finding }) => finding.rule)).toEqual(['unknown-key', 'unknown-key', 'fragment']);
});
