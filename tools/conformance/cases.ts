import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { freshCatalog } from '../reference/catalog.js';
import { lintText } from './linter.js';
import { CASES, readRows } from './shared.js';

/** Group A: what `validate` refuses. Returns how many there are, and those without an `invalid` finding at their line. */
export async function checkRefusedCases(): Promise<{ files: number; missed: string[] }> {
  const rows = readRows(join(CASES, 'expected.tsv')).filter(([, group]) => group === 'A');
  const missed: string[] = [];
  for (const [file = '', , , line = '', flags = ''] of rows) {
    const { values } = parseArgs({
      args: flags.split(' ').filter((word) => word !== ''),
      options: { distribution: { type: 'string' }, env: { type: 'string', multiple: true, default: [] } },
    });
    const env = Object.fromEntries(values.env.map((pair) => pair.split('=')));
    const catalog = freshCatalog({ distribution: values.distribution });
    const linted = await lintText(readFileSync(join(CASES, file), 'utf8'), catalog, env);
    const findings = linted instanceof Error ? [] : linted.filter(({ category }) => category === 'invalid');
    if (!findings.some((finding) => line === '' || finding.line === Number(line))) missed.push(file);
  }
  return { files: rows.length, missed };
}
