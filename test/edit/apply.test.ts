import { describe, expect, it } from 'vitest';
import { applyEditGroups, applyEdits, refusalOf } from '../../src/edit/index.js';
import { sourceFromText } from '../../src/source/file.js';
import { parseYaml } from '../../src/source/parse.js';
import { edited, editedFrom, insert, inside, move, remove, rename, rootOf, set, type Make } from './helpers.js';

type Case = [name: string, before: string, edits: Make | Make[], after: string];
const cases = (table: Case[]) =>
  it.each(table)('%s', (_, before, edits, after) => expect(edited(before, ...[edits].flat())).toBe(after));

// prettier-ignore
describe('set', () => cases([
  ['a scalar, keeping its comment', 'a:   1   # why\nb: 2\n', set('a', 5), 'a:   5   # why\nb: 2\n'],
  ['quotes stay', `a: 'x'\nb: "y"\n`, [set('a', "it's"), set('b', 'z')], `a: 'it''s'\nb: "z"\n`],
  ['quotes go for a number', 'a: "1"\n', set('a', 1), 'a: 1\n'],
  ['text that looks like a number', 'a: x\n', set('a', '1_000'), 'a: "1_000"\n'],
  ['an equal value is left as written', 'a: 1_000\n', set('a', 1000), 'a: 1_000\n'],
  ['a tag goes, an anchor stays', 'a: &x !!str 1\n', set('a', 2), 'a: &x 2\n'],
  ['a null body', 'batch: # c\nb: 1\n', set('batch.timeout', '5s'), 'batch: # c\n  timeout: 5s\nb: 1\n'],
  ['a null body gets a scalar', 'a:\nb: 1\n', set('a', 2), 'a: 2\nb: 1\n'],
  ['an empty map opens up', 'batch: {} # c\n', set('batch.timeout', '5s'), 'batch: # c\n  timeout: 5s\n'],
  ['the indentation of the file', 'a:\n    b: 1\n', set('a.c.d', 2), 'a:\n    b: 1\n    c:\n        d: 2\n'],
  ['the list style of the file', 'a:\n- x\n', set('b', ['y']), 'a:\n- x\nb:\n- "y"\n'],
  ['after the comments of the last entry', 'a:\n  b: 1\n  # c: 2\n# end\n', set('d', 1), 'a:\n  b: 1\n  # c: 2\nd: 1\n# end\n'],
  ['sections stay apart', 'a: 1\n\nb: 2\n', set('c', 3), 'a: 1\n\nb: 2\n\nc: 3\n'],
  ['CRLF', 'a:\r\n  b: 1\r\n', set('a.c.d', 2), 'a:\r\n  b: 1\r\n  c:\r\n    d: 2\r\n'],
  ['no final line break', 'a: 1', set('b', 2), 'a: 1\nb: 2'],
  ['after a block that ends the file', 'a: |\n  x', set('b', 2), 'a: |-\n  x\nb: 2'],
  ['lines of text', 'a: 1 # c\nb: 2\n', set('a', 'x\ny\n'), 'a: | # c\n  x\n  y\nb: 2\n'],
  ['lines of text above an indented comment', 'a: 1\n   # c\n', set('a', 'x\ny'), 'a: "x\\ny"\n   # c\n'],
  ['a block scalar', 'a: > # c\n  x\n\nb: 2\n', set('a', 'z'), 'a: z # c\n\nb: 2\n'],
  ['in a list item', '- a: 1\n- b: 2\n', set('0.c', 3), '- a: 1\n  c: 3\n- b: 2\n'],
  ['a flow map', 'a: { b: 1 }\n', set('a.c', { d: 'x,y' }), 'a: { b: 1, c: { d: "x,y" } }\n'],
  ['a flow map on lines', 'a: {\n  b: 1 # c\n}\n', set('a.d', 2), 'a: {\n  b: 1, # c\n  d: 2\n}\n'],
  ['only what differs in a map', 'a:\n  b: 1 # c\n  d: 2\n', set('a', { b: 1, e: 3 }), 'a:\n  b: 1 # c\n  e: 3\n'],
  [
    'only what differs in a list',
    'a:\n  - name: p\n  # about q\n  - name: q\n    v: 1 # c\n',
    set('a', [{ name: 'q', v: 2 }, { name: 'r' }]),
    'a:\n  # about q\n  - name: q\n    v: 2 # c\n  - name: r\n',
  ],
  ['over an inherited key', 'x: &x {a: 1}\ny:\n  <<: *x\n', set('y.a', 2), 'x: &x {a: 1}\ny:\n  <<: *x\n  a: 2\n'],
  ['two keys below a missing one', 'a:\n', [set('a.t.x', 1), set('a.t.z', 2)], 'a:\n  t:\n    x: 1\n    z: 2\n'],
]));

// prettier-ignore
describe('JSON stays JSON', () => cases([
  ['indented', '{\n\t"a": 1\n}\n', set('b.c', ['x']), '{\n\t"a": 1,\n\t"b": {\n\t\t"c": [\n\t\t\t"x"\n\t\t]\n\t}\n}\n'],
  ['an empty map', '{\n  "a": {}\n}', set('a.b', 'x'), '{\n  "a": {\n    "b": "x"\n  }\n}'],
  ['a null', '{"a": null}', set('a.b', null), '{"a": {"b": null}}'],
  ['minified', '{"a":[1]}', [insert('a', 2), set('b', 'x')], '{"a":[1,2],"b":"x"}'],
  ['without its last entry', '{\n  "a": 1,\n  "b": 2\n}', remove('b'), '{\n  "a": 1\n}'],
  ['a move', '{\n  "a": [\n    1\n  ],\n  "b": 2\n}', move('a', 'c.d'), '{\n  "b": 2,\n  "c": {\n    "d": [\n      1\n    ]\n  }\n}'],
]));

// prettier-ignore
describe('remove, rename, insert and move', () => cases([
  ['an entry', '# top\na: 1 # c\nb: 2\n', remove('a'), '# top\nb: 2\n'],
  ['a section', 'a: 1\n\nb:\n  c: 1\n\nd: 2\n', remove('b'), 'a: 1\n\nd: 2\n'],
  ['all entries', 'a: # c\n  b: 1\n  d: 2\n', [remove('a.b'), remove('a.d')], 'a: {} # c\n'],
  ['the entry beside a dash', '- a: 1\n  b: 2\n', remove('0.a'), '- b: 2\n'],
  ['the last line', 'a: 1\nb: 2', remove('b'), 'a: 1'],
  ['items by their old indexes', 'a: [p, q, r, s]\n', [remove('a.0'), remove('a.3'), insert('a', 't', 2)], 'a: [q, t, r]\n'],
  ['a use of an anchor', 'a: &x 1\nb: *x\n', remove('b'), 'a: &x 1\n'],
  ['a key and its value', '"a": 1 # c\n', [rename('a', 'b'), set('a', 2)], '"b": 2 # c\n'],
  ['the key of an anchor', 'a: &x {b: 1}\nc: *x\n', rename('a', 'd'), 'd: &x {b: 1}\nc: *x\n'],
  ['at the top of a list', 'a:\n  # about p\n  - p\n', insert('a', { k: 1, l: 2 }, 0), 'a:\n  - k: 1\n    l: 2\n  # about p\n  - p\n'],
  ['two items, in order', 'a: []\n', [insert('a', 'p'), insert('a', 'q')], 'a: [p, q]\n'],
  ['into a null', 'a:\n', insert('a', 'p'), 'a: [p]\n'],
  ['after a trailing comma', 'a: [\n  p,\n]\n', insert('a', 'q'), 'a: [\n  p,\n  q,\n]\n'],
  [
    'a move takes its comments',
    'e:\n  # why\n  insecure: true # c\n  url: x\n',
    move('e.insecure', 'e.tls.insecure'),
    'e:\n  url: x\n  tls:\n    # why\n    insecure: true # c\n',
  ],
  ['a move up', 'a:\n  b:\n    c: |\n      x\n', move('a.b', 'd'), 'a: {}\nd:\n  c: |\n    x\n'],
  ['a move below itself', 'a: lz4 # c\n', move('a', 'a.format'), 'a:\n  format: lz4 # c\n'],
  ['a move into brackets', 'a:\n  b: 1.0\n  c: x,y\nd: {e: 1}\n', move('a', 'd.a'), 'd: {e: 1, a: {b: 1.0, c: "x,y"}}\n'],
]));

describe('documents', () => {
  it('changes one of several', () => {
    expect(editedFrom(rootOf('a: 1\n---\na: 1\n---\nz: 1\n', 1), set('b', 2))).toBe(
      'a: 1\n---\na: 1\nb: 2\n---\nz: 1\n',
    );
  });

  it('indents a config inside a literal block by its real columns', () => {
    const root = inside(rootOf('data:\n  config: |\n    a:\n      b: 1 # c\n    batch:\n  z: 1\n'), 'data', 'config');
    expect(editedFrom(root, set('a.b', 2), set('batch.timeout', '1s'), set('d', { e: 'x\ny' }))).toBe(
      'data:\n  config: |\n    a:\n      b: 2 # c\n    batch:\n      timeout: 1s\n    d:\n      e: |-\n        x\n        y\n  z: 1\n',
    );
  });
});

describe('refusals', () => {
  it.each<[string, Make, string]>([
    ['a: &x {b: 1}\nc: *x\n', set('a.b', 2), 'anchor'],
    ['a: &x {b: 1}\nc: *x\n', set('c.d', 2), 'anchor'],
    ['a: &x {b: 1}\nc: *x\n', remove('a'), 'anchor'],
    ['a: {k: &x 1}\nc: *x\n', set('a', 1), 'anchor'],
    ['a: &x {b: 1}\nc: {<<: *x}\n', rename('c.b', 'd'), 'anchor'],
    ['z: {k: 1}\na: &x 1\nc: *x\n', move('c', 'z.c'), 'safely'],
    ['a: 1\nb: 2\n', rename('a', 'b'), '"b" is there already'],
    ['a: 1\n', set('a.b', 1), 'not a map'],
    ['a: 1\n', insert('a', 1), 'not a list'],
    ['a: 1\n', remove('b'), 'no key "b"'],
    ['a: 1\n', set('a', NaN), 'finite'],
    ['a: 1 # c\nb: {k: 1}\n', move('a', 'b.a'), 'comments'],
    ['a:\n  b: 1\n  b: 2\n', set('a.b', 3), 'written twice'],
  ])('%j', (text, edit, reason) => expect(edited(text, edit)).toMatch(new RegExp(`^refused: .*${reason}`)));

  it('refuses a config in a quoted string', () => {
    expect(editedFrom(inside(rootOf('c: "a: 1"\n'), 'c'), set('a', 2))).toContain('quoted string');
  });

  it('refuses a value from a variable, and text that is in no file', () => {
    const node = { ...rootOf('${env:X}'), substitution: { written: '${env:X}', isPrivate: true } };
    expect(refusalOf([{ op: 'set', node, path: [], value: 1 }])).toContain('reference');
    const flag = parseYaml({ ...sourceFromText('a: 1', '--set'), isSynthetic: true })[0]!.root!;
    expect(() => applyEdits([set('a', 2)(flag)], 'a')).toThrow('cannot change a: it comes from --set');
  });
});

it('applies each group wholly or not at all, and says which', () => {
  const root = rootOf('z: {k: 1}\na:\n  b: 1\nc: &x 1\nd: *x\n');
  const groups = [
    [set('a.b', 2)],
    [set('e', 1), remove('a')],
    [set('f', 1), set('c', 2)],
    [set('z.k', 1)],
    [move('d', 'z.d')],
    [rename('a', 'g')],
  ];
  const { changes, outcomes } = applyEditGroups(groups.map((group) => group.map((make) => make(root))));
  expect(outcomes.map(({ status }) => status).join(' ')).toBe('applied overlapped refused unchanged refused applied');
  expect(changes.map(({ text }) => text)).toEqual(['z: {k: 1}\ng:\n  b: 2\nc: &x 1\nd: *x\n']);
});
