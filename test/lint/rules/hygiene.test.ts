import { expect, test } from 'vitest';
import { configWith, findingsOf } from '../../helpers/lint.js';

const rulesOf = async (text) => (await findingsOf(text)).map((finding) => finding.rule);

test.each([
  [10, 'write 10s or 10ms'],
  [5000, 'write 5000ms or 5000s'],
  [0, undefined],
  [5e9, undefined],
  ['10ns', undefined],
])('a timeout of %j', async (timeout, hint) => {
  const findings = await findingsOf(configWith('processor', 'batch', { timeout }));
  expect(findings.map((finding) => finding.hint)).toEqual(hint ? [hint] : []);
});

test('a component of each kind can be unused', async () => {
  const text = `${configWith('receiver', 'nop', null)}processors:\n  batch:\nconnectors:\n  forward:\nextensions:\n  zpages:\n`;
  expect(await rulesOf(text)).toEqual(['unused-component', 'unused-component', 'unused-component']);
});

test('nothing is unused where a list is unknown', async () => {
  const text = configWith('processor', 'batch', null).replace('[batch]', '["${env:PROCESSOR}"]');
  expect(await rulesOf(text)).toEqual([]);
});

test("on an exporter's timeout a missing unit is an error", async () => {
  const findings = await findingsOf(configWith('exporter', 'otlp_grpc', { endpoint: 'tempo:4317', timeout: 10 }));
  expect(findings).toMatchObject([{ rule: 'duration-without-unit', severity: 'error' }]);
});

test.each([
  ['parse_form', ['ignored-setting']],
  ['parse_from', []],
  ['comment', []],
])('an operator with the key %s', async (key, rules) => {
  const settings = { include: ['a.log'], operators: [{ type: 'json_parser', [key]: 'body' }] };
  expect(await rulesOf(configWith('receiver', 'file_log', settings, 'logs'))).toEqual(rules);
});
