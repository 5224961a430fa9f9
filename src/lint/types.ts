export const CATEGORIES = [
  'invalid',
  'unverified',
  'startup',
  'data-loss',
  'security',
  'deprecated',
  'advice',
] as const;
export type Category = (typeof CATEGORIES)[number];

export const SEVERITIES = ['error', 'warning', 'info'] as const;
export type Severity = (typeof SEVERITIES)[number];

/** One mistake, at its place in the user's file. Lines and columns count from 1, and `endColumn` is past the end. */
export interface Finding {
  readonly rule: string;
  readonly category: Category;
  readonly severity: Severity;
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  /** The setting, as the Collector names it: `processors::batch::timeout`. */
  readonly path: string;
  readonly message: string;
  /** The reasoning, where the message alone does not show it. */
  readonly detail?: string;
  readonly hint?: string;
  readonly fixable: boolean;
}

export interface Summary {
  readonly files: number;
  readonly configs: number;
  readonly errors: number;
  readonly warnings: number;
  readonly infos: number;
  /** How many of `files` hold no Collector config. Absent where all do. */
  readonly skipped?: number;
  /** How many findings the baseline keeps out of the report. Absent where it keeps none out. */
  readonly baselined?: number;
}

/** A file or folder that could not be checked. */
export interface Failure {
  readonly file: string;
  readonly message: string;
}

/** A finding that was fixed. It has no line, as each fix moves the lines below it. */
export type Fixed = Pick<Finding, 'rule' | 'file' | 'path' | 'message'>;

/** A finding whose fix was not applied. */
export interface NotFixed extends Fixed, Pick<Finding, 'line' | 'column'> {
  readonly reason: string;
}

export interface ChangedFile {
  readonly file: string;
  /** A unified diff, with secrets masked. */
  readonly patch: string;
}

export interface FixSummary {
  readonly applied: readonly Fixed[];
  readonly left: readonly NotFixed[];
  readonly files: readonly ChangedFile[];
  readonly written: boolean;
}

/** What `otelcfg lint --format json` prints. */
export interface LintResult {
  readonly version: 1;
  readonly findings: readonly Finding[];
  readonly summary: Summary;
  /** Absent where there are none. */
  readonly failures?: readonly Failure[];
  /** Only where fixes were asked for. `findings` is then what remains. */
  readonly fixes?: FixSummary;
}

/** What a report or a list of rules says about a rule. */
export interface RuleInfo {
  readonly id: string;
  readonly category: Category;
  /** The usual severity. A finding may have another. */
  readonly severity: Severity;
  readonly summary: string;
}
