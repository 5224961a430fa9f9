import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compileExpr, ExprRuntimeError, ExprSyntaxError, parseExpr } from '../../../src/languages/expr/index.js';

function faultIn(text) {
  try {
    parseExpr(text);
  } catch (error) {
    if (error instanceof ExprSyntaxError) return text.slice(error.start, error.end);
    throw error;
  }
  return undefined;
}

describe('parseExpr', () => {
  it('gives each node its place', () => {
    expect(parseExpr(' a.b == "x"')).toMatchObject({ start: 1, end: 11, left: { end: 4 }, right: { start: 8 } });
  });

  it.each([
    ['a = 1', '='],
    ['body matches "^\\d+"', '\\d'],
    ['a == "b', '"b'],
    ['a ==', '='],
    ['a AND b', 'AND'],
    ['10s > 1', '10s'],
    ['a ?? b + 1', '+'],
    ['# > 1', '#'],
    ['any(a)', 'any(a)'],
    ['a not b', 'not'],
    ['a @ b', '@'],
    ['9223372036854775808', '9223372036854775808'],
    ['', ''],
  ])('points at the fault in %s', (text, fault) => expect(faultIn(text)).toBe(fault));

  it.each(['(', '[', '!', 'a ? ', '1 + ', '2 ** ', 'a.', 'if a {1} else ', 'let a = 1; ', 'all(a, '])(
    'refuses %s repeated without end',
    (piece) => expect(() => parseExpr(`${piece.repeat(50_000)}a`)).toThrow(ExprSyntaxError),
  );

  it('reads a long list of alternatives', () => {
    expect(compileExpr(`${'false or '.repeat(900)}true`)({})).toBe(true);
  });

  it('throws only its own errors, whatever the text', () => {
    const pieces =
      'a b 1 0 1.5 0x 1e "s" \' ` \\ nil true ( ) [ ] { } , : ; . .. ?. ? ?? # #acc + - * % ** < == ! not in and matches | let = if else map len sort repeat int reduce ::';
    const soup = fc.array(fc.constantFrom(...pieces.split(' ')), { maxLength: 9 }).map((parts) => parts.join(' '));
    const property = fc.property(fc.oneof(soup, fc.string({ unit: 'binary' }), fc.string()), (text) => {
      try {
        return compileExpr(text)({ a: [1, 'x'], b: { a: 1 } }) !== undefined;
      } catch (error) {
        if (error instanceof ExprSyntaxError) return error.start <= error.end && error.end <= text.length;
        return error instanceof ExprRuntimeError;
      }
    });
    fc.assert(property, { seed: 4, numRuns: 5000 });
  });
});
