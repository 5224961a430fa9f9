import fc from 'fast-check';
import { SIGNATURES } from '../../../../src/languages/expr/signatures.js';
import { configWith } from './variations.js';

const oneOf = (words: string) => fc.constantFrom(...words.split(' '));
const from = (write, ...parts) => fc.tuple(...parts).map((values) => write(...values));

const { typed } = fc.letrec<{ typed: string }>((tie) => {
  const part = fc.oneof(
    oneOf('body attributes.a env("A")'),
    oneOf('1 1.5 "a" "(" true nil [1] ["a"] {} len #'),
    tie('typed'),
  );
  return {
    typed: fc.oneof(
      { maxDepth: 2 },
      oneOf('body now() duration("1s") b"a"'),
      from(
        (left, operator, right) => `${left} ${operator} ${right}`,
        part,
        oneOf('== < + - * / % ** .. ?? && in matches contains'),
        part,
      ),
      from((operator, operand) => `${operator} (${operand})`, oneOf('not -'), part),
      from((owner, access) => `(${owner})${access}`, part, oneOf('.a ?.a [1:] [0] ["a"]')),
      from((test, yes, no) => `(${test} ? ${yes} : ${no})`, part, part, part),
      from(
        (name, args) => `${name}(${args.join(', ')})`,
        fc.constantFrom(...SIGNATURES.keys()),
        fc.array(part, { maxLength: 2 }),
      ),
      from(
        (name, list, body) => `${name}(${list}, ${body})`,
        oneOf('all map filter count sum find sortBy'),
        part,
        part,
      ),
    ),
  };
});

const TOKENS =
  'a b 1 0x1 1e 1. "s" "\\d" ` nil ( ) [ ] { } , : ; . .. ?. ? ?? # + * < == ! not in and | let = if else map // &';
const soup = fc.array(oneOf(TOKENS), { minLength: 1, maxLength: 4 }).map((tokens) => tokens.join(' '));

/** Expressions, half of them where a condition is needed. */
export const expressions = fc.tuple(fc.oneof(typed, typed, soup), fc.boolean()).map(([text, isCondition]) => {
  const operator = isCondition
    ? { type: 'filter', expr: text }
    : { type: 'add', field: 'body', value: `EXPR(${text})` };
  return configWith('filelog', { include: ['a'], operators: [operator] });
});
