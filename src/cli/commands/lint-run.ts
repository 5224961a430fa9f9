import { resolve } from 'node:path';
import manifest from '../../../package.json' with { type: 'json' };
import type { LintOptions, Source } from '../../lint/lint-options.js';
import { assertKnownRules } from '../../lint/lint-rule-names.js';
import { resultOf } from '../../lint/lint-tally.js';
import { runLint } from '../../lint/lint.js';
import { RULES } from '../../lint/rules/index.js';
import type { Severity } from '../../lint/types.js';
import { failsRun } from '../../report/findings.js';
import { githubReport } from '../../report/github.js';
import { junitReport } from '../../report/junit.js';
import { sarifReport } from '../../report/sarif.js';
import { NO_COLOURS, summaryLine, textReport } from '../../report/text.js';
import type { FailOn, Report } from '../../report/types.js';
import { findBaselineFile } from '../../settings/find.js';
import { printableLine } from '../../text/escape.js';
import { configPath, type Setup, setupFrom, variablesOf } from '../options-config.js';
import { readStdin, STDIN, STDIN_NAME } from '../options-stdin.js';
import type { ConfigFlags } from '../options.js';
import { coloursFor, ExitCode, jsonText, note, printAtOnce, stdoutColours } from '../output.js';

export const FORMATS = {
  text: textReport,
  json: (report: Report): string => jsonText(report.result),
  sarif: (report: Report): string => jsonText(sarifReport(report)),
  github: githubReport,
  junit: junitReport,
};

export type Severities = Readonly<Record<string, Severity | 'off'>>;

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

/**
 * Reads the command lines of hooks and workflows: paths, `--allow-empty` and `--format`. Loading commander for those
 * would be a tenth of the run. Undefined for any other, which is left to it.
 */
export function plainArguments(args: readonly string[]): { paths: string[]; flags: LintFlags } | undefined {
  const paths: string[] = [];
  let flags: LintFlags = { format: 'text' };
  for (let index = 0; index < args.length; index++) {
    const [argument = '', next = ''] = [args[index], args[index + 1]];
    if (!argument.startsWith('-')) paths.push(argument);
    else if (argument === '--allow-empty') flags = { ...flags, allowEmpty: true };
    else if (argument === '--format' && Object.hasOwn(FORMATS, next)) {
      flags = { ...flags, format: next as LintFlags['format'] };
      index++;
    } else return undefined;
  }
  return { paths, flags };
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

export async function lintAndReport(paths: readonly string[], flags: LintFlags): Promise<void> {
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
  const colours = fixed?.takesStdout ? coloursFor(process.stderr) : (stdoutColours() ?? NO_COLOURS);
  const body = await FORMATS[flags.format](report, colours);
  const isForPeople = flags.format === 'text' || flags.format === 'github';
  const onlyFailed = run.configs === 0 && run.failures.length > 0;
  const text = isForPeople && !flags.quiet && !onlyFailed ? `${body}${summaryLine(summary)}\n` : body;
  if (fixed?.takesStdout) process.stderr.write(text);
  else printAtOnce(text);
  fixed?.tell();
  for (const { message } of run.failures) note(`error: ${printableLine(message)}`);
}
