import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isReadAlike } from '../helpers/simple-yaml.js';

const ORDINARY = [
  '# top\n---\na:\n  b: 1 # one\n\n  c:   # none\n  d: x y  \ne:\n',
  'a:\n- 1\n- b: 2\n  c: [x, "y z", {k: v}]\n-   - p\n    - q\n-\n  r: s\nz: -1',
  'a: ${env:HOST}:4317\n"b c": \'it\'\'s\'\nd: "x\\n\\u00e9"\ne: http://h/#f\n',
  'a: &base\n  x: 1\nb:\n  <<: *base\n  y: &n 2\nc: [*n, *base]\nd:\n  - &i\n    k: v\n  - *i\n',
  'a: |\n  one\n\n    # two\n # comment\nb:\n  - >-\n    one\n    two\n\n  - c: |-\n      x\n',
  '{\n  "a": {"b":[1, true, null,], "c": {}},\n  d: [ # why\n    x,\n  y\n  ]\n}\n',
  'a:\n  [x]\nb:\n  text\na: again\n',
];

test.each(ORDINARY)('reads %j as the yaml package does', (text) => {
  expect(isReadAlike(text)).toBe(true);
  expect(isReadAlike(text.replaceAll('\n', '\r\n'))).toBe(true);
});

test.each(['', 'a: b: c', 'a: b\n c', 'a:\n\tb: 1', 'a: 1\n---\nb: 2', 'a: !!str 1', '? a', 'a: [b', 'a: "\\q"'])(
  'leaves %j to the yaml package',
  (text) => expect(isReadAlike(text)).toBe(false),
);

test('gives up, or agrees with the yaml package, however a text is damaged', () => {
  const pieces = [
    ...' \n:-#,[]{}"\'\\&*|>?!%.a\u00a0',
    '',
    '  ',
    '\n  ',
    '\r\n',
    ': ',
    '- ',
    ' #',
    '&n ',
    '*n',
    'k: v',
    '---',
  ];
  const edit = fc.tuple(fc.nat(999), fc.nat(3), fc.constantFrom(...pieces));
  const damaged = fc
    .tuple(fc.constantFrom(...ORDINARY), fc.array(edit, { minLength: 1, maxLength: 4 }))
    .map(([original, edits]) =>
      edits.reduce((text, [place, cut, piece]) => {
        const at = place % (text.length + 1);
        return text.slice(0, at) + piece + text.slice(at + cut);
      }, original),
    );
  const texts = fc.sample(damaged, { seed: 1, numRuns: 5000, unbiased: true });
  expect(texts.filter(isReadAlike).length).toBeGreaterThan(500);
});
