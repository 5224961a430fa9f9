import { join } from 'node:path';
import { expect, test } from 'vitest';
import { IncompleteLintError, lint, UserError } from '../../src/index.js';
import { folderWith, projectRoot } from '../helpers/cli.js';
import { batchConfig } from '../helpers/batch-config.js';

const places = ({ findings }) => findings.map(({ file, line, rule }) => `${file}:${line} ${rule}`);
const OVERRIDE = 'processors:\n  batch:\n    timeout: 1s\n';

test('checks each config in a folder, sorts the findings, and counts what it skips', async () => {
  const cwd = folderWith({
    'b.yaml': batchConfig('timeout: 5', 'aaa: 1'),
    'a/c.yml': batchConfig('aaa: 1'),
    'compose.yaml': 'services: {web: {image: nginx}}',
    'alertmanager.yaml': 'route: {receiver: a}\nreceivers: [{name: a}]',
    'broken.json': '{',
  });
  const result = await lint({ paths: ['b.yaml', '.'], cwd });
  expect(places(result)).toEqual(['a/c.yml:5 unknown-key', 'b.yaml:5 duration-without-unit', 'b.yaml:6 unknown-key']);
  expect(result.summary).toMatchObject({ files: 5, configs: 2, skipped: 3 });
});

test('takes text and bytes', async () => {
  const bytes = Buffer.from(`\ufeff${batchConfig('aaa: 1')}`, 'utf16le');
  const paths = [
    { path: 'bytes', content: bytes },
    { path: 'text', content: batchConfig('aaa: 1') },
  ];
  expect(places(await lint({ paths }))).toEqual(['bytes:5 unknown-key', 'text:5 unknown-key']);
});

test('merges config in order, with set and env, and demands a whole config', async () => {
  const cwd = folderWith({ 'base.yaml': batchConfig('timeout: soon'), 'prod.yaml': OVERRIDE });
  const merged = (config, more = {}) => lint({ config, cwd, ...more });
  expect(await merged(['base.yaml', 'prod.yaml'])).toEqual({
    version: 1,
    findings: [],
    summary: { files: 2, configs: 1, errors: 0, warnings: 0, infos: 0 },
  });
  expect(places(await merged(['prod.yaml', 'base.yaml']))).toEqual(['base.yaml:5 invalid-duration']);
  const set = ['processors.batch.timeout=${env:WAIT}'];
  expect((await merged(['base.yaml'], { set })).findings).toEqual([]);
  expect((await merged(['base.yaml'], { set, env: { WAIT: 'soon' } })).summary.errors).toBe(1);
  expect((await merged(['prod.yaml'])).summary.errors).toBeGreaterThan(0);
});

test('checks the groups that a named file belongs to, and reports a shared mistake once', async () => {
  const root = folderWith({ 'd/base.yaml': batchConfig('aaa: 1'), 'd/eu.yaml': OVERRIDE, 'd/us.yaml': OVERRIDE });
  const groups = [{ config: ['d/base.yaml', 'd/eu.yaml'] }, { config: ['d/base.yaml', 'd/us.yaml'] }];
  const run = (path) => lint({ paths: [path], cwd: join(root, 'd'), root, groups });
  expect((await run('eu.yaml')).summary).toMatchObject({ files: 2, configs: 1 });
  const all = await run('.');
  expect(all.summary).toMatchObject({ files: 3, configs: 2 });
  expect(places(all)).toEqual(['base.yaml:5 unknown-key']);
});

test('keeps the findings of the other files when some cannot be read', async () => {
  const cwd = folderWith({
    'a-big.yaml': Buffer.alloc(10_000_001, ' '),
    'b-deep.yaml': `receivers: ${'['.repeat(200)}`,
    'c.yaml': batchConfig('aaa: 1'),
  });
  const error = await lint({ paths: ['gone.yaml', '.'], cwd }).catch((reason) => reason);
  expect(error).toBeInstanceOf(IncompleteLintError);
  expect(places(error.result)).toEqual(['c.yaml:5 unknown-key']);
  expect(error.result.failures.map(({ file }) => file)).toEqual(['a-big.yaml', 'b-deep.yaml', 'gone.yaml']);
  expect(error.message).toMatch(/10 MB.*\n.*100 levels.*\n.*no such file/);
});

test.each([
  [{}, 'there is no YAML or JSON file'],
  [{ 'a.yaml': '# nothing' }, 'in a.yaml: it is empty'],
  [{ 'a.yaml': 'name: x' }, 'in a.yaml: it does not look like one'],
  [{ 'a.yaml': 'name: x\nb: c: d' }, 'in a.yaml: line 2 is not valid YAML'],
  [{ 'a.yaml': 'name: x', 'b.yaml': '' }, 'in 2 files'],
])('says why there is no config in %j, unless that is allowed', async (files, message) => {
  const options = { paths: ['.'], cwd: folderWith(files) };
  await expect(lint(options)).rejects.toThrow(message);
  expect((await lint({ ...options, allowEmpty: true })).summary.configs).toBe(0);
});

test('refuses a rule or a severity that does not exist', async () => {
  await expect(lint({ rules: { 'unknown-kye': 'off' } })).rejects.toThrow('did you mean "unknown-key"?');
  await expect(lint({ rules: { 'unknown-key': 'loud' } })).rejects.toThrow(UserError);
});

test('the shipped examples are what they say', async () => {
  const rulesOf = async (name) =>
    (await lint({ paths: [join(projectRoot, 'examples', name)] })).findings.map(({ rule }) => rule);
  expect(await rulesOf('collector.yaml')).toEqual([]);
  expect(await rulesOf('mistakes.yaml')).toEqual([
    'unused-component',
    'unknown-key',
    'duration-without-unit',
    'unknown-key',
  ]);
});
