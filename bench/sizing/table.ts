import { formatBytes } from '../../src/sizing/units.js';

export interface Comparison {
  readonly predicted: number;
  readonly measured: number;
}

export function printRow(...cells: (string | number)[]): void {
  console.log(`| ${cells.join(' | ')} |`);
}

export function printHeader(...cells: string[]): void {
  console.log();
  printRow(...cells);
  printRow(...cells.map(() => '---'));
}

export function comparisonCells({ predicted, measured }: Comparison): string[] {
  const percent = Math.round((predicted / measured - 1) * 100);
  return [formatBytes(predicted), formatBytes(measured), `${percent > 0 ? '+' : ''}${percent}%`];
}
