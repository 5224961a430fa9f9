import { lstatSync } from 'node:fs';
import { writeChanges, writeFileAtomically } from '../../../edit/write.js';
import { causeOf, UserError } from '../../../errors.js';
import { sourceFromText } from '../../../source/file.js';

export interface NewFile {
  readonly path: string;
  readonly text: string;
}

/** Also true for a link that leads nowhere. */
export function exists(path: string): boolean {
  try {
    return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
  } catch (error) {
    throw new UserError(`cannot write ${path}: ${causeOf(error)}`);
  }
}

export function assertAbsent(path: string): void {
  if (exists(path)) throw new UserError(`${path} exists already: add --force to replace it, or name another --output`);
}

/** Without `force`, none is written unless all are new. */
export function writeNewFiles(files: readonly NewFile[], { force }: { force?: boolean }): void {
  if (force) return files.forEach(({ path, text }) => writeFileAtomically(path, text));
  for (const { path } of files) assertAbsent(path);
  writeChanges(files.map(({ path, text }) => ({ file: sourceFromText('', path), text, isNew: true })));
}
