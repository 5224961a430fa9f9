import { expect, it } from 'vitest';
import { parseByteSize } from '../../../src/languages/stanza/byte-size.js';
import { embeddedExpressions } from '../../../src/languages/stanza/embedded.js';
import { fieldFault, splitField } from '../../../src/languages/stanza/field.js';
import { faultyPart } from '../../helpers/fault.js';

it('splits a field into its keys', () => {
  expect(splitField(`body.a["b.c"]['d'].e.`)).toEqual(['body', 'a', 'b.c', 'd', 'e', '']);
});

it.each([
  ['body', undefined],
  ['["attributes"].a', undefined],
  ['attributes', 'attributes'],
  ['attribute.a', 'attribute'],
  ['body[0]', '0'],
  ['body["a]', '"'],
  ['body["a"]b', 'b'],
  ['', ''],
])('the field %s is at fault at %s', (field, part) =>
  expect(faultyPart((text) => fieldFault(text, false), field)).toBe(part),
);

it.each([
  ['1MiB', 1048576],
  ['1.5 kb', 1500],
  ['12', 12],
  ['1M', undefined],
  ['10B', undefined],
  ['1MIB', undefined],
])('the size %s is %s', (text, bytes) => expect(parseByteSize(text)).toBe(bytes));

it('finds the expressions in a value', () => {
  const text = 'a EXPR(env("A")) b EXPR(1) EXPR(open';
  expect(embeddedExpressions(text).map(({ start, end }) => text.slice(start, end))).toEqual(['env("A")', '1']);
});
