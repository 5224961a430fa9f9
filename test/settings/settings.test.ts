import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadSettings } from '../../src/settings/index.js';
import { folderWith } from '../helpers/cli.js';

test.each([
  ['.otelcfgrc', 'failOn: warning'],
  ['.otelcfgrc.yaml', Buffer.from('\ufefffailOn: warning\r\n', 'utf16le')],
  ['.otelcfgrc.json', '\ufeff{\n\t"failOn": "warning"\n}'],
  ['otelcfg.config.yml', 'failOn: warning'],
  ['otelcfg.config.cjs', 'module.exports = { failOn: "warning" }'],
  ['otelcfg.config.mjs', 'export default { failOn: "warning" }'],
  ['package.json', '{ "name": "x", "otelcfg": { "failOn": "warning" } }'],
])('finds %s from a folder below it', async (name, content) => {
  const folder = folderWith({ [name]: content, 'a/package.json': '{ "name": "otelcfg" }', 'a/b/c.yaml': '' });
  expect(await loadSettings(join(folder, 'a/b'))).toEqual({
    settings: { failOn: 'warning' },
    folder,
    file: join('../..', name),
  });
});

test('looks no further than the repository', async () => {
  const folder = folderWith({ '.otelcfgrc': 'failOn: warning', 'repo/.git/HEAD': '' });
  expect((await loadSettings(join(folder, 'repo'))).settings).toEqual({});
});

test('reads the named file, or none', async () => {
  const folder = folderWith({ '.otelcfgrc': 'failOn: warning', 'ci/strict.yaml': 'failOn: info' });
  expect(await loadSettings(folder, 'ci/strict.yaml')).toMatchObject({
    settings: { failOn: 'info' },
    folder: join(folder, 'ci'),
  });
  expect((await loadSettings(folder, false)).settings).toEqual({});
  await expect(loadSettings(folder, 'gone.yaml')).rejects.toThrow('cannot read gone.yaml: no such file');
});

test('reads a named file as YAML whatever its ending and line ends', async () => {
  const folder = folderWith({ 'CI.YAML': 'failOn: info\rpreset: production\r' });
  expect((await loadSettings(folder, 'CI.YAML')).settings).toEqual({ failOn: 'info', preset: 'production' });
});

test('takes a file of comments as no settings', async () => {
  expect((await loadSettings(folderWith({ '.otelcfgrc': '# later\n' }))).settings).toEqual({});
});

test.each([
  ['A: 0755', { A: 755 }],
  ['A: 1_000', { A: '1_000' }],
  ['A: 2024-01-02', { A: '2024-01-02' }],
  ['A: 12', { A: 12 }],
])('reads the variable %s as standard YAML', async (text, env) => {
  expect((await loadSettings(folderWith({ '.otelcfgrc': `env:\n  ${text}\n` }))).settings).toEqual({ env });
});

test('builds on another file with $import', async () => {
  const folder = folderWith({ '.otelcfgrc': '$import: base.yaml\npreset: production', 'base.yaml': 'failOn: info' });
  expect((await loadSettings(folder)).settings).toEqual({ failOn: 'info', preset: 'production' });
});

test.each([
  ['\nfail_on: error', '.otelcfgrc:2:1: otelcfg has no setting "fail_on"; did you mean "failOn"?'],
  ['rules:\n  cache-ttl: warn', '.otelcfgrc:2:3: rules.cache-ttl must be error, warning, info or off'],
  ['ignore: vendor', '.otelcfgrc:1:1: ignore must be a list'],
  ['collectorVersion: 0.140', 'collectorVersion must be a string'],
  ['groups:\n  - set: [a=b]', '.otelcfgrc:2:5: groups[0] needs "config"'],
  ['groups: [{config: []}]', 'groups[0].config must not be empty'],
  ['env: {A: [1]}', 'env.A must be a string, a whole number or a boolean'],
  ['customComponents: [{kind: connector, type: x, signals: [traces]}]', 'signals[0] must be a pair of signals'],
  ['customComponents: [{kind: exporter, type: x/y}]', 'type must be a component type without a /name'],
  ['- a', 'the settings must be a map'],
  ['a: b: c', '.otelcfgrc:1:4: '],
])('explains what is wrong with %j', async (text, message) => {
  await expect(loadSettings(folderWith({ '.otelcfgrc': text }))).rejects.toThrow(message);
});

test('names a script that fails', async () => {
  const folder = folderWith({ 'otelcfg.config.cjs': 'throw new Error("oops")' });
  await expect(loadSettings(folder)).rejects.toThrow('cannot load otelcfg.config.cjs: oops');
});
