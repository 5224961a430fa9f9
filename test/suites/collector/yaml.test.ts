import { expect, test } from 'vitest';
import { validateAll } from '../../../tools/reference/index.js';
import { load } from '../../helpers/lint.js';

// Where Go's YAML library and the standard part ways.
const TEXTS = [
  'a:\n  b: [x,\n  y,\nz]\n',
  'a:\n  b: "x\ny"\n',
  'a: "x"#comment\n',
  'a: "it\\\'s"\n',
  'a: 1\rb: 2\r',
  'a: x\n \t\nb: [\n\t\n  1]\n',
  '# one\n\t# two\na: |\n  x\n  \ty\n',
  'a:\t1\t# tabs\n',
  'a: 1\n---\nb: [\n',
  'a:\n  b: 1\n\t\n  c: 2\n',
  'a:\n  \t# note\n  c: 2\n',
  'a:\n  -\tb\n',
  'a: |\n  \tx\n',
  'a: [http://h/p?q=1]\n',
  'a: [${env:X}]\n',
  'a:\n  : 1\n',
  'a: 1\na: 2\n',
  'x: &x {a: 1}\ny: {<<: *x, <<: *x}\n',
];

test('a text loads if and only if it does in the Collector', async () => {
  const answers = await validateAll(TEXTS);
  const ours = TEXTS.map((text) => [text, load(text).problems.length === 0]);
  expect(ours).toEqual(TEXTS.map((text, index) => [text, answers[index].stage !== 'load']));
});
