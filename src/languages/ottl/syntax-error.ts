import type { Range } from './ast.js';

/** Text that OTTL's grammar does not read. The message quotes none of the text's strings. */
export class OttlSyntaxError extends Error implements Range {
  override readonly name = 'OttlSyntaxError';
  readonly start: number;
  readonly end: number;

  constructor(
    message: string,
    at: Range,
    readonly hint?: string,
  ) {
    super(message);
    this.start = at.start;
    this.end = at.end;
  }
}
