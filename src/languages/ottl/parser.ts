import { own } from '../../own.js';
import type { Condition, Statement, Value } from './ast.js';
import { Cursor } from './cursor.js';
import { Rules } from './grammar.js';
import { tokenize, type Grammar, type Token } from './lexer.js';
import { OttlSyntaxError } from './syntax-error.js';

const WORD_HINTS: Readonly<Record<string, string>> = {
  '=': 'to compare, write ==',
  AND: 'write "and" in lower case',
  OR: 'write "or" in lower case',
  WHERE: 'write "where" in lower case',
  if: 'a condition follows "where"',
  when: 'a condition follows "where"',
  in: 'write ContainsValue(list, value)',
};

function describe(token: Token): string {
  if (token.type === 'end') return 'the text ends';
  return token.type === 'string' ? 'found a string' : `found "${token.text}"`;
}

function syntaxError(cursor: Cursor): OttlSyntaxError {
  const { found, previous, expected } = cursor.failure();
  const choices = expected.length > 1 ? `${expected.slice(0, -1).join(', ')} or ${expected.at(-1)}` : expected[0];
  const hint = found.type === 'string' ? undefined : own(WORD_HINTS, found.text);
  const at = found.type === 'end' ? (previous ?? found) : found;
  return new OttlSyntaxError(`expected ${choices}, but ${describe(found)}`, at, hint);
}

function parse<T>(text: string, grammar: Grammar, read: (rules: Rules) => T | undefined): T {
  const cursor = new Cursor(tokenize(text, grammar));
  const tree = read(new Rules(cursor, grammar));
  if (tree !== undefined && cursor.sees('end')) return tree;
  if (tree !== undefined) cursor.miss('the end');
  throw syntaxError(cursor);
}

/** Reads `editor(…) where condition`. Throws `OttlSyntaxError`, as the other two do. */
export function parseStatement(text: string, grammar: Grammar = 'current'): Statement {
  return parse(text, grammar, (rules) => rules.statement());
}

export function parseCondition(text: string, grammar: Grammar = 'current'): Condition {
  return parse(text, grammar, (rules) => rules.condition());
}

export function parseValue(text: string, grammar: Grammar = 'current'): Value {
  return parse(text, grammar, (rules) => rules.value());
}
