import { type Command, Option } from 'commander';
import { UserError } from '../../errors.js';
import { diffConfigs } from '../../inspect/diff/index.js';
import { diffText } from '../../inspect/diff/text.js';
import { STDIN } from '../options-stdin.js';
import { addExamples, addFormatOption, addTargetOptions, addValueOptions, repeated } from '../options.js';
import { coloursFor, ExitCode, print, printJson } from '../output.js';
import { addPickOption, type InputFlags, noteRefusals, readConfig } from './print-input.js';

interface Flags extends InputFlags {
  readonly format: 'text' | 'json';
  readonly beforeConfig?: readonly string[];
  readonly afterConfig?: readonly string[];
  readonly exitCode?: boolean;
  readonly failOnWarning?: boolean;
}

export function configure(command: Command): void {
  command
    .argument('<before>', 'the config that runs now; "-" is standard input')
    .argument('<after>', 'the config that is to replace it')
    .addOption(new Option('--before-config <file>', 'a file to merge over <before>; repeatable').argParser(repeated))
    .addOption(new Option('--after-config <file>', 'a file to merge over <after>; repeatable').argParser(repeated))
    .option('--exit-code', 'exit with 1 if anything changes')
    .option('--fail-on-warning', 'exit with 1 if the rollout can lose data');
  addTargetOptions(addValueOptions(addFormatOption(addPickOption(command))));
  addExamples(
    command,
    'otelcfg diff old.yaml new.yaml',
    'git show main:collector.yaml | otelcfg diff - collector.yaml --fail-on-warning',
    'otelcfg diff base.yaml base.yaml --after-config production.yaml',
  );
  command.action(async (beforePath: string, afterPath: string, flags: Flags) => {
    const { beforeConfig = [], afterConfig = [] } = flags;
    if ([beforePath, afterPath, ...beforeConfig, ...afterConfig].filter((path) => path === STDIN).length > 1) {
      throw new UserError('only one file can be standard input');
    }
    const before = await readConfig([beforePath], { ...flags, config: beforeConfig });
    const after = await readConfig([afterPath], { ...flags, config: afterConfig });
    const diff = diffConfigs(before.config, after.config);
    if (flags.format === 'json') printJson(diff);
    else print(diffText(diff, coloursFor(process.stdout)));
    await noteRefusals(after);

    const fails = (flags.exitCode && diff.changes.length > 0) || (flags.failOnWarning && diff.warnings.length > 0);
    if (fails) process.exitCode = ExitCode.findings;
  });
}
