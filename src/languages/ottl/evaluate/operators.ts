import type { ComparisonOperator, MathOperator } from '../ast.js';
import { Duration, Failure, Id, isList, isMap, mismatch, Time, typeName, wrapInt64, type Datum } from './values.js';

/** Values of different types are unequal and in no order: comparing them is never an error. */
export function compare(operator: ComparisonOperator, left: Datum, right: Datum): boolean {
  if (operator === '==') return equals(left, right);
  if (operator === '!=') return !equals(left, right);
  const sign = order(left, right);
  return operator === '<' ? sign < 0 : operator === '<=' ? sign <= 0 : operator === '>' ? sign > 0 : sign >= 0;
}

export function equals(left: Datum, right: Datum): boolean {
  if (typeof left === 'string' || typeof right === 'string') return left === right;
  if (left instanceof Id) return right instanceof Id && left.hex === right.hex;
  return isList(left) || isMap(left) ? isSame(left, right) : order(left, right) === 0;
}

/** Inside a list or a map, 1 and 1.0 differ. */
function isSame(left: Datum, right: Datum): boolean {
  if (isList(left)) {
    return isList(right) && left.length === right.length && left.every((item, i) => isSame(item, right[i] ?? null));
  }
  if (isMap(left)) {
    if (!isMap(right) || left.size !== right.size) return false;
    return [...left].every(([key, item]) => right.has(key) && isSame(item, right.get(key) ?? null));
  }
  return typeof left === typeof right && equals(left, right);
}

const isNumeric = (value: Datum): value is bigint | number => typeof value === 'bigint' || typeof value === 'number';

/** Negative, zero or positive; NaN where the two have no order. */
function order(left: Datum, right: Datum): number {
  if (typeof left === 'bigint' && typeof right === 'bigint') return sign(left, right);
  if (isNumeric(left) && isNumeric(right)) return sign(Number(left), Number(right));
  if (left === null || right === null) return left === right ? 0 : NaN;
  if (typeof left === 'boolean' && typeof right === 'boolean') return Number(left) - Number(right);
  if (typeof left === 'string' && typeof right === 'string') return Buffer.from(left).compare(Buffer.from(right));
  if (left instanceof Uint8Array && right instanceof Uint8Array) return Buffer.compare(left, right);
  if ((left instanceof Time && right instanceof Time) || (left instanceof Duration && right instanceof Duration)) {
    return sign(left.nanoseconds, right.nanoseconds);
  }
  return NaN;
}

function sign<T extends bigint | number>(left: T, right: T): number {
  return left < right ? -1 : left > right ? 1 : left === right ? 0 : NaN;
}

export function negate(value: Datum): Datum {
  if (typeof value === 'bigint') return wrapInt64(-value);
  if (typeof value === 'number') return -value;
  throw mismatch('a number', value);
}

export function calculate(operator: MathOperator, left: Datum, right: Datum): Datum {
  if (isNumeric(left) && isNumeric(right)) {
    if (operator === '/' && Number(right) === 0) throw new Failure('division by zero');
    if (typeof left === 'bigint' && typeof right === 'bigint') return wrapInt64(INTEGER_MATH[operator](left, right));
    return DOUBLE_MATH[operator](Number(left), Number(right));
  }
  const result = operator === '+' || operator === '-' ? timeMath(operator, left, right) : undefined;
  if (result === undefined) throw new Failure(`${typeName(left)} ${operator} ${typeName(right)} has no result`);
  return result;
}

type Operations<T> = Readonly<Record<MathOperator, (left: T, right: T) => T>>;

const INTEGER_MATH: Operations<bigint> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
};

const DOUBLE_MATH: Operations<number> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
};

function timeMath(operator: '+' | '-', left: Datum, right: Datum): Datum | undefined {
  if (!(left instanceof Time || left instanceof Duration)) return undefined;
  if (!(right instanceof Time || right instanceof Duration)) return undefined;
  const result = INTEGER_MATH[operator](left.nanoseconds, right.nanoseconds);
  if (right instanceof Duration) return left instanceof Time ? left.at(result) : new Duration(wrapInt64(result));
  if (left instanceof Time) return operator === '-' ? new Duration(wrapInt64(result)) : undefined;
  return operator === '+' ? right.at(result) : undefined;
}
