/** The `` `expression` `` parts of a `receiver_creator` template, read as the Collector reads them. */
import { compileExpr, ExprRuntimeError, ExprSyntaxError } from '../languages/expr/index.js';
import { toText } from '../languages/expr/values.js';
import type { Json } from '../source/types.js';
import type { JsonObject } from './json.js';

/** Offsets are into the template. An expression's leave out its backticks. */
export interface TemplatePart {
  readonly kind: 'text' | 'expression';
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** A template that the Collector cannot expand, so that it starts no receiver. */
export class BacktickError extends Error {
  constructor(
    message: string,
    readonly start: number,
    readonly end: number,
  ) {
    super(message);
  }
}

/** Splits a template into text and expressions. A backslash before a backtick makes it text. */
export function splitBackticks(template: string): TemplatePart[] {
  if (template.endsWith('\\')) throw new BacktickError('it ends in a backslash', template.length - 1, template.length);
  const parts: TemplatePart[] = [];
  let start = 0;
  let isInside = false;
  for (const { index: end } of template.matchAll(/(?<!\\)`|$/g)) {
    const text = template.slice(start, end);
    if (!isInside) {
      if (text !== '') parts.push({ kind: 'text', text: text.replaceAll('\\`', '`'), start, end });
    } else if (end === template.length) {
      throw new BacktickError('a backtick is never closed', start - 1, end);
    } else if (text.trim() === '') {
      throw new BacktickError('a pair of backticks holds no expression', start - 1, end + 1);
    } else {
      parts.push({ kind: 'expression', text, start, end });
    }
    start = end + 1;
    isInside = !isInside;
  }
  return parts;
}

/** A template's value for an endpoint's fields. One that is a single expression keeps that expression's type. */
export function expandBackticks(template: string, fields: JsonObject): Json {
  const values = splitBackticks(template).map((part) => (part.kind === 'text' ? part.text : evaluate(part, fields)));
  return values.length === 1 ? (values[0] ?? null) : values.map(toText).join('');
}

function evaluate({ text, start, end }: TemplatePart, fields: JsonObject): Json {
  try {
    return compileExpr(text)(fields) as Json;
  } catch (error) {
    if (error instanceof ExprSyntaxError)
      throw new BacktickError(error.message, start + error.start, start + error.end);
    if (error instanceof ExprRuntimeError) throw new BacktickError(error.message, start, end);
    throw error;
  }
}
