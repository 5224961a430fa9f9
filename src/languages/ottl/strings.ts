import { ESCAPES as GO_ESCAPES } from '../../go/escapes.js';
import { OttlSyntaxError } from './syntax-error.js';

const ESCAPES: Readonly<Record<string, string>> = { ...GO_ESCAPES, '"': '"' };
const ESCAPE = /\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[0-3][0-7]{2}|[^])/gu;

function meaningOf(escape: string): string | undefined {
  if (escape.length < 4) return ESCAPES[escape.slice(1)];
  const code = /\d/.test(escape.charAt(1)) ? parseInt(escape.slice(1), 8) : parseInt(escape.slice(2), 16);
  const isSurrogate = code >= 0xd800 && code <= 0xdfff;
  return code > 0x10ffff || isSurrogate ? undefined : String.fromCodePoint(code);
}

/** The value of a string literal, which has Go's escapes. `start` is the offset of its opening quote. */
export function unquoteString(literal: string, start: number): string {
  return literal.slice(1, -1).replace(ESCAPE, (escape: string, index: number) => {
    const meaning = meaningOf(escape);
    if (meaning !== undefined) return meaning;
    const at = { start: start + 1 + index, end: start + 1 + index + escape.length };
    if (escape.includes('\n')) throw new OttlSyntaxError('a backslash cannot end a line of a string', at);
    const hint = escape === "\\'" ? 'a single quote needs no backslash' : `for a backslash, write two: \\${escape}`;
    throw new OttlSyntaxError(`${escape} is not an escape that a string can hold`, at, hint);
  });
}

/** A text as an OTTL string literal. A config that holds it must still double each `$`. */
export function quoteString(text: string): string {
  const escaped = text.replace(/\p{Cs}/gu, '\ufffd').replace(/["\\\p{Cc}\u2028\u2029]/gu, (character) => {
    const letter = Object.keys(ESCAPES).find((key) => ESCAPES[key] === character);
    return `\\${letter ?? `u${character.charCodeAt(0).toString(16).padStart(4, '0')}`}`;
  });
  return `"${escaped}"`;
}
