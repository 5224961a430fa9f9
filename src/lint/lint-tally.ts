import type { SourceFile } from '../source/types.js';
import type { Failure, Finding, LintResult, Severity } from './types.js';

export interface LintRun {
  /** Sorted by file and position. */
  readonly findings: readonly Finding[];
  readonly failures: readonly Failure[];
  /** The line on which a finding starts, with secrets masked, where that was asked for. */
  readonly sourceLines: ReadonlyMap<Finding, string>;
  /** The files that held a config, or a part of one. */
  readonly checkedFiles: readonly string[];
  readonly configs: number;
  /** How many files held something else. */
  readonly skipped: number;
}

/** Gathers a run's outcome. It keeps no file and no tree, so memory grows only with the findings. */
export class Tally {
  private readonly findings = new Map<string, Finding>();
  private readonly failures = new Map<string, Failure>();
  private readonly sourceLines = new Map<Finding, string>();
  private readonly checkedFiles = new Set<string>();
  private configs = 0;
  private skipped = 0;

  constructor(failures: readonly Failure[]) {
    for (const failure of failures) this.addFailure(failure);
  }

  addFiles(files: readonly SourceFile[], configs: number): void {
    this.configs += configs;
    if (configs === 0) this.skipped += files.length;
    else for (const { path } of files) this.checkedFiles.add(path);
  }

  /** A file that is part of two configs can give the same finding twice. */
  addFinding(finding: Finding, sourceLine?: string): void {
    const key = [finding.file, finding.line, finding.column, finding.rule, finding.message].join('\0');
    if (this.findings.has(key)) return;
    this.findings.set(key, finding);
    if (sourceLine !== undefined) this.sourceLines.set(finding, sourceLine);
  }

  addFailure(failure: Failure): void {
    if (!this.failures.has(failure.message)) this.failures.set(failure.message, failure);
  }

  finish(): LintRun {
    return {
      findings: [...this.findings.values()].sort(byPosition),
      failures: [...this.failures.values()].sort((a, b) => compare(a.file, b.file)),
      sourceLines: this.sourceLines,
      checkedFiles: [...this.checkedFiles].sort(),
      configs: this.configs,
      skipped: this.skipped,
    };
  }
}

/** By code unit, so that the order is the same in every locale. */
function compare(left: string, right: string): number {
  return left < right ? -1 : left > right ? 1 : 0;
}

function byPosition(a: Finding, b: Finding): number {
  return compare(a.file, b.file) || a.line - b.line || a.column - b.column || compare(a.rule, b.rule);
}

export function resultOf({ findings, failures, checkedFiles, configs, skipped }: LintRun): LintResult {
  const count = (severity: Severity) => findings.filter((finding) => finding.severity === severity).length;
  return {
    version: 1,
    findings,
    summary: {
      files: checkedFiles.length + skipped,
      configs,
      errors: count('error'),
      warnings: count('warning'),
      infos: count('info'),
      ...(skipped > 0 && { skipped }),
    },
    ...(failures.length > 0 && { failures }),
  };
}
