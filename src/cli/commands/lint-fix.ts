import type { FileChange } from '../../edit/apply.js';
import { UserError } from '../../errors.js';
import type { Diagnostic } from '../../lint/diagnostic.js';
import { briefOf, fixFindings } from '../../lint/fixing/index.js';
import type { LintOptions } from '../../lint/lint-options.js';
import type { Fixed, FixSummary } from '../../lint/types.js';
import { placeOf } from '../../report/findings.js';
import type { SourceFile, Span } from '../../source/types.js';
import { counted } from '../../text/count.js';
import { printableLine } from '../../text/escape.js';
import { changedFiles, writeBack } from '../deliver.js';
import { readsStdin } from '../options-stdin.js';
import { canPrompt, note } from '../output.js';
import { printPatch, showPatch } from '../patch.js';
import { select } from '../prompt.js';
import type { OpenBaseline } from './lint-baseline.js';
import type { LintFlags } from './lint-run.js';

export interface FixedRun {
  readonly revise: (file: SourceFile) => SourceFile;
  readonly summary: FixSummary;
  /** A patch or a config is on standard output, so the report goes to standard error. */
  readonly takesStdout: boolean;
  /** Says what was fixed and what was left. */
  tell(): void;
}

const ANSWERS = [
  { value: 'yes', name: 'Apply it' },
  { value: 'no', name: 'Skip it' },
  { value: 'safe', name: 'Apply it and the other safe fixes, and skip the rest' },
  { value: 'stop', name: 'Skip it and the rest' },
] as const;

function asker(): (offer: Diagnostic, changes: readonly FileChange[], secrets: readonly Span[]) => Promise<boolean> {
  let answer: (typeof ANSWERS)[number]['value'] | undefined;
  return async ({ finding, fix }, changes, secrets) => {
    if (answer === 'stop' || answer === 'safe') return answer === 'safe' && fix?.safe === true;
    note(`\n${printableLine(`${placeOf(finding)}  ${finding.message}  [${finding.rule}]`)}`);
    if (finding.detail !== undefined) note(`  ${printableLine(finding.detail)}`);
    showPatch(changes, process.stderr, secrets);
    const question = fix?.safe
      ? 'This fix is safe.'
      : 'This fix is unsafe: it takes a guess, or changes what the Collector does.';
    answer = await select(question, ANSWERS, fix?.safe ? 'yes' : 'no');
    return answer === 'yes' || answer === 'safe';
  };
}

function tell({ applied, left, files, written }: FixSummary): void {
  const line = (place: string, { message, rule }: Fixed): string =>
    `  ${printableLine(`${place}  ${message}  [${rule}]`)}`;
  if (applied.length === 0) note(left.length === 0 ? 'Nothing to fix.' : 'Nothing was fixed.');
  else
    note(
      `${written ? 'Fixed' : 'The patch fixes'} ${counted(applied.length, 'finding')} in ${counted(files.length, 'file')}:`,
    );
  for (const fixed of applied) note(line(fixed.file, fixed));
  if (left.length > 0) note('Not fixed:');
  for (const each of left)
    note(`${line(`${each.file}:${each.line}:${each.column}`, each)}\n    ${printableLine(each.reason)}`);
}

/** Works out the fixes, and writes or prints them. */
export async function fixFiles(options: LintOptions, flags: LintFlags, baseline?: OpenBaseline): Promise<FixedRun> {
  const { diff = false, interactive, format } = flags;
  if (diff && format !== 'text' && format !== 'json')
    throw new UserError(`--diff goes with --format text or json, not ${format}`);
  if (interactive && (readsStdin(options) || !canPrompt())) {
    throw new UserError(
      '--interactive needs a terminal to ask on: use --diff to see the fixes, and --fix to apply them',
    );
  }
  const ask = interactive ? asker() : undefined;
  const unsafe = flags.fixUnsafe || interactive;
  const { changes, applied, left, secrets, revise } = await fixFindings(options, {
    unsafe,
    ask,
    narrow: baseline?.narrow,
  });

  if (!diff) writeBack(changes, options);
  else if (format === 'text') printPatch(changes, secrets);
  const summary: FixSummary = {
    applied: applied.map(({ finding }) => briefOf(finding)),
    left: left.map(({ offer: { finding }, reason = 'its fix does not mend it' }) => ({
      ...briefOf(finding),
      line: finding.line,
      column: finding.column,
      reason,
    })),
    files: changedFiles(changes, secrets),
    written: !diff,
  };
  return {
    revise,
    summary,
    takesStdout: diff ? format === 'text' : readsStdin(options),
    tell: () => (flags.quiet || format === 'json' ? undefined : tell(summary)),
  };
}
