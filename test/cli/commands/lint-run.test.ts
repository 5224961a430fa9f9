import { Command } from 'commander';
import { expect, test } from 'vitest';
import { plainArguments } from '../../../src/cli/commands/lint-run.js';
import { addLintOptions } from '../../../src/cli/commands/lint.js';

test.each([
  [[]],
  [['a.yaml', 'help', '']],
  [['--allow-empty', 'a.yaml', 'b']],
  [['a.yaml', '--format', 'json', 'b', '--format', 'github']],
])('reads %j as commander does', (args) => {
  const command = addLintOptions(new Command()).parse(args, { from: 'user' });
  expect(plainArguments(args)).toEqual({ paths: command.args, flags: command.opts() });
});

test.each([['-'], ['--'], ['--fix'], ['--help'], ['--format'], ['--format', 'constructor'], ['--format=json']])(
  'leaves %s to commander',
  (...args) => expect(plainArguments(['a.yaml', ...args])).toBeUndefined(),
);
