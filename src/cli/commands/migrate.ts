import { type Command, Option } from 'commander';
import { formatRelease, OLDEST_TARGET } from '../../catalog/release.js';
import { migrate } from '../../migrate/index.js';
import type { MigrateResult } from '../../migrate/types.js';
import { counted } from '../../text/count.js';
import { printableLine } from '../../text/escape.js';
import { changedFiles, writeBack } from '../deliver.js';
import { setupFrom } from '../options-config.js';
import { readsStdin } from '../options-stdin.js';
import { addConfigOptions, addExamples, addFormatOption, type ConfigFlags } from '../options.js';
import { ExitCode, jsonText, note, print } from '../output.js';
import { printPatch } from '../patch.js';
import { lintOptionsFrom } from './lint-run.js';

interface MigrateFlags extends ConfigFlags {
  readonly format: 'text' | 'json';
  readonly to?: string;
  readonly from?: string;
  readonly write?: boolean;
}

export function configure(command: Command): void {
  command
    .argument('[paths...]', 'files to upgrade each alone, folders to search, or - for standard input (default: .)')
    .addOption(
      new Option('--to <release>', 'the release to upgrade to (default: the newest known)').conflicts(
        'collectorVersion',
      ),
    )
    .option('--from <release>', 'the release that the files are written for (default: any older one)')
    .option('--write', 'change the files, in place of printing a patch');
  addConfigOptions(addFormatOption(command));
  addExamples(
    command,
    'otelcfg migrate --to v0.165.0 collector.yaml',
    'otelcfg migrate --from v0.100.0 --write --config base.yaml --config prod.yaml',
  );
  command.action(run);
}

function section(heading: string, items: readonly (readonly (string | undefined)[])[]): string[] {
  const lines = items.flatMap(([first, ...rest]) => [
    `  ${first}`,
    ...rest.flatMap((line) => (line ? `    ${line}` : [])),
  ]);
  return items.length === 0 ? [] : [heading, ...lines.map(printableLine)];
}

function account({ from, to, applied, left, defaults, notes, files }: MigrateResult, isWritten: boolean): string[] {
  const done = `${counted(applied.length, 'change')} in ${counted(files.length, 'file')} for ${to}`;
  return [
    ...(applied.length === 0 ? [`Nothing to change for ${to}.`] : []),
    ...section(
      isWritten ? `Made ${done}:` : `The patch makes ${done}; --write applies it:`,
      applied.map(({ file, message, caveat }) => [`${file}  ${message}`, caveat && `check: ${caveat}`]),
    ),
    ...section(
      'Left to do:',
      left.map(({ file, line, column, message, reason, hint }) => [
        `${file}:${line}:${column}  ${message}`,
        reason && `not changed: ${reason}`,
        hint && `hint: ${hint}`,
      ]),
    ),
    ...section(
      `Defaults that changed between ${from ?? formatRelease(OLDEST_TARGET)} and ${to}${from ? '' : ' (--from sets the start)'}:`,
      defaults.map(({ file, path, release, message }) => [`${file}  ${path}`, `${release}: ${message}`]),
    ),
    ...section(
      'Notes:',
      notes.map(({ file, path, message }) => [`${file}  ${path}`, message]),
    ),
  ];
}

async function run(paths: readonly string[], flags: MigrateFlags): Promise<void> {
  const { write = false, format } = flags;
  const options = await lintOptionsFrom(paths, flags, await setupFrom(flags));
  const { changes, secrets, failures, isRefused, ...found } = await migrate(options, {
    from: flags.from,
    to: flags.to ?? flags.collectorVersion,
  });
  const result: MigrateResult = {
    version: 1,
    ...found,
    files: changedFiles(changes, secrets),
    written: write,
    ...(failures.length > 0 && { failures }),
  };
  if (write) writeBack(changes, options);
  else if (format === 'text') printPatch(changes, secrets);

  process.exitCode = failures.length > 0 ? ExitCode.failed : isRefused ? ExitCode.findings : ExitCode.clean;
  if (format === 'json') (write && readsStdin(options) ? note : print)(jsonText(result).trimEnd());
  else if (failures.length === 0 || changes.length + result.left.length > 0) note(account(result, write).join('\n'));
  for (const { message } of failures) note(`error: ${printableLine(message)}`);
}
