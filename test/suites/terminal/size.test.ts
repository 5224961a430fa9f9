import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { folderWith } from '../../helpers/cli.js';
import { inTerminal } from '../../helpers/terminal.js';
import { GATEWAY } from '../../sizing/gateway.js';

function writing(env = {}) {
  const cwd = folderWith({ 'c.yaml': GATEWAY });
  const terminal = inTerminal(['size', '--spans-per-sec', '50k', '--config', 'c.yaml', '--write'], { cwd, env });
  return { terminal, config: () => readFileSync(join(cwd, 'c.yaml'), 'utf8') };
}

it('asks for the load, again after a bad answer, and keeps its questions out of stdout', async () => {
  const cwd = folderWith();
  const terminal = inTerminal(['size', '--format', 'json'], { cwd, stdout: 'out.json' });
  await terminal.answer('Spans a second', '10x');
  await terminal.waitFor('unknown unit "x"');
  terminal.press('BSpace', 'k', 'Enter');
  await terminal.answer('Bytes a span', '');
  await terminal.answer('Spans a trace', '10');
  expect(await terminal.exited()).toBe(0);
  const { inputs } = JSON.parse(readFileSync(join(cwd, 'out.json'), 'utf8'));
  expect(inputs).toMatchObject({ spansPerSec: 10_000, spanBytes: 900, spansPerTrace: 10 });
});

it.each(['C-c', 'C-d'])('ends cleanly on %s', async (key) => {
  const terminal = inTerminal(['size']);
  await terminal.waitFor('Spans a second');
  terminal.press(key);
  expect(await terminal.exited()).toBe(2);
  expect(terminal.screen()).toContain('cancelled');
  expect(terminal.screen()).not.toMatch(/ at |Warning/);
});

it('asks about the partitions apart, and shows a coloured diff without the password', async () => {
  const { terminal, config } = writing();
  await terminal.answer('Change partitions from 4 to 27?', 'n');
  await terminal.answer('Write c.yaml?', 'y');
  expect(await terminal.exited()).toBe(0);
  expect(terminal.screen()).toContain('password: *******');
  expect(terminal.screen()).not.toContain('hunter2');
  expect(terminal.screen({ colours: true })).toContain('\x1b[32m+        pool_size: 50');
  expect(config()).toContain('traces_ttl: 2m4s # short on purpose\n      partitions: 4\n');
});

it('changes the partitions when told to', async () => {
  const { terminal, config } = writing();
  await terminal.answer('Change partitions', 'y');
  await terminal.answer('Write c.yaml?', 'y');
  expect(await terminal.exited()).toBe(0);
  expect(config()).toContain('partitions: 27\n');
});

it('writes nothing unless told to, and has no colour under NO_COLOR', async () => {
  const { terminal, config } = writing({ NO_COLOR: '1' });
  await terminal.answer('Change partitions', 'y');
  await terminal.answer('Write c.yaml?', '');
  expect(await terminal.exited()).toBe(0);
  expect(config()).toBe(GATEWAY);
  expect(terminal.screen({ colours: true })).not.toContain('\x1b[3');
});
