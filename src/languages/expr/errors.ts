import type { Span } from './ast.js';

/** Text that is no expression. */
export class ExprSyntaxError extends Error implements Span {
  readonly start: number;
  readonly end: number;

  constructor(
    message: string,
    at: Span,
    readonly hint?: string,
  ) {
    super(message);
    this.start = at.start;
    this.end = at.end;
  }
}

/** An expression that is nested too deeply for us to read. Go, whose stack grows, may accept it. */
export class ExprTooDeepError extends ExprSyntaxError {}

/** An expression that has no value for this scope, such as `1 + "a"` or a member of nil. */
export class ExprRuntimeError extends Error {}
