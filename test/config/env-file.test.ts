import { expect, test } from 'vitest';
import { parseEnvFile } from '../../src/config/env-file.js';
import { sourceFromText } from '../../src/source/file.js';

const parse = (text) => parseEnvFile(sourceFromText(text, '.env'));

test('assignments, quotes and comments', () => {
  const text = '\ufeff# note\r\nA=1 # one\r\nexport B = "x # y\\n"\r\nC=\'$D\r\ne\'\r\n\r\nEMPTY=\r\nURL=a#b=c';
  expect(parse(text)).toEqual({ A: '1', B: 'x # y\n', C: '$D\ne', EMPTY: '', URL: 'a#b=c' });
});

test('an empty value can have a comment', () => {
  expect(parse('A= # none\n')).toEqual({ A: '' });
});

test('what depends on another environment stays unknown', () => {
  expect(parse('A=1\nA\nB=${HOST}:80\nC="$HOST"\n')).toEqual({});
});

test('a line that is no assignment is named, and not shown', () => {
  expect(() => parse('A=1\nB: hunter2\n')).toThrow(/^\.env:2: expected NAME=value$/);
  expect(() => parse('A="open\n')).toThrow(/:1: this quote/);
});
