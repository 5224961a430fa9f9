import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { stringify } from 'yaml';
import { UserError } from '../../src/errors.js';
import { positionAt, sourceFromText } from '../../src/source/file.js';
import { spanInside } from '../../src/source/inside-string.js';
import { nodeAt, toJson } from '../../src/source/nodes.js';
import { parseEmbeddedYaml, parseYaml } from '../../src/source/parse.js';

const parse = (text) => parseYaml(sourceFromText(text, 'a.yaml'))[0];
const valueOf = (text) => toJson(parse(text).root);
const textAt = ({ file, start, end }) => file.text.slice(start, end);
const placeOf = ({ file, start }) => Object.values(positionAt(file, start)).join(':');

describe("Go's scalars", () => {
  test.each([
    ['yes', 'string', 'yes'],
    ['off', 'string', 'off'],
    ['TRUE', 'boolean', true],
    ['tRUE', 'string', 'tRUE'],
    ['~', 'null', null],
    ['0755', 'number', 493],
    ['0o17', 'number', 15],
    ['0x1F', 'number', 31],
    ['0b11', 'number', 3],
    ['09', 'number', 9],
    ['5_000_000', 'number', 5e6],
    ['1e3', 'number', 1000],
    ['-.5', 'number', -0.5],
    ['1e999', 'string', '1e999'],
    ['1.2.3', 'string', '1.2.3'],
    ['12:30', 'string', '12:30'],
    ['2024-02-29', 'timestamp', '2024-02-29'],
    ['2023-02-29', 'string', '2023-02-29'],
    ['"1"', 'string', '1'],
    ['!!str 1', 'string', '1'],
    ['!!int "1"', 'number', 1],
    ['!vault x', 'string', 'x'],
  ])('%s is a %s', (written, kind, value) => {
    const node = nodeAt(parse(`a: ${written}`).root, 'a');
    expect([node.kind, toJson(node)]).toEqual([kind, value]);
  });
});

describe('anchors', () => {
  test("a block's own keys win over merged ones, and an earlier anchor over a later", () => {
    const text = 'x: &x {a: 1, b: 1}\ny: &y {b: 2, c: 2}\nz:\n  a: 3\n  <<: [*x, *y]\n';
    expect(valueOf(text).z).toEqual({ a: 3, b: 1, c: 2 });
  });

  test('what an alias reaches is shared, and an anchor that nothing uses is not', () => {
    const { root } = parse('x: &x {a: 1}\ny: *x\nz: &z {a: 1}\n');
    expect(['x', 'y', 'z'].map((key) => nodeAt(root, key, 'a').isShared)).toEqual([true, true, false]);
  });

  test('a quoted << is an ordinary key', () => {
    expect(valueOf('"<<": 1')).toEqual({ '<<': 1 });
  });
});

describe('what the standard forbids and Go reads', () => {
  test.each([
    ['a:\n  b: [x,\n  y,\nz]\n  c: 1', { a: { b: ['x', 'y', 'z'], c: 1 } }],
    ['a:\n  b: "x\ny"\n  c: 1', { a: { b: 'x y', c: 1 } }],
    ['a: x\n \t\nb: [\n\t\n  1]\n# one\n\t# two\nc: |\n  x\n  \ty\n', { a: 'x', b: [1], c: 'x\n\ty\n' }],
    ['{a:, b: }', { 'a:': null, b: null }],
    ['a: "x"#comment', { a: 'x' }],
    ['a: 1\rb: 2\r', { a: 1, b: 2 }],
  ])('%j', (text, value) => {
    expect(valueOf(text)).toEqual(value);
  });
});

describe('a syntax error is one problem, at its cause', () => {
  test.each([
    ['a:\n  b: 1\n\tc: 2\n', '3:1', /tab/],
    ['a:\n  - *.log\n', '2:5', /cannot start with \*/],
    ['a: [x, */y]\n', '1:8', /cannot start with \*/],
    ['a:\n  b: 1\n\t\n  c: 2\n', '3:1', /tab here/],
    ['a:\n  \t# note\n  c: 2\n', '2:3', /tab here/],
    ['a: |\n  \tx\n', '2:3', /first line/],
    ['a: [http://h/p?q=1]\n', '1:15', /cannot hold a \?/],
    ['a:\n  : 1\n', '2:3', /key before this colon/],
    ['a:\u00a01\nb: 2\n', '1:3', /looks like a space/],
    ['a:\n  -\tb\n', '2:4', /follow the dash/],
    ['a: *missing\n', '1:4', /no anchor/],
    ['a: Bearer: x\n', '1:10', /cannot hold ": "/],
    ['a: [${env:X}]\n', '1:5', /unquoted \$\{/],
    ['a: "\\d+"\n', '1:5', /backslash/],
    ['a:\n  b: 1\n   c: 2\n', '3:4', /not indented like/],
    ['a:\n    b: 1\n  c: 2\n', '3:3', /not indented like/],
    ['a:\n  c: 2\n  b:1\n', '3:4', /space after its colon/],
    ['a: "x\nb: 1\nc: 2\n', '1:4', /quote is never closed/],
    ['a: "x\nb: "1"\nc: 2\n', '1:4', /quote is never closed/],
    ['a: [x, y\nb: 1\nc: 2\n', '1:4', /\[ is never closed/],
    ['a:\n  b: {x: 1\n  c: [1]\n', '2:6', /\{ is never closed/],
    ['a: 1\n<<<<<<< HEAD\nb: 1\n', '2:1', /merge conflict/],
    ['a: \u001b[31m\n', '1:4', /U\+001B/],
    ['a: &x [*x]\n', '1:8', /its own anchor/],
    ['a:\n  <<: 1\n', '2:3', /takes a map/],
  ])('%j', (text, place, message) => {
    const { root, problems } = parse(text);
    expect(root).toBeUndefined();
    expect(problems.map((problem) => [placeOf(problem.span), problem.message])).toEqual([
      [place, expect.stringMatching(message)],
    ]);
  });
});

test('a repeated key is a problem, and both of its bodies are kept', () => {
  const { root, problems } = parse('a:\n  x: 1\nb: 1\na:\n  y: 2\n');
  expect(problems).toMatchObject([{ rule: 'duplicate-key', path: ['a'], message: '"a" is already set on line 1' }]);
  expect(toJson(root).a).toEqual({ x: 1, y: 2 });
});

describe('limits', () => {
  const nested = (depth) => `${'['.repeat(depth)}${']'.repeat(depth)}`;

  test('does not take a tab early in a long list for deep nesting', () => {
    const item = '    - a: b\n      c: d\n      e: f\n';
    const text = `top:\n  list:\n${item}\t    g: h\n${item.repeat(200)}`;
    const [problem] = parse(text).problems;
    expect(problem).toMatchObject({ rule: 'yaml-syntax', message: expect.stringContaining('tab') });
    expect(problem.span.start).toBe(text.indexOf('\t'));
  });

  test('refuses blocks that are nested too deep', () => {
    const text = Array.from({ length: 200 }, (_, depth) => `${' '.repeat(depth)}a:\n`).join('');
    expect(() => parse(text)).toThrow(/100 levels/);
    expect(() => parse('- '.repeat(5000))).toThrow(/100 levels/);
  });

  test('100 levels are read, and more are refused', () => {
    expect(parse(nested(100)).root.kind).toBe('list');
    expect(() => parse(nested(105))).toThrow(/100 levels/);
    expect(() => parse('['.repeat(1e6))).toThrow(UserError);
  });

  test('aliases count towards the depth', () => {
    const text = `a: &a ${nested(60)}\nb: ${'['.repeat(60)}*a${']'.repeat(60)}\n`;
    expect(() => parse(text)).toThrow(/100 levels/);
  });

  test('aliases that multiply the size are refused', () => {
    const levels = Array.from({ length: 30 }, (_, at) => `l${at + 1}: &l${at + 1} [${Array(9).fill(`*l${at}`)}]`);
    expect(() => parse(['l0: &l0 x', ...levels].join('\n'))).toThrow(/100 times/);
  });
});

describe('positions inside a string', () => {
  test.each([
    ['a: set(NAME, 1)'],
    ["a: 'it''s NAME'"],
    ['a: "\\"\\u00e9\\t\\U0001F600 NAME"'],
    ['a: one\n  two NAME'],
    ['a: "one \\\n   NAME"'],
    ['a: | # NAME\n  one\n    NAME\n'],
    ['a: >-\r\n  one\r\n\r\n  two\r\n  NAME\r\n'],
  ])('%j', (text) => {
    const node = nodeAt(parse(text).root, 'a');
    const start = node.value.indexOf('NAME');
    const span = spanInside(node, start, start + 4);
    expect([span.start, textAt(span)]).toEqual([text.lastIndexOf('NAME'), 'NAME']);
  });

  test('an embedded document has spans in the outer file, and can be edited only in a literal block', () => {
    const { root } = parse('block: |\n  a:\n    b: [one, two]\nquoted: "a:\\n  b: [one, two]"\n');
    const [block, quoted] = ['block', 'quoted'].map((key) =>
      nodeAt(parseEmbeddedYaml(nodeAt(root, key))[0].root, 'a', 'b'),
    );
    expect([placeOf(block.keySpan), textAt(block.items[1].span), block.isFrozen]).toEqual(['3:5', 'two', false]);
    expect([placeOf(quoted.keySpan), textAt(quoted.span), quoted.isFrozen]).toEqual(['4:16', '[one, two]', true]);
  });
});

test('any value that is written as quoted YAML reads back as itself', () => {
  const text = fc.string({ unit: 'grapheme' });
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      text,
      fc.integer(),
      fc.boolean(),
      fc.array(tie('value')),
      fc.dictionary(text, tie('value')),
    ),
  }));
  fc.assert(
    fc.property(value, (data) => {
      expect(valueOf(stringify(data, { defaultStringType: 'QUOTE_DOUBLE' }))).toEqual(JSON.parse(JSON.stringify(data)));
    }),
    { seed: 1 },
  );
});

test('any text gives a tree or a problem inside the file', () => {
  const piece = fc.constantFrom(
    'a',
    ': ',
    '\n',
    '  ',
    '\t',
    '- ',
    '[',
    ']',
    '{',
    '}',
    '"',
    "'",
    '*x',
    '&x ',
    '<<',
    '|',
    '#',
    ',',
    '? ',
    '---',
    '!!int ',
    '\\',
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 14, size: 'max' }), (pieces) => {
      const text = pieces.join('');
      const { root, problems } = parse(text);
      expect(root !== undefined || problems.length === 1).toBe(true);
      for (const { span } of problems)
        expect(0 <= span.start && span.start <= span.end && span.end <= text.length).toBe(true);
    }),
    { seed: 1, numRuns: 3000 },
  );
});
