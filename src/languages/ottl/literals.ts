import type { Literal } from './ast.js';
import type { Token } from './lexer.js';
import { OttlSyntaxError } from './syntax-error.js';

export function intLiteral(token: Token): Literal {
  const { start, end, text } = token;
  const digits = text.replace(/^[-+]/, '');
  const isOctal = digits.startsWith('0');
  if (isOctal && /[89]/.test(digits)) {
    throw new OttlSyntaxError('a number that starts with 0 is octal, and has no digit 8 or 9', token, 'remove the 0');
  }
  const size = BigInt(isOctal ? `0o${digits}` : digits);
  const value = text.startsWith('-') ? -size : size;
  if (BigInt.asIntN(64, value) !== value) throw new OttlSyntaxError('this number does not fit in 64 bits', token);
  return { kind: 'int', value, start, end };
}

export function floatLiteral(token: Token): Literal {
  const value = Number(token.text);
  if (!Number.isFinite(value)) throw new OttlSyntaxError('this number does not fit in 64 bits', token);
  return { kind: 'float', value, start: token.start, end: token.end };
}

export function bytesLiteral(token: Token): Literal {
  const digits = token.text.slice(2);
  if (digits.length % 2 !== 0) {
    throw new OttlSyntaxError(`bytes take two hexadecimal digits each, and here are ${digits.length}`, token);
  }
  return { kind: 'bytes', value: Uint8Array.from(Buffer.from(digits, 'hex')), start: token.start, end: token.end };
}
