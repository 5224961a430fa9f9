import { expect, test } from 'vitest';
import { findingsOf } from '../helpers/lint.js';

const REST = 'exporters:\n  debug:\n    verbosity: basic\nextensions:\n  zpages:\n    endpoint: a:1\n';

test.for([
  ['a first line that is too deep', 'processors:\n  batch:\n      timeout: 1s\n    send_batch_size: 1\n', 3],
  ['a first line that is too shallow', 'processors:\n  batch:\n   timeout: 1s\n    send_batch_size: 1\n', 3],
  ['a first key with a block of its own', 'processors:\n   batch:\n    timeout: 1s\n  span:\n', 2],
  ['a section after a blank line', 'processors:\n  batch:\n    timeout: 1s\n\n # next\n receivers:\n  nop:\n', 6],
  ['the first line of the file', ' processors:\n  batch:\n', 1],
  ['a later line', 'processors:\n  batch:\n    timeout: 1s\n     send_batch_size: 1\n', 4],
  ['a line after a block with a wider step', 'processors:\n  batch:\n      timeout: 1s\n      a: 1\n    b: 1\n', 5],
] as const)('blames %s', async ([, text, line]) => {
  expect(await findingsOf(text + REST)).toMatchObject([{ rule: 'yaml-syntax', line }]);
});
