import { resolve } from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import manifest from '../../../package.json' with { type: 'json' };
import type { LintOptions, Source } from '../../lint/lint-options.js';
import { assertKnownRules } from '../../lint/lint-rule-names.js';
import { resultOf } from '../../lint/lint-tally.js';
import { runLint } from '../../lint/lint.js';
import { RULES } from '../../lint/rules/index.js';
import { SEVERITIES, type Severity } from '../../lint/types.js';
import { failsRun } from '../../report/findings.js';
import { githubReport } from '../../report/github.js';
import { junitReport } from '../../report/junit.js';
import { sarifReport } from '../../report/sarif.js';
import { summaryLine, textReport } from '../../report/text.js';
import type { FailOn, Report } from '../../report/types.js';
import { BASELINE_NAME, findBaselineFile } from '../../settings/find.js';
import { printableLine } from '../../text/escape.js';
import { configPath, type Setup, setupFrom, variablesOf } from '../options-config.js';
import { readStdin, STDIN, STDIN_NAME } from '../options-stdin.js';
import { addConfigOptions, addExamples, addFormatOption, addGroup, type ConfigFlags } from '../options.js';
import { coloursFor, ExitCode, jsonText, note, printAtOnce, stdoutColours } from '../output.js';

const FORMATS = {
  text: textReport,
  json: (report: Report) => jsonText(report.result),
  sarif: (report: Report) => jsonText(sarifReport(report)),
  github: githubReport,
  junit: junitReport,
};

type Severities = Readonly<Record<string, Severity | 'off'>>;

export interface LintFlags extends ConfigFlags {
  readonly format: keyof typeof FORMATS;
  readonly failOn?: FailOn;
  readonly quiet?: boolean;
  readonly rule?: Severities;
  readonly preset?: 'production';
  readonly allowEmpty?: boolean;
  readonly fix?: boolean;
  readonly fixUnsafe?: boolean;
  readonly diff?: boolean;
  readonly interactive?: boolean;
  readonly baseline?: string | false;
  readonly writeBaseline?: string | true;
}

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

export async function lintOptionsFrom(
  paths: readonly string[],
  flags: Omit<LintFlags, 'format'>,
  setup: Setup,
): Promise<LintOptions> {
  const { settings, folder, file, target } = setup;
  assertKnownRules(settings.rules, file);
  const config = (flags.config ?? []).map(configPath);
  return {
    paths: await withStdin(paths.length + config.length === 0 ? ['.'] : paths),
    config: await withStdin(config),
    set: flags.set,
    env: setup.env,
    target,
    rules: { ...settings.rules, ...flags.rule },
    preset: flags.preset ?? settings.preset,
    ignore: settings.ignore,
    groups: settings.groups?.map((group) => ({ ...group, env: { ...variablesOf(group, folder), ...setup.flagEnv } })),
    allowEmpty: flags.allowEmpty,
    root: folder,
  };
}

async function withStdin(names: readonly string[]): Promise<(string | Source)[]> {
  const inputs = [];
  for (const name of names) inputs.push(name === STDIN ? { path: STDIN_NAME, content: await readStdin() } : name);
  return inputs;
}

/** The absolute path of the baseline to read, if there is one. */
function baselinePath({ baseline, settings: named }: LintFlags, { settings, folder }: Setup): string | undefined {
  if (baseline !== undefined) return baseline === false ? undefined : resolve(baseline);
  if (settings.baseline !== undefined)
    return settings.baseline === false ? undefined : resolve(folder, settings.baseline);
  return findBaselineFile(typeof named === 'string' ? folder : process.cwd());
}

async function lintAndReport(paths: readonly string[], flags: LintFlags): Promise<void> {
  const setup = await setupFrom(flags);
  const options = await lintOptionsFrom(paths, flags, setup);
  const path = baselinePath(flags, setup);
  const baseline =
    path !== undefined || flags.writeBaseline !== undefined
      ? (await import('./lint-baseline.js')).openBaseline(path, flags, options)
      : undefined;
  const fixed =
    flags.fix || flags.fixUnsafe || flags.diff || flags.interactive
      ? await (await import('./lint-fix.js')).fixFiles(options, flags, baseline)
      : undefined;
  const all = await runLint(options, { withSourceLines: flags.format === 'text', revise: fixed?.revise });
  const { run, baselined } = baseline?.settle(all) ?? { run: all };

  const failOn = flags.failOn ?? setup.settings.failOn ?? 'error';
  const failing = run.findings.filter((finding) => failsRun(finding, failOn));
  process.exitCode =
    run.failures.length > 0 ? ExitCode.failed : failing.length > 0 ? ExitCode.findings : ExitCode.clean;

  const found = resultOf(flags.quiet ? { ...run, findings: failing } : run);
  const summary = { ...found.summary, ...(baselined ? { baselined } : {}) };
  const result = { ...found, summary, ...(fixed && { fixes: fixed.summary }) };
  const { checkedFiles, sourceLines } = run;
  const report = { result, rules: RULES, toolVersion: manifest.version, failOn, checkedFiles, sourceLines };
  const colours = fixed?.takesStdout ? coloursFor(process.stderr) : stdoutColours();
  const body = await FORMATS[flags.format](report, colours);
  const isForPeople = flags.format === 'text' || flags.format === 'github';
  const onlyFailed = run.configs === 0 && run.failures.length > 0;
  const text = isForPeople && !flags.quiet && !onlyFailed ? `${body}${summaryLine(summary)}\n` : body;
  if (fixed?.takesStdout) process.stderr.write(text);
  else printAtOnce(text);
  fixed?.tell();
  for (const { message } of run.failures) note(`error: ${printableLine(message)}`);
}
