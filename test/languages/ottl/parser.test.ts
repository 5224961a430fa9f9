import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { descendantsOf } from '../../../src/languages/ottl/ast.js';
import { parseCondition, parseStatement, parseValue } from '../../../src/languages/ottl/parser.js';
import { quoteString } from '../../../src/languages/ottl/strings.js';
import { OttlSyntaxError } from '../../../src/languages/ottl/syntax-error.js';

function faultOf(parse, text, grammar?) {
  try {
    parse(text, grammar);
    return undefined;
  } catch (error) {
    if (!(error instanceof OttlSyntaxError)) throw error;
    return error;
  }
}

const outline = (tree, text) => descendantsOf(tree).map((node) => `${node.kind} ${text.slice(node.start, node.end)}`);

describe('the tree', () => {
  it('has the offsets of every part', () => {
    const text = 'set(span.attributes["a"], value = Split(name, ",")[0]) where not (kind == SPAN_KIND_SERVER)';
    expect(outline(parseStatement(text), text)).toEqual([
      `statement ${text}`,
      'call set(span.attributes["a"], value = Split(name, ",")[0])',
      'path span.attributes["a"]',
      'string "a"',
      'call Split(name, ",")[0]',
      'path name',
      'string ","',
      'int 0',
      'not not (kind == SPAN_KIND_SERVER)',
      'comparison kind == SPAN_KIND_SERVER',
      'path kind',
      'enum SPAN_KIND_SERVER',
    ]);
  });

  it('binds "and" tighter than "or", and * tighter than +', () => {
    expect(parseCondition('true or false and true')).toMatchObject({ kind: 'or', operands: [{}, { kind: 'and' }] });
    expect(parseValue('1 - 2 * 3 + -4')).toMatchObject({
      first: { value: 1n },
      rest: [
        { operator: '-', operand: { kind: 'math' } },
        { operator: '+', operand: { kind: 'signed' } },
      ],
    });
  });

  it.each([
    ['010', 8n],
    ['9223372036854775807', 9223372036854775807n],
    ['1.', 1],
    ['.5e1', 5],
    ['0x0aFF', Uint8Array.of(10, 255)],
    [String.raw`"\x41\101\u00e9\U0001F600\t\"\\"`, 'AAé😀\t"\\'],
  ])('reads the literal %s', (text, value) => {
    expect(parseValue(text)).toMatchObject({ value });
  });

  it('joins the parts of a name across spaces, as the Collector does', () => {
    expect(parseCondition('Is Match(name, "a")')).toMatchObject({ name: { text: 'IsMatch' } });
  });

  it('reads lambdas, function names and computed map keys', () => {
    const { editor } = parseStatement('f((k, _) => k == "a" or true, () => 1, Hex, {name: 1 "b": [],})');
    expect(editor.arguments.map(({ value }) => value.kind)).toEqual(['lambda', 'lambda', 'function', 'map']);
  });
});

describe('a syntax error', () => {
  it.each([
    ['set(name, "a"', '"a"', 'expected "," or ")", but the text ends'],
    ['set(name "a")', '"a"', 'but found a string'],
    ['set(name, "a",)', ')', 'expected a value'],
    ["set(name, 'a')", "'", 'no meaning outside a string'],
    ['set(name, "a)', '"a)', 'no closing quote'],
    [String.raw`set(name, "\d+")`, String.raw`\d`, 'not an escape'],
    [String.raw`set(name, "\ud800")`, String.raw`\ud800`, 'not an escape'],
    ['set(name, "a") where name = "b"', '=', 'expected a comparison'],
    ['set(name, "a") where name', 'name', 'expected a comparison'],
    ['set(name, "a") if true', 'if', 'expected "where" or the end'],
    ['set(name, "a" + "b")', '+', 'expected "," or ")"'],
    ['Set(name, "a")', 'Set', 'lower-case names'],
    ['set(name, concat("a"))', 'concat', 'start with a capital'],
    ['set(name, "a")["b"]', '"b"', 'no value to index'],
    ['set(name, cache[1 + 1])', '+', 'expected "]"'],
    ['set(name, 09)', '09', 'octal'],
    ['set(name, 0xabc)', '0xabc', 'two hexadecimal digits'],
    ['set(name, 9223372036854775808)', '9223372036854775808', '64 bits'],
    ['set(name, (a) => (b) => 1)', '(b) => 1', 'another lambda'],
    ['', '', 'expected an editor'],
  ])('%s', (text, at, message) => {
    const fault = faultOf(parseStatement, text)!;
    expect(fault.message).toContain(message);
    expect(text.slice(fault.start, fault.end)).toBe(at);
  });

  it.each([
    ['["a" "b"]', 'legacy'],
    ['2 -1', 'current'],
    ['-name', 'current'],
    ['{name: 1}', 'current'],
    ['(a) => a', 'current'],
  ])('%s is read only by the %s grammar', (text, grammar) => {
    expect(['current', 'legacy'].filter((each) => !faultOf(parseValue, text, each))).toEqual([grammar]);
  });
});

describe('any text', () => {
  const pieces = [
    ...'()[]{},.:=+-*/_"\\ ',
    ...'set Int A a.b "s" "(" 1 .5 0x1 nil not and or true == => where'.split(' '),
  ];
  const soup = fc.array(fc.constantFrom(...pieces), { maxLength: 30 }).map((parts) => parts.join(' '));

  it('is read, or refused at a place inside it', () => {
    const parsers = fc.constantFrom(parseStatement, parseCondition, parseValue);
    const texts = fc.oneof(soup, fc.string({ unit: 'binary' }));
    fc.assert(
      fc.property(parsers, texts, fc.constantFrom('current', 'legacy'), (parse, text, grammar) => {
        const fault = faultOf(parse, text, grammar);
        if (fault === undefined) return true;
        return fault.start <= fault.end && fault.end <= text.length && !fault.message.includes('undefined');
      }),
      { seed: 1, numRuns: 3000 },
    );
  });

  it.each(['(', '[', 'F(', 'a[', '{"a":', 'not (', '-(', 'F((a) => '])('survives deep nesting of %s', (opening) => {
    expect(faultOf(parseCondition, opening.repeat(5000))?.message).toContain('nested too deeply');
    expect(faultOf(parseCondition, opening.repeat(40))?.message).toContain('the text ends');
  });

  it('may be a very long chain', () => {
    expect(descendantsOf(parseCondition(`1${' + 1'.repeat(20_000)} > 0`))).toHaveLength(20_004);
  });

  it('comes back from quoteString unchanged', () => {
    fc.assert(
      fc.property(fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: 'binary-ascii' })), (text) => {
        expect(parseValue(quoteString(text))).toMatchObject({ kind: 'string', value: text });
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});
