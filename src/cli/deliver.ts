import type { FileChange } from '../edit/apply.js';
import { writeChanges } from '../edit/write.js';
import type { LintOptions } from '../lint/lint-options.js';
import type { ChangedFile } from '../lint/types.js';
import { encodeSource } from '../source/file.js';
import type { Span } from '../source/types.js';
import { STDIN_NAME } from './options-stdin.js';
import { maskedPatch } from './patch.js';

/** Writes the changed files. A config from standard input goes to standard output, changed or not. */
export function writeBack(changes: readonly FileChange[], { paths = [], config = [] }: LintOptions): void {
  const isPiped = ({ file }: FileChange): boolean => file.path === STDIN_NAME;
  writeChanges(changes.filter((change) => !isPiped(change)));
  const piped = [...paths, ...config].find((input) => typeof input !== 'string');
  const change = changes.find(isPiped);
  if (piped !== undefined) process.stdout.write(change ? encodeSource(change.file, change.text) : piped.content);
}

export function changedFiles(changes: readonly FileChange[], secrets: readonly Span[]): ChangedFile[] {
  return changes.map((change) => ({ file: change.file.path, patch: maskedPatch(change, secrets) }));
}
