import { Command, CommanderError } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { printable } from '../text/escape.js';
import { ExitCode } from './output.js';

/** Each is a file of commands/, loaded only when it is named. */
const COMMANDS: Readonly<Record<string, string>> = {
  lint: 'check configs: will they load, start, and keep their data?',
  rules: 'list the rules',
  migrate: 'upgrade a config to a newer Collector release',
  size: 'size tail sampling, its Redis and its Collectors',
  discover: 'find the services on this host, test them, and print their config',
  init: 'write a new config from a blueprint',
  add: 'add a component to a config and wire it in',
  render: 'expand integration templates into plain components',
  explain: 'describe a component, a setting or a rule',
  graph: 'draw the pipelines',
  print: 'print the merged config, with secrets masked',
  diff: 'show what changes in effect between two configs',
  schema: 'print a JSON Schema for editors',
  rbac: 'print the least ClusterRole that a config needs',
  simulate: "replay recorded traces through a config's samplers",
  tune: 'learn which sampling policies to turn on',
};

interface CommandModule {
  /** Adds the command's arguments, options, example and action. */
  configure(command: Command): void;
}

export async function runProgram(args: readonly string[]): Promise<void> {
  const program = new Command('otelcfg')
    .description('Check, fix, size and write OpenTelemetry Collector configs.')
    .version(manifest.version)
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({ outputError: (text, write) => write(printable(text)) })
    .addHelpText('after', '\nExample:\n  otelcfg lint collector.yaml');

  const named = args[0] === 'help' ? args[1] : args[0];
  for (const [name, summary] of Object.entries(COMMANDS)) {
    const command = program.command(name).description(summary);
    if (name === named) ((await import(`./commands/${name}.ts`)) as CommandModule).configure(command);
  }
  try {
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    process.exitCode = error.exitCode === 0 ? ExitCode.clean : ExitCode.failed;
  }
}
