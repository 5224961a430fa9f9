import type { Target } from '../catalog/types.js';
import type { LoadedConfig } from '../config/load.js';
import type { SourceFile } from '../source/types.js';
import { configsInFile, type LoadContext } from './lint-configs-in-file.js';

export interface ReleasedFile {
  readonly file: SourceFile;
  /** Throws a `UserError` where the file cannot be checked. */
  configs(): readonly LoadedConfig[];
}

const MANIFEST = /^[ \t-]*["']?apiVersion["']?\s*:/m;

/** The files that can be judged only beside the others: a config's workload, roles and peers may be in any of them. */
export class HeldFiles {
  private readonly held: { file: SourceFile; context: LoadContext }[] = [];

  constructor(readonly target: Target) {}

  /** Takes a file if it has to wait for the others. A plain config never does. */
  keeps(file: SourceFile, context: LoadContext): boolean {
    return MANIFEST.test(file.text) && this.held.push({ file, context }) > 0;
  }

  async release(): Promise<readonly ReleasedFile[]> {
    return this.held.map(({ file, context }) => ({ file, configs: () => configsInFile(file, context) }));
  }
}
