import { type Dirent, readdirSync, realpathSync, type Stats, statSync } from 'node:fs';
import { join, normalize, resolve } from 'node:path';
import { causeOf } from '../errors.js';
import { IgnoredPaths } from './files-ignored.js';
import type { Failure } from './types.js';

const EXTENSIONS = /\.(?:ya?ml|json)$/i;
const NEVER_ENTERED = new Set(['.git', 'node_modules']);

export interface FoundFile {
  /** As the user would write it. */
  readonly shown: string;
  readonly absolute: string;
  /** The same for every path that leads to the file. */
  readonly identity: string;
}

interface Search {
  readonly cwd: string;
  /** Left out even when named, because a hook names every file that changed. */
  readonly ignored?: IgnoredPaths;
}

/** The files that the paths name, and the YAML and JSON files in the folders that they name, each once. */
export function findFiles(
  paths: readonly string[],
  { cwd, ignored }: Search,
): { files: FoundFile[]; failures: Failure[] } {
  const files: FoundFile[] = [];
  const failures: Failure[] = [];
  const seen = new Set<string>();
  // Links are followed last, so that a file with two names is reported under its own.
  const links: (() => void)[] = [];

  function visit(found: FoundFile, isFolder: boolean, gitignored?: IgnoredPaths): void {
    if (seen.has(found.identity) || ignored?.has(found.absolute, isFolder)) return;
    if (gitignored?.has(found.absolute, isFolder)) return;
    seen.add(found.identity);
    if (isFolder) walk(found, (gitignored ?? IgnoredPaths.above(found.absolute)).inside(found.absolute));
    else files.push(found);
  }

  function walk(folder: FoundFile, gitignored: IgnoredPaths): void {
    for (const entry of entriesOf(folder)) {
      const { name } = entry;
      const isLink = entry.isSymbolicLink();
      const absolute = join(folder.absolute, name);
      const kind = isLink ? statOf(absolute) : entry;
      const isFolder = kind?.isDirectory() === true;
      if (isFolder ? NEVER_ENTERED.has(name) : !(kind?.isFile() && EXTENSIONS.test(name))) continue;

      const identity = isLink ? identityOf(absolute) : join(folder.identity, name);
      const step = () => visit({ shown: join(folder.shown, name), absolute, identity }, isFolder, gitignored);
      if (isLink) links.push(step);
      else step();
    }
  }

  function entriesOf({ absolute, shown }: FoundFile): Dirent[] {
    try {
      return readdirSync(absolute, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
    } catch (error) {
      failures.push({ file: shown, message: `cannot read ${shown}: ${causeOf(error)}` });
      return [];
    }
  }

  for (const path of paths) {
    const found = fileAt(path, cwd);
    // A path that leads nowhere counts as a file, and reading it gives the cause.
    visit(found, statOf(found.absolute)?.isDirectory() === true);
  }
  for (const follow of links) follow();
  return { files, failures };
}

export function fileAt(path: string, cwd: string): FoundFile {
  const absolute = resolve(cwd, path);
  return { shown: normalize(path), absolute, identity: identityOf(absolute) };
}

function identityOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}

/** Undefined for a path that leads nowhere, such as a dangling link or a loop of links. */
function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}
