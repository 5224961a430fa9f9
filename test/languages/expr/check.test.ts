import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkExpr } from '../../../src/languages/expr/index.js';

describe('checkExpr', () => {
  it.each([
    'body matches "^\\\\d+" and attributes["a"] != nil',
    'unknown(1 + "a")',
    'env("LEVEL") == "debug"',
    'body.a in ["x", "y"]',
    'now() - timestamp > duration("1h")',
    'all(split(body, ","), # != "")',
    'attributes.flag ?? false',
    'sortBy(body, .a)[body[1:]]',
    `${'('.repeat(500)}a${')'.repeat(500)}`,
  ])('accepts %s', (text) => expect(checkExpr(text, { condition: true })).toBeUndefined());

  it.each([
    ['body matches "(?<=a)b"', '"(?<=a)b"'],
    ['a and 1 == "1"', '1 == "1"'],
    ['not body matches "x"', 'not body matches "x"'],
    ['body == "a" or "b"', 'body == "a" or "b"'],
    ['"a" in "abc"', '"a" in "abc"'],
    ['1 in ["a"]', '1 in ["a"]'],
    ['duration > 5', 'duration > 5'],
    ['len(body)', 'len(body)'],
    ['len(a, b) > 1', 'len(a, b)'],
    ['hasPrefix(body, 1)', '1'],
    ['any(body, #index > 1)', '#index'],
    ['any([1], # + 1)', '# + 1'],
    ['let len = 1; true', 'let len = 1'],
    ['a = 1', '='],
    ['sum(a, nil) > 1', 'nil'],
    ['now().year > 1', 'year'],
  ])('points at the fault in %s', (text, fault) => {
    const problem = checkExpr(text, { condition: true })!;
    expect(text.slice(problem.start, problem.end)).toBe(fault);
  });

  it('takes a built-in that is switched off as a variable', () => {
    expect(checkExpr('type == "pod"')).toBeDefined();
    expect(checkExpr('type == "pod"', { disabled: ['type'] })).toBeUndefined();
  });

  it('never throws', () => {
    const pieces =
      'a 1 1.5 "s" nil true ( ) [ ] { } , : ; . ?. ? ?? # + % < == ! in matches | let = map len max constructor';
    const soup = fc.array(fc.constantFrom(...pieces.split(' ')), { maxLength: 8 }).map((parts) => parts.join(' '));
    const property = fc.property(fc.oneof(soup, fc.string()), (text) => (checkExpr(text)?.end ?? 0) <= text.length);
    fc.assert(property, { seed: 4, numRuns: 3000 });
  });
});
