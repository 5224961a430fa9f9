import { maskedLine } from '../config/masking.js';
import { positionAt } from '../source/file.js';
import type { SourceFile } from '../source/types.js';
import { type CheckOptions, isRuleOn, ruleById } from './check-config.js';
import { diagnosticAt } from './diagnostic.js';
import { hintForUnknownRule } from './lint-rule-names.js';
import { unusedSuppression } from './rules/suppression/unused-suppression.js';
import { type BrokenComment, readSuppressionComments } from './suppression-comments.js';
import type { Finding } from './types.js';

/** What is reported for a comment if the run ends and it has silenced nothing. */
export interface Complaint {
  readonly finding: Finding;
  readonly sourceLine: string;
}

interface FileComments {
  /** By `keyOf`. */
  readonly silencers: Map<string, { isUsed: boolean; complaints: Complaint[] }>;
  readonly broken: Complaint[];
  /** False while no rule has run on the file, as after a syntax error. */
  wasChecked: boolean;
}

const keyOf = (rule: string, line?: number): string => `${rule} ${line ?? 'file'}`;

/** The suppression comments of a whole run: a file in two groups may need a comment in only one of them. */
export class Suppressions {
  private readonly byFile = new Map<string, FileComments>();

  constructor(private readonly options: CheckOptions) {}

  /** Takes in a file's comments, before its findings are put to `silences`. */
  read(file: SourceFile, { wasChecked }: { wasChecked: boolean }): void {
    const comments = this.byFile.get(file.path) ?? this.commentsOf(file);
    comments.wasChecked ||= wasChecked;
    this.byFile.set(file.path, comments);
  }

  silences({ file, rule, line }: Finding): boolean {
    const silencers = this.byFile.get(file)?.silencers;
    const silencer = silencers?.get(keyOf(rule, line)) ?? silencers?.get(keyOf(rule));
    if (silencer) silencer.isUsed = true;
    return silencer !== undefined;
  }

  complaints(): Complaint[] {
    if (!isRuleOn(unusedSuppression, this.options)) return [];
    const all = [...this.byFile.values()].flatMap(({ silencers, broken, wasChecked }) => [
      ...broken,
      ...[...silencers.values()].flatMap(({ isUsed, complaints }) => (isUsed || !wasChecked ? [] : complaints)),
    ]);
    return all.filter(({ finding }) => !this.silences(finding));
  }

  private commentsOf(file: SourceFile): FileComments {
    const { suppressions, broken } = readSuppressionComments(file);
    const silencers: FileComments['silencers'] = new Map();
    for (const suppression of suppressions) {
      const rule = ruleById(suppression.rule);
      if (rule === undefined) {
        const hint = hintForUnknownRule(suppression.rule);
        broken.push({ ...suppression, message: `there is no rule "${suppression.rule}"`, hint });
        continue;
      }
      const line = suppression.target === undefined ? undefined : positionAt(file, suppression.target).line;
      const silencer = silencers.get(keyOf(rule.id, line)) ?? { isUsed: false, complaints: [] };
      silencers.set(keyOf(rule.id, line), silencer);
      if (rule === unusedSuppression || !isRuleOn(rule, this.options)) continue;

      const message = `there is no ${rule.id} finding ${line === undefined ? 'in this file' : 'on the next line'} to silence`;
      silencer.complaints.push(this.complaint(file, { ...suppression, message, hint: 'remove it from the comment' }));
    }
    return { silencers, broken: broken.map((comment) => this.complaint(file, comment)), wasChecked: false };
  }

  private complaint(file: SourceFile, { start, end, message, hint }: BrokenComment): Complaint {
    const chosen = this.options.severities?.[unusedSuppression.id];
    const severity = chosen === 'off' ? undefined : chosen;
    const { finding } = diagnosticAt({ file, start, end }, [], unusedSuppression, { message, hint, severity });
    // Only the comment is shown, as what stands before it may be a secret.
    const line = maskedLine(file, finding.line, []);
    const commentStart = line.lastIndexOf('#', finding.column - 1);
    const shownFrom = commentStart < 0 ? finding.column - 1 : commentStart;
    return { finding, sourceLine: ' '.repeat(shownFrom) + line.slice(shownFrom) };
  }
}
