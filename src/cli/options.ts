import { type Command, InvalidArgumentError, Option } from 'commander';

/** What `addTargetOptions` adds: which Collector a config is meant for. */
export interface TargetFlags {
  readonly distribution?: string;
  readonly collectorVersion?: string;
  readonly builderConfig?: string;
  readonly components?: string;
  readonly featureGates?: readonly string[];
  /** The settings file, or false for none. */
  readonly settings?: string | false;
}

/** What `addValueOptions` adds. */
export interface ValueFlags {
  readonly set?: readonly string[];
  readonly env?: readonly string[];
  readonly envFile?: readonly string[];
}

/** What `addConfigOptions` adds. */
export interface ConfigFlags extends TargetFlags, ValueFlags {
  readonly config?: readonly string[];
}

/** The parser of a flag that may be given several times. */
export function repeated(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

/** The parser of a flag that takes a list with commas, and may be given several times. */
export function commaSeparated(value: string, earlier: readonly string[] = []): string[] {
  const items = value.split(',').map((item) => item.trim());
  if (items.includes('')) throw new InvalidArgumentError('It has an empty item.');
  return [...earlier, ...items];
}

/** Adds `--format`. The first format is the default. */
export function addFormatOption(command: Command, formats: readonly string[] = ['text', 'json']): Command {
  return command.addOption(
    new Option('--format <format>', 'how to print the result').choices(formats).default(formats[0]),
  );
}

/** Ends `--help` with these command lines. */
export function addExamples(command: Command, ...lines: string[]): Command {
  const heading = lines.length === 1 ? 'Example:' : 'Examples:';
  return command.addHelpText('after', ['', heading, ...lines.map((line) => `  ${line}`)].join('\n'));
}

export function addTargetOptions(command: Command): Command {
  return addGroup(command, 'Which Collector:', [
    new Option('--distribution <name>', 'its distribution, such as core, contrib or k8s (default: any)'),
    new Option('--collector-version <release>', 'its release, such as v0.139.0 (default: the newest known)'),
    new Option('--builder-config <file>', 'the OCB manifest that it is built from'),
    new Option('--components <file>', 'a file with what its "components" command prints'),
    new Option('--feature-gates <gates>', 'gates to turn on or off, such as +one,-other').argParser(commaSeparated),
  ])
    .option('--settings <file>', 'the settings file (default: the nearest one)')
    .option('--no-settings', 'read no settings file');
}

const READING = 'Reading a config:';

/** Adds `--set`, `--env` and `--env-file`. */
export function addValueOptions(command: Command): Command {
  return addGroup(command, READING, [
    new Option('--set <key=value>', 'override a setting, as the Collector does; repeatable').argParser(repeated),
    new Option('--env <NAME=value>', 'give ${env:NAME} a value; repeatable').argParser(repeated),
    new Option('--env-file <file>', 'read such values from a file; repeatable').argParser(repeated),
  ]);
}

/** Adds `--config`, and all that `addValueOptions` and `addTargetOptions` add. */
export function addConfigOptions(command: Command): Command {
  addGroup(command, READING, [
    new Option('--config <file>', 'a file to merge, as the Collector does; repeatable').argParser(repeated),
  ]);
  return addTargetOptions(addValueOptions(command));
}

export function addGroup(command: Command, heading: string, options: readonly Option[]): Command {
  for (const option of options) command.addOption(option.helpGroup(heading));
  return command;
}
