import { expect, test } from 'vitest';
import { lint } from '../../src/index.js';
import { folderWith } from '../helpers/cli.js';
import { batchConfig } from '../helpers/batch-config.js';

const NEXT = '# otelcfg-disable-next-line';
const FILE = '# otelcfg-disable-file';

const findings = async (content, options = {}) =>
  (await lint({ paths: [{ path: 'c.yaml', content }], ...options })).findings;
const found = async (...args) => (await findings(...args)).map(({ rule, line }) => `${line} ${rule}`);

test('silences the named rule on the next line only', async () => {
  expect(await found(batchConfig(`${NEXT} unknown-key`, 'aaa: 1', 'bbb: 1'))).toEqual(['7 unknown-key']);
});

test('looks past blank lines and other comments, and takes a reason', async () => {
  const text = batchConfig(`${NEXT} unknown-key -- our fork has it`, '', '# more', 'aaa: 1');
  for (const end of ['\n', '\r\n', '\r']) expect(await found(text.replaceAll('\n', end))).toEqual([]);
});

test('silences several rules in a whole file, from anywhere in it', async () => {
  expect(await found(`${batchConfig('aaa: 1', 'timeout: 5')}${FILE} unknown-key, duration-without-unit`)).toEqual([]);
});

test.each([
  ['a quoted string', [`metadata_keys: ["a ${FILE} unknown-key -- "]`]],
  ['a block scalar', ['metadata_keys:', '  - |', `    ${FILE} unknown-key`]],
  ['a plain scalar', ['metadata_keys:', '  - a#otelcfg-disable-file unknown-key']],
])('takes no directive from %s', async (_, lines) => {
  expect(await found(batchConfig('aaa: 1', ...lines))).toEqual(['5 unknown-key']);
});

test.each([
  [`${NEXT} unknown-key`, 33, 'there is no unknown-key finding on the next line', 'remove'],
  [`${FILE} unknown-key`, 28, 'there is no unknown-key finding in this file', 'remove'],
  [`${NEXT} unknown-kye`, 33, 'there is no rule "unknown-kye"', 'did you mean "unknown-key"?'],
  [NEXT, 7, 'names no rule', 'name one'],
  ['# otelcfg-disable-nextline unknown-key', 7, 'is no directive', 'otelcfg-disable-next-line'],
  ['# otelcfg-ignore unknown-key', 7, 'is no directive', 'otelcfg-disable-file'],
])('reports %j', async (comment, column, message, hint) => {
  expect(await findings(batchConfig(comment, 'timeout: 5s'))).toMatchObject([
    {
      rule: 'unused-suppression',
      severity: 'warning',
      line: 5,
      column,
      message: expect.stringContaining(message),
      hint: expect.stringContaining(hint),
    },
  ]);
});

test('leaves other comments about otelcfg alone', async () => {
  expect(await found(batchConfig('# otelcfg-generated', `# see ${NEXT.slice(2)}`))).toEqual([]);
});

test('does not call a comment unused where its rule did not run', async () => {
  const comment = `${FILE} unknown-key`;
  expect(await found(batchConfig(comment), { rules: { 'unknown-key': 'off' } })).toEqual([]);
  expect(await found(batchConfig(comment, 'a: b: c'))).toEqual(['6 yaml-syntax']);
});

test('can itself be silenced, turned off or raised', async () => {
  const text = batchConfig(`${FILE} unknown-key`);
  expect(await found(`${FILE} unused-suppression\n${text}`)).toEqual([]);
  expect(await found(text, { rules: { 'unused-suppression': 'off' } })).toEqual([]);
  expect(await findings(text, { rules: { 'unused-suppression': 'error' } })).toMatchObject([{ severity: 'error' }]);
});

test('is used if one group of a shared file needs it', async () => {
  const cwd = folderWith({
    'base.yaml': batchConfig(`${NEXT} duration-without-unit`, 'timeout: 5'),
    'prod.yaml': 'processors: {batch: {timeout: 5s}}',
  });
  const groups = [{ config: ['base.yaml', 'prod.yaml'] }, { config: ['base.yaml'] }];
  expect((await lint({ paths: ['.'], cwd, groups })).findings).toEqual([]);
});
