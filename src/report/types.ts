import type { Finding, LintResult, RuleInfo, Severity } from '../lint/types.js';

/** The lowest severity that fails a run. */
export type FailOn = Severity | 'never';

/** All that a format may need to know of a run. */
export interface Report {
  readonly result: LintResult;
  readonly rules: readonly RuleInfo[];
  readonly toolVersion: string;
  readonly failOn: FailOn;
  /** The files that held a config, or a part of one. */
  readonly checkedFiles: readonly string[];
  /** The line on which each finding starts, with secrets masked. */
  readonly sourceLines: ReadonlyMap<Finding, string>;
}
