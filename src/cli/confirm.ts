import type { FileChange } from '../edit/apply.js';
import { writeChanges } from '../edit/write.js';
import { UserError } from '../errors.js';
import type { Span } from '../source/types.js';
import { printableLine } from '../text/escape.js';
import { STDIN_NAME } from './options-stdin.js';
import { canPrompt, note } from './output.js';
import { showPatch } from './patch.js';
import { confirm } from './prompt.js';

export interface WriteOptions {
  /** The `--yes` flag: write without asking. */
  readonly yes?: boolean;
  /** From `secretSpans(config.root)`. Without them, secrets are found by their keys' names. */
  readonly secrets?: readonly Span[];
}

export type WriteOutcome = 'written' | 'declined' | 'unchanged';

/** Shows the diff, asks unless `--yes` was given, and writes. It all goes to stderr: stdout is the command's. */
export async function confirmAndWrite(changes: readonly FileChange[], options: WriteOptions): Promise<WriteOutcome> {
  if (changes.length === 0) {
    note('Nothing to change.');
    return 'unchanged';
  }
  if (changes.some(({ file }) => file.path === STDIN_NAME)) {
    throw new UserError('cannot write to a config that came from standard input: name its file');
  }
  const names = printableLine(changes.map(({ file }) => file.path).join(', '));
  showPatch(changes, process.stderr, options.secrets);
  if (!options.yes) {
    if (!canPrompt()) throw new UserError(`there is no terminal to confirm on: add --yes to write ${names}`);
    if (!(await confirm(`Write ${names}?`))) {
      note('Nothing was written.');
      return 'declined';
    }
  }
  writeChanges(changes);
  note(`Wrote ${names}.`);
  return 'written';
}
