import { expect, it } from 'vitest';
import { Draft } from '../../src/edit/index.js';
import { sourceFromText } from '../../src/source/file.js';
import { inside } from './helpers.js';
import { parseYaml } from '../../src/source/parse.js';

const draftOf = (text: string) => new Draft(sourceFromText(text, 'c.yaml'));

it('merges once, however often it is asked', () => {
  const addition = { receivers: { otlp: null, redis: { port: 1 } }, pipeline: ['redis'] };
  const draft = draftOf('receivers:\n  otlp: {grpc: 1} # c\npipeline: [otlp]\n').merge([], addition, {
    lists: 'append',
  });
  expect(draft.file.text).toBe('receivers:\n  otlp: {grpc: 1} # c\n  redis:\n    port: 1\npipeline: [otlp, redis]\n');
  expect(draftOf(draft.file.text).merge([], addition, { lists: 'append' }).changes).toEqual([]);
});

it('can keep what is set already', () => {
  expect(draftOf('a: 1\n').merge([], { a: 2, b: 3 }, { existing: 'keep' }).file.text).toBe('a: 1\nb: 3\n');
});

it('lets each step see the last', () => {
  const draft = draftOf('a: 1\n').add(['b'], { c: 1 }).set(['b', 0, 'd'], 2).remove(['a']).remove(['absent', 'key']);
  expect(draft.file.text).toBe('b:\n  - c: 1\n    d: 2\n');
});

it.each([
  ['', 'a:\n  b: 1\n'],
  ['# c\r\n# d', '# c\r\n# d\r\na:\r\n  b: 1\r\n'],
  ['---\n', '---\na:\n  b: 1\n'],
  ['{}\n', 'a:\n  b: 1\n'],
])('begins a file that holds only %j', (before, after) => {
  expect(draftOf(before).set(['a', 'b'], 1).file.text).toBe(after);
});

it('begins a new .json file as JSON', () => {
  expect(Draft.create('c.json').set(['a'], 'x').changes).toMatchObject([{ text: '{\n  "a": "x"\n}\n', isNew: true }]);
});

it('works on the tree that it is shown', () => {
  const draft = new Draft(sourceFromText('c: |\n  a: 1\n', 'm.yaml'), (file) => inside(parseYaml(file)[0]!.root!, 'c'));
  expect(draft.set(['b'], 2).set(['a'], 3).file.text).toBe('c: |\n  a: 3\n  b: 2\n');
});

it('names the setting and the file when it refuses', () => {
  expect(() => draftOf('a: &x {b: 1}\nc: *x\n').set(['c', 'b'], 2)).toThrow(
    'cannot change c::b in c.yaml: it is shared',
  );
  expect(() => draftOf('a: [\n').set(['a'], 2)).toThrow('cannot change c.yaml');
});

it('adds to brackets whose last value is empty', () => {
  expect(draftOf('a: {debug: }\n').set(['a', 'nop'], {}).file.text).toBe('a: {debug: , nop: {} }\n');
});

it.each([
  ['a: # one\n  # two\n  b:\n    - x # three\n', 'a: # one\n  - key: b\n    # two\n    items:\n      - x # three\n'],
  ['a: {b: [x, 1.0]}\n', 'a:\n  - key: b\n    items: [x, 1.0]\n'],
])('reshapes %j, and keeps the text of its entries', (before, after) => {
  const draft = draftOf(before);
  draft.apply([{ op: 'reshape', node: draft.get(['a'])!, value: [{ key: 'b', items: { $entry: 'b' } }] }]);
  expect(draft.file.text).toBe(after);
});
