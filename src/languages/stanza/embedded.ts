import type { Span } from '../expr/index.js';

const OPEN = 'EXPR(';

/** The expressions in a value of `attributes` or `resource`. Each runs to the last `)` before the next `EXPR(`. */
export function embeddedExpressions(text: string): Span[] {
  const found: Span[] = [];
  let open = text.indexOf(OPEN);
  while (open >= 0) {
    const start = open + OPEN.length;
    open = text.indexOf(OPEN, start);
    const end = text.lastIndexOf(')', open < 0 ? text.length : open);
    if (end < start) break;
    found.push({ start, end });
  }
  return found;
}

/** The expression in the `value` of an `add` operator, which is one only where `EXPR(…)` is the whole of it. */
export function wholeExpression(text: string): Span[] {
  return text.startsWith(OPEN) && text.endsWith(')') ? [{ start: OPEN.length, end: text.length - 1 }] : [];
}
