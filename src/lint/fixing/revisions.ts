import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import type { FileChange } from '../../edit/apply.js';
import type { SourceFile } from '../../source/types.js';

/** The same for all the names that lead to one file. */
export function identityOf(path: string, cwd = '.'): string {
  try {
    return realpathSync(resolve(cwd, path));
  } catch {
    // It is in memory.
    return path;
  }
}

/** Files with changes that are not yet written. Each file is one object, however many configs read it. */
export class Revisions {
  constructor(
    private readonly cwd?: string,
    private readonly originals = new Map<string, SourceFile>(),
    private readonly revised: ReadonlyMap<string, SourceFile> = new Map(),
  ) {}

  readonly revise = (file: SourceFile): SourceFile => {
    const identity = identityOf(file.path, this.cwd);
    if (!this.originals.has(identity)) this.originals.set(identity, file);
    return this.revised.get(identity) ?? this.originals.get(identity) ?? file;
  };

  with(changes: readonly FileChange[]): Revisions {
    const revised = new Map(this.revised);
    for (const { file, text } of changes) revised.set(identityOf(file.path, this.cwd), { ...file, text });
    return new Revisions(this.cwd, this.originals, revised);
  }

  /** From the files as they were read. */
  get changes(): FileChange[] {
    return [...this.revised].flatMap(([identity, { text }]) => {
      const file = this.originals.get(identity);
      return file === undefined || file.text === text ? [] : [{ file, text }];
    });
  }

  /** Equal for equal contents. */
  get fingerprint(): string {
    return JSON.stringify(this.changes.map(({ file, text }) => [file.path, text]).sort());
  }
}
