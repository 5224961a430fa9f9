import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const SHARED = fileURLToPath(new URL('../../../shared', import.meta.url));
export const CORPUS = join(SHARED, 'corpus');
export const CASES = join(SHARED, 'cases');

/** The rows of a tab-separated file, without its heading. */
export function readRows(file: string): string[][] {
  const lines = readFileSync(file, 'utf8').split('\n').slice(1);
  return lines.filter((line) => line !== '').map((line) => line.split('\t'));
}

export interface PlainConfig {
  readonly name: string;
  readonly file: string;
  readonly text: string;
  /** What contrib v0.139.0 said: `valid`, `invalid` or `open`. */
  readonly recorded: string;
  readonly reason: string;
}

export function plainConfigs(): PlainConfig[] {
  return readRows(join(CORPUS, 'verdicts.tsv')).map(([name = '', recorded = '', reason = '']) => {
    const file = join(CORPUS, name);
    return { name, file, text: readFileSync(file, 'utf8'), recorded, reason };
  });
}
