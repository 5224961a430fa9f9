import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { serializeLines } from '../../../src/line-file.js';
import { TABLE_RELEASES } from '../../../src/languages/ottl/tables.js';
import type { BuildFolders } from '../index.js';

/** Splits schemas/ottl into a line for each table and each function, as a config calls few of them. */
export default function ottlTables({ root, dist }: BuildFolders): void {
  const lines = TABLE_RELEASES.flatMap((release) => {
    const { functions, ...tables } = JSON.parse(readFileSync(join(root, `schemas/ottl/${release}.json`), 'utf8'));
    const signatures = Object.entries(functions).map(([name, signature]) => [`${name}()`, signature] as const);
    return [...Object.entries({ ...tables, functionNames: Object.keys(functions) }), ...signatures].map(
      ([name, value]) => [`${release} ${name}`, value] as const,
    );
  });
  writeFileSync(join(dist, 'ottl.jsonl'), serializeLines(lines));
}
