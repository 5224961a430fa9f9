import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { causeOf, errorCode, UserError } from '../errors.js';
import { encodeSource, readSourceFile } from '../source/file.js';
import type { FileChange } from './apply.js';

interface Staged {
  readonly path: string;
  readonly temporary: string;
  readonly target: string;
}

/** The file that a path leads to, also through a link whose target does not exist yet. */
function followLinks(path: string): string {
  try {
    return fs.realpathSync(path);
  } catch (error) {
    if (errorCode(error) !== 'ENOENT') throw error;
    const isLink = fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
    return isLink ? followLinks(resolve(fs.realpathSync(dirname(path)), fs.readlinkSync(path))) : resolve(path);
  }
}

function keepOwner(descriptor: number, { uid, gid }: fs.Stats): void {
  // Only root may give a file away, but anyone may choose among their own groups.
  for (const owner of [uid, -1]) {
    try {
      return fs.fchownSync(descriptor, owner, gid);
    } catch (error) {
      if (!['EPERM', 'EINVAL', 'ENOTSUP'].includes(errorCode(error) ?? '')) throw error;
    }
  }
}

function attempt<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof UserError) throw error;
    throw new UserError(`cannot write ${path}: ${causeOf(error)}`, { cause: error });
  }
}

/** Writes the content beside the file, complete and with the file's mode and owner, ready to take its place. */
function stage(path: string, content: string | Uint8Array, newMode: number): Staged {
  const target = followLinks(path);
  const old = fs.statSync(target, { throwIfNoEntry: false });
  if (old && !old.isFile()) throw new Error(old.isDirectory() ? 'it is a folder' : 'it is not a regular file');
  if (old) fs.accessSync(target, fs.constants.W_OK);
  else fs.mkdirSync(dirname(target), { recursive: true });

  const temporary = join(dirname(target), `.${basename(target).slice(0, 50)}.${randomBytes(6).toString('hex')}.tmp`);
  const descriptor = fs.openSync(temporary, 'wx', old ? 0o600 : newMode);
  try {
    fs.writeFileSync(descriptor, content);
    if (old) {
      keepOwner(descriptor, old);
      fs.fchmodSync(descriptor, old.mode & 0o7777);
    }
    fs.fsyncSync(descriptor);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  } finally {
    fs.closeSync(descriptor);
  }
  return { path, temporary, target };
}

function commit(staged: readonly Staged[], prepare: () => void = () => undefined): void {
  try {
    prepare();
    for (const { path, temporary, target } of staged) attempt(path, () => fs.renameSync(temporary, target));
  } finally {
    for (const { temporary } of staged) fs.rmSync(temporary, { force: true });
  }
}

function assertAsRead({ file, isNew }: FileChange): void {
  const refuse = (reason: string): never => {
    throw new UserError(`cannot write ${file.path}: ${reason}`);
  };
  if (file.isSynthetic) refuse('it is not a file');
  if (file.isLossy) refuse('some of its bytes are not valid text, and would be lost');
  const stats = fs.statSync(file.path, { throwIfNoEntry: false });
  if (isNew) return stats && refuse('it exists already');
  if (!stats?.isFile()) refuse(stats ? 'it is not a regular file' : 'it is no longer there');
  const now = readSourceFile(file.path);
  if (now.text !== file.text || now.encoding !== file.encoding) refuse('it has changed since it was read');
}

/** Replaces each file in one step. None is replaced unless all are as they were read, and all could be written. */
export function writeChanges(changes: readonly FileChange[]): void {
  const staged: Staged[] = [];
  commit(staged, () => {
    for (const change of changes) {
      const { path } = change.file;
      attempt(path, () => assertAsRead(change));
      const next = attempt(path, () => stage(path, encodeSource(change.file, change.text), 0o666));
      const twin = staged.find(({ target }) => target === next.target);
      staged.push(next);
      if (twin && !fs.readFileSync(twin.temporary).equals(fs.readFileSync(next.temporary))) {
        throw new UserError(`cannot write ${path}: it is the same file as ${twin.path}, which gets other changes`);
      }
    }
  });
}

/** Writes or replaces a whole file in one step. `mode` is for a new file: an old one keeps its own. */
export function writeFileAtomically(path: string, content: string | Uint8Array, mode = 0o666): void {
  commit([attempt(path, () => stage(path, content, mode))]);
}
