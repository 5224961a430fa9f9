import { type Command, InvalidArgumentError, Option } from 'commander';
import { SEVERITIES, type Severity } from '../../lint/types.js';
import { BASELINE_NAME } from '../../settings/find.js';
import { addConfigOptions, addExamples, addFormatOption, addGroup } from '../options.js';
import { FORMATS, lintAndReport, type Severities } from './lint-run.js';

export function configure(command: Command): void {
  addLintOptions(command);
  addExamples(
    command,
    'otelcfg lint collector.yaml',
    'otelcfg lint deploy/ --distribution contrib --format sarif',
    'otelcfg lint collector.yaml --fix',
    'otelcfg lint --config base.yaml --config prod.yaml --env REGION=eu',
  );
  command.action(lintAndReport);
}

export function addLintOptions(command: Command): Command {
  command.argument('[paths...]', 'files to check each alone, folders to search, or - for standard input (default: .)');
  const failOn = new Option('--fail-on <severity>', 'the lowest severity that exits 1, by default error');
  addFormatOption(command, Object.keys(FORMATS))
    .addOption(failOn.choices([...SEVERITIES, 'never']))
    .option('-q, --quiet', 'print only the findings that fail the run')
    .option('--rule <id=severity>', 'set a rule to error, warning, info or off; repeatable', parseRuleFlag)
    .addOption(new Option('--preset <name>', 'turn the advice rules on').choices(['production']))
    .option('--allow-empty', 'exit 0 when no config is found');
  addGroup(command, 'Fixing:', [
    new Option('--fix', 'apply the safe fixes'),
    new Option('--fix-unsafe', 'also apply the fixes that take a guess, or change what the Collector does'),
    new Option('--diff', 'print the fixes as a patch, and write nothing').conflicts('writeBaseline'),
    new Option('--interactive', 'show each fix, safe or not, and ask'),
  ]);
  addGroup(command, 'Known findings:', [
    new Option(
      '--write-baseline [file]',
      `record the findings, so that only new ones are reported (default: ${BASELINE_NAME})`,
    ),
    new Option('--baseline <file>', 'do not report the findings in this file'),
    new Option('--no-baseline', 'report them all'),
  ]);
  return addConfigOptions(command);
}

function parseRuleFlag(value: string, earlier: Severities = {}): Severities {
  const [, id, severity] = /^([^=]+)=(error|warning|info|off)$/.exec(value) ?? [];
  if (id === undefined) throw new InvalidArgumentError('Write a rule, then =error, =warning, =info or =off.');
  return { ...earlier, [id]: severity as Severity | 'off' };
}
