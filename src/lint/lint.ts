import { resolve } from 'node:path';
import { loadCatalog } from '../catalog/index.js';
import type { Target } from '../catalog/types.js';
import { loadConfig, type LoadedConfig } from '../config/load.js';
import { UserError } from '../errors.js';
import type { SourceFile } from '../source/types.js';
import { checkConfig, type CheckOptions } from './check-config.js';
import type { Diagnostic } from './diagnostic.js';
import { configsInFile, whyNoConfig } from './lint-configs-in-file.js';
import { HeldFiles } from './lint-held-files.js';
import type { LintOptions } from './lint-options.js';
import { type Job, nameOf, planJobs, readInput } from './lint-plan.js';
import { assertKnownRules } from './lint-rule-names.js';
import { type LintRun, resultOf, Tally } from './lint-tally.js';
import { mayBeOutdated } from './migrations/refusals.js';
import { Suppressions } from './suppression.js';
import type { LintResult } from './types.js';

/** Some files could not be read. `result` has the findings of the others, and lists these as `failures`. */
export class IncompleteLintError extends UserError {
  constructor(readonly result: LintResult) {
    super((result.failures ?? []).map(({ message }) => message).join('\n'));
  }
}

/**
 * Checks Collector configs, as `otelcfg lint` does, but reads no settings file.
 * Rejects with a `UserError` where the command would exit 2.
 */
export async function lint(options: LintOptions): Promise<LintResult> {
  const result = resultOf(await runLint(options));
  if (result.failures) throw new IncompleteLintError(result);
  return result;
}

/** One config's outcome, with what stays inside otelcfg. */
export interface Checked {
  /** The jobs to run again after a change to it: its own, or all that were held. */
  readonly jobs: readonly Job[];
  readonly loaded: LoadedConfig;
  readonly diagnostics: readonly Diagnostic[];
  /** Those that no comment silences. */
  readonly reported: readonly Diagnostic[];
}

export interface RunOptions {
  readonly withSourceLines?: boolean;
  /** Run these, in place of those that the options lead to. */
  readonly jobs?: readonly Job[];
  /** Gives the version of a file to check, where it has changes that are not yet written. */
  readonly revise?: (file: SourceFile) => SourceFile;
  readonly onChecked?: (checked: Checked) => void | Promise<void>;
}

/** `lint`, with what reports need besides the result. A file that cannot be read is a failure in it, not an error. */
export async function runLint(options: LintOptions, runOptions: RunOptions = {}): Promise<LintRun> {
  const { withSourceLines, revise, onChecked } = runOptions;
  assertKnownRules(options.rules);
  const cwd = resolve(options.cwd ?? '.');
  const catalog = await loadCatalog(targetIn(cwd, options));
  const checkOptions: CheckOptions = { preset: options.preset, severities: options.rules, cwd };
  const suppressions = new Suppressions(checkOptions);
  const { jobs, failures } = runOptions.jobs ? { jobs: runOptions.jobs, failures: [] } : planJobs(options, cwd);
  const tally = new Tally(failures);

  async function check(loaded: LoadedConfig, from: readonly Job[]): Promise<void> {
    const checked = await checkConfig(loaded, checkOptions);
    let { diagnostics } = checked;
    if (loaded.config !== undefined && diagnostics.some(mayBeOutdated)) {
      diagnostics = await (await import('./migrations/index.js')).withMigrations(diagnostics, loaded.config);
    }
    for (const file of loaded.files) suppressions.read(file, { wasChecked: loaded.config !== undefined });
    // A config may use only some of a template's pipelines, so no comment in it counts as unused.
    for (const file of checked.templateFiles) suppressions.read(file, { wasChecked: false });
    const reported = diagnostics.filter(({ finding }) => !suppressions.silences(finding));
    for (const { finding, span } of reported) {
      tally.addFinding(finding, withSourceLines ? checked.maskedLine(span.file, finding.line) : undefined);
    }
    await onChecked?.({ jobs: from, loaded, diagnostics, reported });
  }

  let skippedFile: SourceFile | undefined;
  async function checkAll(
    files: readonly SourceFile[],
    configs: readonly LoadedConfig[],
    from: readonly Job[],
  ): Promise<void> {
    for (const loaded of configs) await check(loaded, from);
    tally.addFiles(files, configs.length);
    if (configs.length === 0) [skippedFile] = files;
  }

  const held = new HeldFiles(targetIn(cwd, options));
  const heldJobs: Job[] = [];
  for (const job of jobs) {
    let reading = '';
    try {
      const files = job.inputs.map((input) => {
        reading = nameOf(input);
        const file = readInput(input);
        return revise?.(file) ?? file;
      });
      const context = { catalog, cwd, set: job.set, env: job.env, revise };
      if (job.isMerged) await checkAll(files, [loadConfig({ ...context, files, mustBeWhole: true })], [job]);
      else if (files.some((file) => held.keeps(file, context))) heldJobs.push(job);
      else
        await checkAll(
          files,
          files.flatMap((file) => configsInFile(file, context)),
          [job],
        );
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      tally.addFailure({ file: reading, message: error.message });
    }
  }
  for (const { file, configs } of await held.release()) {
    try {
      await checkAll([file], configs(), heldJobs);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      tally.addFailure({ file: file.path, message: error.message });
    }
  }
  for (const { finding, sourceLine } of suppressions.complaints()) tally.addFinding(finding, sourceLine);

  const run = tally.finish();
  if (run.configs === 0 && run.failures.length === 0 && !options.allowEmpty) {
    throw new UserError(noConfigMessage(run, skippedFile));
  }
  return run;
}

function targetIn(cwd: string, { target = {}, cwd: given }: LintOptions): Target {
  // Without a folder of its own, a path stays as it was written, for messages.
  if (given === undefined) return target;
  const absolute = (path?: string) => path && resolve(cwd, path);
  return { ...target, builderConfig: absolute(target.builderConfig), componentsFile: absolute(target.componentsFile) };
}

function noConfigMessage({ skipped }: LintRun, skippedFile?: SourceFile): string {
  if (skippedFile === undefined) return 'no Collector config found: there is no YAML or JSON file that is not ignored';
  if (skipped > 1) return `no Collector config found in ${skipped} files`;
  return `no Collector config found in ${skippedFile.path}: ${whyNoConfig(skippedFile)}`;
}
