import { existsSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { writeFileAtomically } from '../../edit/write.js';
import { UserError } from '../../errors.js';
import { Baseline } from '../../lint/baseline/baseline.js';
import { type Entry, formatBaseline, parseBaseline } from '../../lint/baseline/file.js';
import type { LintOptions } from '../../lint/lint-options.js';
import type { LintRun } from '../../lint/lint-tally.js';
import type { Finding } from '../../lint/types.js';
import { BASELINE_NAME } from '../../settings/find.js';
import { readSourceFile } from '../../source/file.js';
import { counted } from '../../text/count.js';
import { printableLine } from '../../text/escape.js';
import { readsStdin } from '../options-stdin.js';
import { note } from '../output.js';
import type { LintFlags } from './lint-run.js';

export interface OpenBaseline {
  /** The findings that are not in it. Absent where it is about to be written. */
  readonly narrow?: (findings: readonly Finding[]) => Finding[];
  /** Writes it if that was asked for, and gives the run without what it holds. */
  settle(run: LintRun): { run: LintRun; baselined?: number };
}

const MOST_STALE_SHOWN = 10;

function noteStale(stale: readonly Entry[], name: string): void {
  if (stale.length === 0) return;
  const count = stale.reduce((sum, entry) => sum + entry.count, 0);
  note(
    `note: ${printableLine(name)} holds ${counted(count, 'finding')} that no longer occur${count === 1 ? 's' : ''}; --write-baseline brings it up to date`,
  );
  for (const { file, rule, path } of stale.slice(0, MOST_STALE_SHOWN))
    note(printableLine(`  ${file}  ${path}  [${rule}]`));
  if (stale.length > MOST_STALE_SHOWN) note(`  and ${stale.length - MOST_STALE_SHOWN} more`);
}

/** What is in a file that is about to be written. `--write-baseline collector.yaml` must not cost the config. */
function entriesToReplace(path: string, name: string): Entry[] {
  if (!existsSync(path)) return [];
  try {
    const file = readSourceFile(path, name);
    return file.text.trim() === '' ? [] : parseBaseline(file);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    throw new UserError(
      `${error.message}\n--write-baseline does not replace it. To check a path, put it before the flag`,
    );
  }
}

export function openBaseline(found: string | undefined, flags: LintFlags, options: LintOptions): OpenBaseline {
  const { writeBaseline, quiet } = flags;
  const path =
    typeof writeBaseline === 'string' ? resolve(writeBaseline) : (found ?? resolve(options.root ?? '.', BASELINE_NAME));
  const name = relative('.', path) || '.';
  if (writeBaseline !== undefined && readsStdin(options))
    throw new UserError('a baseline cannot record standard input: name the file');
  const entries =
    writeBaseline === undefined ? parseBaseline(readSourceFile(path, name)) : entriesToReplace(path, name);
  const baseline = new Baseline(entries, dirname(path), { preset: options.preset, severities: options.rules });

  const without = (known: Baseline, run: LintRun) => {
    const findings = known.newAmong(run.findings);
    return { run: { ...run, findings }, baselined: run.findings.length - findings.length };
  };
  if (writeBaseline === undefined) {
    return {
      narrow: (findings) => baseline.newAmong(findings),
      settle(run) {
        if (!quiet) noteStale(baseline.staleIn(run), name);
        return without(baseline, run);
      },
    };
  }
  return {
    settle(run) {
      if (run.failures.length > 0) {
        note(`${printableLine(name)} was not written, as not every file could be checked.`);
        return { run };
      }
      const updated = baseline.updatedBy(run);
      writeFileAtomically(name, formatBaseline(updated.entries));
      if (!quiet) note(`Recorded ${counted(run.findings.length, 'finding')} in ${printableLine(name)}.`);
      return without(updated, run);
    },
  };
}
