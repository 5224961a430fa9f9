import { expect, test } from 'vitest';
import { hasValue } from '../../src/edit/index.js';
import { nodeAt } from '../../src/source/nodes.js';
import { load } from '../helpers/lint.js';

test.each([
  ['$$1', '$$1', true],
  ['$${env:A}', '$${env:A}', true],
  ['$${env:A}', '${env:A}', false],
  ['$$$$', '$$', false],
  ['${env:A:-x}', '${env:A:-x}', true],
  ['${env:A:-x}', 'x', true],
  ['${env:A}', '${env:B}', false],
])('once expanded, %s has the value %s: %s', (written, value, expected) => {
  expect(hasValue(nodeAt(load(`x: ${written}`).config.root.node, 'x'), value)).toBe(expected);
});
