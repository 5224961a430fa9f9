import { RegexpError, tryRegexp } from '../../go/regexp.js';
import type { BinaryOperator } from './ast.js';
import { ExprRuntimeError } from './errors.js';
import {
  asInt,
  asList,
  asNumber,
  asString,
  compare,
  type ExprValue,
  isEqual,
  isList,
  hasKey,
  isMap,
  memberOf,
  MOST_ELEMENTS,
  toText,
  typeOf,
} from './values.js';

type Operation = (left: ExprValue, right: ExprValue) => ExprValue;

/** A test of two strings, which is false where either is nil. */
const onStrings =
  (test: (text: string, other: string) => boolean): Operation =>
  (left, right) =>
    left !== null && right !== null && test(asString(left), asString(right));

function matches(text: string, pattern: string): boolean {
  const compiled = tryRegexp(pattern);
  if (compiled instanceof RegexpError) throw new ExprRuntimeError(`the pattern is not valid: ${compiled.message}`);
  return compiled.test(text);
}

function isIn(needle: ExprValue, haystack: ExprValue): boolean {
  if (haystack === null) return false;
  if (isMap(haystack)) return typeof needle === 'string' && hasKey(haystack, needle);
  return asList(haystack).some((item) => isEqual(item, needle));
}

function range(from: ExprValue, to: ExprValue): number[] {
  const first = asInt(from);
  const length = Math.max(0, asInt(to) - first + 1);
  if (length > MOST_ELEMENTS) throw new ExprRuntimeError('the range is too long');
  return Array.from({ length }, (_, index) => first + index);
}

function remainder(left: ExprValue, right: ExprValue): number {
  if (right === 0) throw new ExprRuntimeError('the remainder of a division by zero has no value');
  return asInt(left) % asInt(right) || 0;
}

/** The operators that always read both sides. */
export const OPERATIONS: Readonly<Record<Exclude<BinaryOperator, '&&' | '||' | '??'>, Operation>> = {
  '==': isEqual,
  '!=': (left, right) => !isEqual(left, right),
  '<': (left, right) => compare(left, right) < 0,
  '>': (left, right) => compare(left, right) > 0,
  '<=': (left, right) => compare(left, right) <= 0,
  '>=': (left, right) => compare(left, right) >= 0,
  in: isIn,
  matches: onStrings(matches),
  contains: onStrings((text, part) => text.includes(part)),
  startsWith: onStrings((text, part) => text.startsWith(part)),
  endsWith: onStrings((text, part) => text.endsWith(part)),
  '..': range,
  '+': (left, right) => (typeof left === 'string' ? left + asString(right) : asNumber(left) + asNumber(right)),
  '-': (left, right) => asNumber(left) - asNumber(right),
  '*': (left, right) => asNumber(left) * asNumber(right),
  '/': (left, right) => asNumber(left) / asNumber(right),
  '%': remainder,
  '**': (left, right) => asNumber(left) ** asNumber(right),
};

/** `object[key]`. A key that a map lacks gives nil; an index outside an array is an error. */
export function fetch(object: ExprValue, key: ExprValue): ExprValue {
  if (isMap(object)) return memberOf(object, typeof key === 'string' ? key : toText(key));
  if (typeof key !== 'number' || !(isList(object) || typeof object === 'string')) {
    throw new ExprRuntimeError(`${typeOf(object)} has no member ${toText(key)}`);
  }
  const element = isList(object) ? object.at(key) : Buffer.from(object).at(key);
  if (element === undefined) throw new ExprRuntimeError(`index ${key} is out of range`);
  return element;
}

export function slice(object: ExprValue, from: number | undefined, to: number | undefined): ExprValue {
  return typeof object === 'string'
    ? Buffer.from(object).subarray(from, to).toString()
    : asList(object).slice(from, to);
}
