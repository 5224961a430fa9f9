import { type LineFile, openLines } from '../../line-file.js';
import type { Expr } from '../../languages/expr/index.js';
import { packagePath } from '../../package-path.js';

let trees: LineFile | undefined;

/** A condition's name in the file. It may have line ends, which a name may not. */
export const lineNameOf = (condition: string): string => JSON.stringify(condition);

/** The tree of one of the catalog's conditions, as the build parsed it. Even a short run meets dozens of them. */
export function builtTreeOf(condition: string): Expr | undefined {
  trees ??= openLines(packagePath('dist/conditions.jsonl'));
  return trees.named(lineNameOf(condition)) as Expr | undefined;
}
