import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Document, isCollection, isNode, isScalar, visit } from 'yaml';
import { toYaml } from '../../src/edit/index.js';
import type { Json } from '../../src/source/types.js';
import {
  awkwardText,
  edited,
  editedFrom,
  insert,
  inside,
  move,
  plain,
  remove,
  rename,
  rootOf,
  set,
} from './helpers.js';

const settings = { seed: 6, numRuns: Number(process.env.PROPERTY_RUNS ?? 300) };

const key = fc.constantFrom('a', 'b', 'c', 'd', 'otlp/x', 'k k');
const tame = fc.constantFrom<Json>(null, true, 1, 2.5, 'word', 'a: b', 'two\nlines', 'ends\n', 'kept\n\n', '', '10');
const treeOf = (leaf: fc.Arbitrary<Json>, keys: fc.Arbitrary<string> = key) =>
  fc.letrec<{ value: Json; map: Json }>((tie) => ({
    value: fc.oneof({ maxDepth: 3 }, leaf, fc.array(tie('value'), { maxLength: 3 }), tie('map')),
    map: fc.dictionary(keys, tie('value'), { maxKeys: 4, noNullPrototype: true }),
  }));
const newValue = treeOf(fc.oneof(tame, awkwardText)).value;

/** The same tree, written in one of many ways. */
const written = fc
  .record({
    tree: treeOf(tame).map.map((map) => ({ first: 1, ...(map as object) }) as Json),
    dice: fc.array(fc.nat(11), { minLength: 8, maxLength: 8 }),
    indent: fc.constantFrom(2, 4),
    indentSeq: fc.boolean(),
    lineWidth: fc.constantFrom(0, 24),
    form: fc.constantFrom('yaml', 'yaml', 'crlf', 'cut', 'embedded', 'json'),
  })
  .map(({ tree, dice, form, ...options }) => {
    if (form === 'json') return { form, text: JSON.stringify(tree, null, options.lineWidth ? options.indent : 0) };
    const document = new Document(tree, { aliasDuplicateObjects: false });
    let count = 0;
    visit(document, (place, node) => {
      if (!isNode(node)) return;
      const die = dice[count++ % dice.length]!;
      if (die < 2 && isCollection(node)) node.flow = true;
      if (die === 2 && place === 'key') node.commentBefore = ` above${count};`;
      if (die === 3 && place !== 'key' && isScalar(node)) node.comment = ` beside${count};`;
      if (die === 4 && place === 'key') node.spaceBefore = true;
    });
    const text = document.toString({ ...options, nullStr: options.indentSeq ? 'null' : '~' });
    if (form === 'embedded') return { form, text: `data:\n  c: |\n${text.replace(/^(?=.)/gm, '    ')}  z: 1\n` };
    return {
      form,
      text:
        form === 'crlf' ? text.replaceAll('\n', '\r\n') : form === 'cut' && !/[|>]/.test(text) ? text.trimEnd() : text,
    };
  });

type Container = Record<string, Json>;
const isContainer = (value: Json) => typeof value === 'object' && value !== null;
const pathsIn = (value: Json, path: string[] = []): string[][] => [
  path,
  ...(isContainer(value) ? Object.entries(value).flatMap(([name, item]) => pathsIn(item, [...path, name])) : []),
];
const at = (tree: Json, path: string[]) => path.reduce((inner, step) => (inner as Container)[step]!, tree);

/** Picks an edit, and makes the same change to the plain tree. */
function choose(tree: Json, kind: string, pick: number, value: Json) {
  const paths = pathsIn(tree).slice(1);
  const path = paths[pick % paths.length]!;
  const [name, last] = [path.join('.'), path.at(-1)!];
  const [parent, old] = [at(tree, path.slice(0, -1)) as Container, at(tree, path)];
  const isEntry = !Array.isArray(parent);
  if (kind === 'add' && Array.isArray(old)) {
    const index = pick % (old.length + 1);
    old.splice(index, 0, value);
    return { edit: insert(name, value, index), keepsComments: true };
  }
  if (kind === 'add' && (old === null || isContainer(old))) {
    parent[last] = { ...(old as Container), new: { deep: value } };
    return { edit: set(`${name}.new.deep`, value), keepsComments: true };
  }
  if (isEntry && (kind === 'rename' || kind === 'move')) {
    Reflect.deleteProperty(parent, last);
    if (kind === 'rename') parent.renamed = old;
    else (tree as Container).moved = { here: old };
    return { edit: kind === 'rename' ? rename(name, 'renamed') : move(name, 'moved.here'), keepsComments: true };
  }
  if (kind === 'remove') {
    if (Array.isArray(parent)) parent.splice(+last, 1);
    else Reflect.deleteProperty(parent, last);
    return { edit: remove(name), keepsComments: false };
  }
  parent[last] = value;
  return { edit: set(name, value), keepsComments: !isContainer(old) };
}

it('gives exactly the expected tree, and keeps comments, line ends and JSON', () => {
  const kinds = fc.constantFrom('set', 'add', 'remove', 'rename', 'move');
  const property = fc.property(written, kinds, fc.nat(), newValue, ({ form, text }, kind, pick, value) => {
    const read = (source: string) => (form === 'embedded' ? inside(rootOf(source), 'data', 'c') : rootOf(source));
    // A `|` block cannot end in the blank lines that a `|+` inside it would need, so such a move is refused.
    fc.pre(read(text) !== undefined && !(form === 'embedded' && text.includes('|+')));
    const expected = plain(read(text));
    const { edit, keepsComments } = choose(expected, kind, pick, value);
    const result = editedFrom(read(text), edit);
    fc.pre(!result.includes('would be lost in a flow-style map'));

    expect(result).not.toMatch(/^refused/);
    expect(plain(read(result))).toEqual(expected);
    if (form === 'json') expect(JSON.parse(result)).toEqual(expected);
    if (form === 'crlf') expect(result).not.toMatch(/[^\r]\n/);
    const comments = (source: string) => source.match(/# \w+;/g)?.sort();
    if (keepsComments) expect(comments(result)).toEqual(comments(text));
  });
  fc.assert(property, settings);
});

it('turns any tree into any other', () => {
  const property = fc.property(written, treeOf(tame).map, ({ form, text }, wanted) => {
    fc.pre(form !== 'embedded' && rootOf(text) !== undefined);
    const result = edited(text, set('', wanted));
    expect(result).not.toMatch(/^refused/);
    expect(plain(rootOf(result))).toEqual(wanted);
    expect(edited(result, set('', wanted))).toBe(result);
  });
  fc.assert(property, settings);
});

it('writes any value so that it reads back', () => {
  const leaf = fc.oneof(
    awkwardText,
    fc.string(),
    fc.double({ noNaN: true, noDefaultInfinity: true }).map((n) => n + 0),
  );
  const property = fc.property(treeOf(leaf, awkwardText).map, (value) => {
    expect(plain(rootOf(toYaml(value)))).toEqual(value);
  });
  fc.assert(property, settings);
});
