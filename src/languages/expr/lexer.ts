import { ESCAPES } from '../../go/escapes.js';
import type { Span } from './ast.js';
import { ExprSyntaxError } from './errors.js';

export interface Token extends Span {
  /** A `symbol` is an operator, a keyword or a bracket. */
  readonly kind: 'name' | 'number' | 'string' | 'bytes' | 'symbol' | 'pointer' | 'end';
  readonly value: string;
}

const KEYWORDS = new Set([
  'not',
  'in',
  'or',
  'and',
  'matches',
  'contains',
  'startsWith',
  'endsWith',
  'let',
  'if',
  'else',
]);

const SYMBOL = /\?[.?]?|\|\|?|::?|[&!=*<>][&=*]?|\.\.?|[()[\]{},;%+\-^/]/y;
const ASCII_WORD = /[\w$]*/y;
const NUMBERS = [
  /0[xX][\da-fA-F_]*(?:\.(?!\.)[\da-fA-F_]*)?/y,
  /0[oO][0-7_]*(?:\.(?!\.)[0-7_]*)?(?:[eE][+-]?[0-7_]*)?/y,
  /0[bB][01_]*(?:\.(?!\.)[01_]*)?(?:[eE][+-]?[01_]*)?/y,
  /[\d_]*(?:\.(?!\.)[\d_]*)?(?:[eE][+-]?[\d_]*)?/y,
];
const CODE_ESCAPE = /[0-3][0-7]{2}|x[\da-fA-F]{2}|u\{[\da-fA-F]{1,6}\}|u[\da-fA-F]{4}|U[\da-fA-F]{8}/y;

function matchAt(pattern: RegExp, text: string, offset: number): string | undefined {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0];
}

const isDigit = (character: string): boolean => character >= '0' && character <= '9';

// Patterns with Unicode classes are slow to compile, so ASCII text never reaches them.
const isSpace = (character: string): boolean =>
  character < '\x80' ? ' \t\n\v\f\r'.includes(character) : /\p{White_Space}/u.test(character);

function wordAt(text: string, offset: number): string {
  const word = matchAt(ASCII_WORD, text, offset) ?? '';
  return text.charAt(offset + word.length) < '\x80' ? word : (matchAt(/[\p{L}\p{Nd}_$]*/uy, text, offset) ?? '');
}

/** The character that the escape at `start` stands for, and the escape's length. */
function readEscape(text: string, start: number, quote: string, inBytes: boolean): [string, number] {
  const letter = text.charAt(start + 1);
  const simple = letter === quote ? quote : ESCAPES[letter];
  if (simple !== undefined) return [simple, 2];

  const code = matchAt(CODE_ESCAPE, text, start + 1);
  if (code !== undefined && !(inBytes && /[uU]/.test(letter))) {
    const point = isDigit(letter) ? parseInt(code, 8) : parseInt(code.replace(/[xuU{}]/g, ''), 16);
    if (point <= 0x10ffff) return [String.fromCodePoint(point), code.length + 1];
  }
  throw new ExprSyntaxError(
    `\\${letter} is not a valid escape in a string`,
    { start, end: Math.min(start + 2, text.length) },
    `write \\\\${letter}, or put the string between backticks`,
  );
}

function readQuoted(text: string, start: number, kind: 'string' | 'bytes'): Token {
  const open = kind === 'bytes' ? start + 1 : start;
  const quote = text.charAt(open);
  let value = '';
  let offset = open + 1;
  while (offset < text.length && text[offset] !== '\n') {
    const character = text.charAt(offset);
    if (character === quote) return { kind, value, start, end: offset + 1 };
    const [read, length] = character === '\\' ? readEscape(text, offset, quote, kind === 'bytes') : [character, 1];
    value += character === '\r' ? '\n' : read;
    offset += length;
  }
  throw new ExprSyntaxError(`the string has no closing ${quote}`, { start, end: offset });
}

function readRaw(text: string, start: number): Token {
  let close = text.indexOf('`', start + 1);
  while (close >= 0 && text[close + 1] === '`') close = text.indexOf('`', close + 2);
  if (close < 0) throw new ExprSyntaxError('the string has no closing `', { start, end: text.length });
  return { kind: 'string', value: text.slice(start + 1, close).replaceAll('``', '`'), start, end: close + 1 };
}

function readNumber(text: string, start: number): Token {
  let value: string | undefined;
  for (const pattern of NUMBERS) value ??= matchAt(pattern, text, start);
  const end = start + (value ?? '').length;
  const rest = wordAt(text, end);
  if (value === undefined || rest !== '') {
    throw new ExprSyntaxError(`${value}${rest} is not a number`, { start, end: end + rest.length });
  }
  return { kind: 'number', value, start, end };
}

function skipBlank(text: string, from: number): number {
  let offset = from;
  while (offset < text.length) {
    if (isSpace(text.charAt(offset))) offset++;
    else if (text.startsWith('//', offset)) offset = text.indexOf('\n', offset) + 1 || text.length;
    else if (text.startsWith('/*', offset)) {
      const close = text.indexOf('*/', offset + 2);
      if (close < 0) throw new ExprSyntaxError('the comment has no closing */', { start: offset, end: text.length });
      offset = close + 2;
    } else break;
  }
  return offset;
}

/** The first token at or after `from`. */
export function readToken(text: string, from: number): Token {
  const start = skipBlank(text, from);
  const token = (kind: Token['kind'], value: string): Token => ({ kind, value, start, end: start + value.length });
  if (start >= text.length) return token('end', '');

  const first = text.charAt(start);
  const second = text.charAt(start + 1);
  if (first === '"' || first === "'") return readQuoted(text, start, 'string');
  if (first === '`') return readRaw(text, start);
  if ((first === 'b' || first === 'B') && (second === '"' || second === "'")) return readQuoted(text, start, 'bytes');
  if (isDigit(first) || (first === '.' && isDigit(second))) return readNumber(text, start);
  if (first === '#') return token('pointer', `#${wordAt(text, start + 1)}`);

  const word = wordAt(text, start);
  if (word !== '') return token(KEYWORDS.has(word) ? 'symbol' : 'name', word);
  const symbol = matchAt(SYMBOL, text, start);
  if (symbol !== undefined) return token('symbol', symbol);

  const character = String.fromCodePoint(text.codePointAt(start) ?? 0);
  throw new ExprSyntaxError(`${JSON.stringify(character)} has no meaning in an expression`, token('symbol', character));
}

/** The value of a number token. */
export function numberOf(token: Token): { kind: 'int' | 'float'; value: number } {
  const digits = token.value.replaceAll('_', '').toLowerCase();
  const kind = !digits.startsWith('0x') && /[.e]/.test(digits) ? 'float' : 'int';
  const value = Number(digits);
  if (Number.isNaN(value)) throw new ExprSyntaxError(`${token.value} is not a number`, token);
  if (value === Infinity || (kind === 'int' && BigInt(digits) >= 2n ** 63n)) {
    throw new ExprSyntaxError('the number does not fit in 64 bits', token);
  }
  return { kind, value };
}
