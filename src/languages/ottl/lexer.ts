import type { Range } from './ast.js';
import { unquoteString } from './strings.js';
import { OttlSyntaxError } from './syntax-error.js';

/** `legacy` is the grammar of v0.139.0: a sign is part of its number, and there are no lambdas or computed map keys. */
export type Grammar = 'current' | 'legacy';

const TYPES = ['bytes', 'float', 'int', 'keyword', 'symbol', 'upper', 'lower', 'space'] as const;

export interface Token extends Range {
  readonly type: (typeof TYPES)[number] | 'string' | 'end';
  /** For a string, its value. */
  readonly text: string;
}

// The first pattern that matches wins. A name such as IsMatch is several tokens, which the parser joins.
function tokenPattern(float: RegExp, int: RegExp, keyword: RegExp, symbol: RegExp): RegExp {
  const patterns = [/0x[\da-fA-F]+/, float, int, keyword, symbol, /[A-Z][A-Z\d_]*/, /[a-z][a-z\d_]*/, /[\t\n\f\r ]+/];
  return new RegExp(patterns.map((pattern) => `(${pattern.source})`).join('|'), 'y');
}

const PATTERNS: Readonly<Record<Grammar, RegExp>> = {
  current: tokenPattern(
    /(?:\d+\.\d*|\.\d+)(?:[eE][-+]?\d+)?/,
    /\d+/,
    /(?:nil|not|or|and|true|false|_)\b/,
    /[=!<>]=|=>|[-<>+/*=(){}:,.[\]]/,
  ),
  legacy: tokenPattern(
    /[-+]?\d*\.\d+(?:[eE][-+]?\d+)?/,
    /[-+]?\d+/,
    /(?:not|or|and|true|false)\b/,
    /[=!<>]=|[-<>+/*=(){}:,.[\]]/,
  ),
};

const CHARACTER_HINTS: Readonly<Record<string, string>> = {
  "'": 'strings take double quotes',
  '`': 'strings take double quotes',
  '“': 'strings take straight double quotes',
  '”': 'strings take straight double quotes',
  '&': 'write "and"',
  '|': 'write "or"',
  '!': 'write "not"',
  '~': 'to match a pattern, write IsMatch(value, "pattern")',
  ';': 'give each statement a list item of its own',
  '#': 'OTTL has no comments',
};

function readString(text: string, start: number): Token {
  let index = start + 1;
  while (index < text.length && text[index] !== '"') index += text[index] === '\\' ? 2 : 1;
  if (index >= text.length) throw new OttlSyntaxError('this string has no closing quote', { start, end: text.length });
  return { type: 'string', text: unquoteString(text.slice(start, index + 1), start), start, end: index + 1 };
}

function strayCharacter(text: string, start: number): OttlSyntaxError {
  const code = text.codePointAt(start) ?? 0;
  const character = String.fromCodePoint(code);
  const shown = /[\p{C}\p{Z}]/u.test(character) ? `U+${code.toString(16).toUpperCase().padStart(4, '0')}` : character;
  const at = { start, end: start + character.length };
  return new OttlSyntaxError(`the character ${shown} has no meaning outside a string`, at, CHARACTER_HINTS[character]);
}

/** The tokens of a text, without white space. */
export function tokenize(text: string, grammar: Grammar): Token[] {
  const pattern = PATTERNS[grammar];
  const tokens: Token[] = [];
  for (let start = 0; start < text.length;) {
    let token: Token;
    if (text[start] === '"') {
      token = readString(text, start);
    } else {
      pattern.lastIndex = start;
      const match = pattern.exec(text);
      const type = TYPES.find((_, index) => match?.[index + 1] !== undefined);
      if (match === null || type === undefined) throw strayCharacter(text, start);
      token = { type, text: match[0], start, end: pattern.lastIndex };
    }
    if (token.type !== 'space') tokens.push(token);
    start = token.end;
  }
  return tokens;
}
