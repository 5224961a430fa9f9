import type { Span } from './span.js';

export interface BadLine {
  readonly file: string;
  /** Absent for a document of a search index, which `file` then names. */
  readonly line?: number;
  readonly reason: string;
}

export interface SpanSink {
  span(span: Span): void;
  badLine(bad: BadLine): void;
  /** Something that was read, and perhaps not as it was meant. */
  remark?(text: string): void;
  /** `total` is absent where it is not known, as for a pipe. */
  progress?(done: number, total: number | undefined): void;
}

/** Hands recorded spans to a sink one by one, and keeps none. */
export type SpanSource = (sink: SpanSink) => Promise<void>;

const LISTED_BAD_LINES = 20;

/** Counts all bad lines, and keeps the first few. */
export class BadLines {
  count = 0;
  readonly first: BadLine[] = [];

  add(bad: BadLine): void {
    if (this.count++ < LISTED_BAD_LINES) this.first.push(bad);
  }

  /** Why a source gave no span. */
  explainEmpty(): string {
    const [bad] = this.first;
    if (bad === undefined) return 'the input holds no spans';
    const others = this.count > 1 ? `, and ${this.count - 1} more bad lines` : '';
    return `the input holds no spans that can be read (${describeBadLine(bad)}${others})`;
  }
}

export function describeBadLine({ file, line, reason }: BadLine): string {
  return `${file}${line === undefined ? '' : `:${line}`}: ${reason}`;
}
