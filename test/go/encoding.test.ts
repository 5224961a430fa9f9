import { expect, it } from 'vitest';
import { isEncoding } from '../../src/go/encoding.js';

it('knows the encodings that Go implements, in any case', () => {
  expect(['', 'UTF8', 'nop', 'utf-16le', ' Shift_JIS', 'latin1'].filter((name) => !isEncoding(name))).toEqual([]);
  expect(['utf-32', 'gb2312', 'cp1252', ' nop'].filter(isEncoding)).toEqual([]);
});
