import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import ignore, { type Ignore } from 'ignore';

/** Patterns in the syntax of .gitignore, and the folder that they are relative to. */
interface Layer {
  readonly folder: string;
  readonly patterns: Ignore;
}

/** The patterns that hold in one folder. As in git, those of an inner folder win. All paths are absolute. */
export class IgnoredPaths {
  private constructor(private readonly innermostFirst: readonly Layer[]) {}

  static from(folder: string, patterns: readonly string[]): IgnoredPaths {
    return new IgnoredPaths(patterns.length === 0 ? [] : [{ folder, patterns: matcher().add(patterns) }]);
  }

  /** What the .gitignore files above a folder say, up to the root of its repository. */
  static above(folder: string): IgnoredPaths {
    const parents: string[] = [];
    for (let current = folder; !existsSync(join(current, '.git')); current = dirname(current)) {
      if (dirname(current) === current) return new IgnoredPaths([]);
      parents.unshift(dirname(current));
    }
    return parents.reduce((ignored, parent) => ignored.inside(parent), new IgnoredPaths([]));
  }

  has(path: string, isFolder: boolean): boolean {
    for (const layer of this.innermostFirst) {
      const name = nameIn(layer, path, isFolder);
      const verdict = name === undefined ? undefined : layer.patterns.test(name);
      if (verdict?.ignored || verdict?.unignored) return verdict.ignored;
    }
    return false;
  }

  /** What holds once the walk has entered a folder, with that folder's own .gitignore. */
  inside(folder: string): IgnoredPaths {
    const layers = this.innermostFirst.map((layer) => admitting(layer, folder));
    const text = readGitignore(folder);
    return new IgnoredPaths(text === undefined ? layers : [{ folder, patterns: matcher().add(text) }, ...layers]);
  }
}

function matcher(): Ignore {
  return ignore({ ignorecase: false, allowRelativePaths: true });
}

/** A path as the layer's patterns see it. Undefined where it is not below the layer's folder. */
function nameIn({ folder }: Layer, path: string, isFolder: boolean): string | undefined {
  const name = relative(folder, path);
  const segments = name.split(sep);
  if (name === '' || segments[0] === '..' || isAbsolute(name)) return undefined;
  return segments.join('/') + (isFolder ? '/' : '');
}

/** An ignored folder is entered when it is named, or when an inner pattern lets it in. It then hides nothing below it. */
function admitting(layer: Layer, folder: string): Layer {
  const name = nameIn(layer, folder, true);
  if (name === undefined || !layer.patterns.ignores(name)) return layer;
  const exception = `!/${name.replace(/[\\*?[\]]/g, '\\$&')}`;
  return { ...layer, patterns: matcher().add(layer.patterns).add(exception) };
}

function readGitignore(folder: string): string | undefined {
  const path = join(folder, '.gitignore');
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ? readFileSync(path, 'utf8') : undefined;
  } catch {
    // Like git, go on without a .gitignore that cannot be read.
    return undefined;
  }
}
