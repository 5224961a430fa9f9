import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../../helpers/cli.js';
import { configWith } from '../../helpers/lint.js';
import { inTerminal } from '../../helpers/terminal.js';

const config = (exporter: string, key: string) =>
  configWith('exporter', exporter, `endpoint: https://a\n${key}: 1s\nheaders: {api-key: hunter2hunter2}`);
const OLD = config('otlphttp', 'timeuot');
const read = (cwd: string) => readFileSync(join(cwd, 'a.yaml'), 'utf8');

test('--interactive applies only what is agreed to', async () => {
  const cwd = folderWith({ 'a.yaml': OLD });
  const terminal = inTerminal(['lint', '--interactive'], { cwd });
  await terminal.waitFor(/\+ {2}otlp_http:[^]*Skip it and the rest/);
  terminal.press('Down', 'Enter');
  await terminal.waitFor(/\+ {4}timeout: 1s[^]*Skip it and the rest/);
  expect(terminal.screen()).not.toContain('hunter2');
  terminal.press('Enter');
  await terminal.waitFor(/This fix is unsafe[^]*❯ Skip it/);
  terminal.press('Enter');
  expect(await terminal.exited()).toBe(0);
  expect(read(cwd)).toBe(config('otlphttp', 'timeout'));
  expect(terminal.screen()).toContain('you skipped it');
});

test('Ctrl-C writes nothing', async () => {
  const cwd = folderWith({ 'a.yaml': OLD });
  const terminal = inTerminal(['lint', '--interactive'], { cwd });
  await terminal.waitFor('Skip it and the rest');
  terminal.press('Enter');
  await terminal.waitFor(/\+ {4}timeout: 1s[^]*Skip it and the rest/);
  terminal.press('C-c');
  expect(await terminal.exited()).toBe(2);
  expect(read(cwd)).toBe(OLD);
});

test('--diff is coloured', async () => {
  const terminal = inTerminal(['lint', '--diff'], { cwd: folderWith({ 'a.yaml': OLD }) });
  await terminal.exited();
  expect(terminal.screen({ colours: true })).toContain('\u001b[32m+  otlp_http:');
});
