import type { Base } from './bases.js';
import { placesUnder, type Path, type Tree } from './tree.js';

/** The name of the setting that a value belongs to, also inside a list. */
export const settingName = (path: Path): string => String(path.findLast((step) => typeof step === 'string'));

/** The values that each setting's name has been seen with, which gives mutants words that mean something. */
export class Vocabulary {
  private readonly values = new Map<string, Tree[]>();

  constructor(bases: readonly Base[]) {
    const seen = new Set<string>();
    for (const { tree, focus } of bases.filter((base) => base.focus.length > 0)) {
      for (const { path, value } of placesUnder(tree, focus)) {
        // A factory may create the file that a setting names, and that must stay in its temporary folder.
        if (typeof value === 'object' || /^(\/|file:|\.\.)/.test(String(value))) continue;
        const name = settingName(path);
        if (seen.has(`${name}=${value}`)) continue;
        seen.add(`${name}=${value}`);
        this.values.set(name, [...this.of(name), value]);
      }
    }
  }

  of(name: string): readonly Tree[] {
    return this.values.get(name) ?? [];
  }
}
