import { existsSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import { type CheckOptions, isRuleOn, ruleById } from '../check-config.js';
import { withoutIndexes } from '../fixing/added-errors.js';
import type { LintRun } from '../lint-tally.js';
import type { Finding } from '../types.js';
import { type Entry, keyOf } from './file.js';

type Run = Pick<LintRun, 'findings' | 'checkedFiles'>;

function summed(entries: readonly Entry[]): Map<string, Entry> {
  const sums = new Map<string, Entry>();
  for (const entry of entries)
    sums.set(keyOf(entry), { ...entry, count: entry.count + (sums.get(keyOf(entry))?.count ?? 0) });
  return sums;
}

/** The findings that a repository has accepted for now. */
export class Baseline {
  private readonly known: ReadonlyMap<string, Entry>;

  /** `folder` is where the baseline is, and `cwd` what the findings' files are relative to. */
  constructor(
    readonly entries: readonly Entry[],
    private readonly folder: string,
    private readonly rules: CheckOptions = {},
    private readonly cwd = '.',
  ) {
    this.known = summed(entries);
  }

  /** The findings beyond those that it holds. Of several at one path, the last count as the new ones. */
  newAmong(findings: readonly Finding[]): Finding[] {
    const met = new Map<string, number>();
    return findings.filter((finding) => {
      const key = keyOf(this.entryOf(finding));
      const count = (met.get(key) ?? 0) + 1;
      met.set(key, count);
      return count > (this.known.get(key)?.count ?? 0);
    });
  }

  /** What it holds and the run shows to be gone, with the count of that. */
  staleIn(run: Run): Entry[] {
    const found = summed(run.findings.map((finding) => this.entryOf(finding)));
    return [...this.known.values()]
      .filter(this.coverageOf(run))
      .map((entry) => ({ ...entry, count: entry.count - (found.get(keyOf(entry))?.count ?? 0) }))
      .filter(({ count }) => count > 0);
  }

  /** The run's findings, and the entries about which it says nothing. */
  updatedBy(run: Run): Baseline {
    const isCovered = this.coverageOf(run);
    const kept = [...this.known].filter(([, entry]) => !isCovered(entry));
    const entries = new Map([...kept, ...summed(run.findings.map((finding) => this.entryOf(finding)))]);
    return new Baseline([...entries.values()], this.folder, this.rules, this.cwd);
  }

  /** A run says nothing about a file that it did not check, unless that is gone, or about a rule that is off. */
  private coverageOf({ checkedFiles, findings }: Run): (entry: Entry) => boolean {
    const checked = new Set([...checkedFiles, ...findings.map(({ file }) => file)].map((file) => this.nameOf(file)));
    return (entry) => {
      const rule = ruleById(entry.rule);
      if (checked.has(entry.file)) return rule !== undefined && isRuleOn(rule, this.rules);
      return !existsSync(resolve(this.folder, entry.file));
    };
  }

  private nameOf(file: string): string {
    return relative(this.folder, resolve(this.cwd, file)).split(sep).join('/');
  }

  private entryOf({ file, rule, path }: Finding): Entry {
    return { file: this.nameOf(file), rule, path: withoutIndexes(path), count: 1 };
  }
}
