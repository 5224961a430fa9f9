import type { InputSummary } from '../../sampling/notes.js';
import type { Share } from '../../sampling/simulate.js';
import { describeBadLine, type SpanSink } from '../../sampling/traces/source.js';
import { printableLine } from '../../text/escape.js';
import { note } from '../output.js';

export const count = (value: number): string => Math.round(value).toLocaleString('en-US');
export const countOf = (value: number, noun: string): string => `${count(value)} ${noun}${value === 1 ? '' : 's'}`;

/** Never rounded to 0% or 100%, which would say "none" and "all". */
export function percent(share: number): string {
  if (share > 0 && share < 0.001) return '<0.1%';
  return share > 0.999 && share < 1 ? '>99.9%' : `${(share * 100).toFixed(1)}%`;
}

export function percentOf({ kept, total }: Share): string {
  return total === 0 ? '-' : percent(kept / total);
}

/** Lines with aligned columns. `alignment` has an "l" for each column that is flush left; the others are flush right. */
export function table(rows: readonly (readonly string[])[], alignment = 'l'): string[] {
  const cells = rows.map((row) => row.map(printableLine));
  const widths: number[] = [];
  for (const row of cells) row.forEach((cell, at) => (widths[at] = Math.max(widths[at] ?? 0, cell.length)));
  const pad = (cell: string, at: number): string =>
    alignment[at] === 'l' ? cell.padEnd(widths[at] ?? 0) : cell.padStart(widths[at] ?? 0);
  return cells.map((row) => row.map(pad).join('  ').trimEnd());
}

export function paragraphs(...blocks: (readonly string[])[]): string {
  return blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}

export function noteAll(notes: readonly string[], input?: InputSummary): void {
  for (const bad of input?.badLines ?? []) note(`skipped ${printableLine(describeBadLine(bad))}`);
  const unlisted = input === undefined ? 0 : input.badLineCount - input.badLines.length;
  if (unlisted > 0) note(`skipped ${countOf(unlisted, 'more bad line')}`);
  for (const text of notes) note(`note: ${printableLine(text)}`);
}

export function describeInput({ traces, spans, duplicateSpans, orphanSpans, badLineCount }: InputSummary): string {
  const flaws = [
    [duplicateSpans, `${countOf(duplicateSpans, 'span')} repeated`],
    [orphanSpans, `${countOf(orphanSpans, 'span')} with a missing parent`],
    [badLineCount, `${countOf(badLineCount, 'bad line')} skipped`],
  ].flatMap(([number, text]) => (number === 0 ? [] : [text]));
  return `Read ${countOf(spans, 'span')} in ${countOf(traces, 'trace')}${flaws.length > 0 ? ` (${flaws.join(', ')})` : ''}.`;
}

const BAR_WIDTH = 24;
const REDRAW_MS = 100;

/** Shows how far reading is, on a terminal only, and wipes it when the work ends. */
export async function withProgress<Result>(
  title: string,
  work: (progress: SpanSink['progress']) => Promise<Result>,
): Promise<Result> {
  if (!process.stderr.isTTY || process.env.TERM === 'dumb') return work(undefined);
  const started = performance.now();
  let drawn = -Infinity;
  const draw = (text: string): unknown =>
    process.stderr.write(`\r${text.slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
  try {
    return await work((done, total) => {
      const now = performance.now();
      if (now - drawn < REDRAW_MS) return;
      drawn = now;
      const share = total ? Math.min(1, done / total) : undefined;
      const bar =
        share === undefined
          ? ''
          : `[${'#'.repeat(share * BAR_WIDTH).padEnd(BAR_WIDTH, '.')}] ${Math.floor(share * 100)}% `;
      draw(`${title} ${bar}${Math.floor((now - started) / 1000)}s`);
    });
  } finally {
    draw('');
  }
}
