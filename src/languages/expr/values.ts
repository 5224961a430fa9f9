import { ExprRuntimeError } from './errors.js';

/** A map whose members are worked out when an expression reads them. */
export abstract class LazyObject {
  /** Null where there is no such member. */
  abstract member(name: string): ExprValue;
  abstract keys(): readonly string[];

  has(name: string): boolean {
    return this.keys().includes(name);
  }
}

export interface ExprRecord {
  readonly [key: string]: ExprValue;
}
export type ExprMap = LazyObject | ExprRecord;

/** `nil` is null. Ints and floats are both numbers, and a whole number counts as an int. */
export type ExprValue = null | boolean | number | string | readonly ExprValue[] | ExprMap;
export type ExprFunction = (...args: ExprValue[]) => ExprValue;

/** The longest list or string that an expression may build from a number. */
export const MOST_ELEMENTS = 1e6;

export const isList = (value: ExprValue): value is readonly ExprValue[] => Array.isArray(value);
export const isMap = (value: ExprValue): value is ExprMap =>
  typeof value === 'object' && value !== null && !isList(value);

export function typeOf(value: ExprValue): string {
  if (value === null) return 'nil';
  if (typeof value === 'number') return Number.isInteger(value) ? 'int' : 'float';
  if (typeof value === 'boolean') return 'bool';
  if (typeof value === 'string') return 'string';
  return isList(value) ? 'array' : 'map';
}

export function wrongType(wanted: string, value: ExprValue): never {
  throw new ExprRuntimeError(`expected ${wanted}, but got ${typeOf(value)}`);
}

export const asBool = (value: ExprValue): boolean => (typeof value === 'boolean' ? value : wrongType('a bool', value));
export const asString = (value: ExprValue): string =>
  typeof value === 'string' ? value : wrongType('a string', value);
export const asNumber = (value: ExprValue): number =>
  typeof value === 'number' ? value : wrongType('a number', value);
export const asInt = (value: ExprValue): number =>
  Number.isInteger(value) ? asNumber(value) : wrongType('an int', value);
export const asList = (value: ExprValue): readonly ExprValue[] =>
  isList(value) ? value : wrongType('an array', value);
export const asMap = (value: ExprValue): ExprMap => (isMap(value) ? value : wrongType('a map', value));

export const keysOf = (map: ExprMap): readonly string[] => (map instanceof LazyObject ? map.keys() : Object.keys(map));

export const hasKey = (map: ExprMap, name: string): boolean =>
  map instanceof LazyObject ? map.has(name) : Object.hasOwn(map, name);

export function memberOf(map: ExprMap, name: string): ExprValue {
  if (map instanceof LazyObject) return map.member(name);
  return Object.hasOwn(map, name) ? (map[name] ?? null) : null;
}

export function isEqual(left: ExprValue, right: ExprValue): boolean {
  if (left === right) return true;
  if (isList(left)) {
    return isList(right) && left.length === right.length && left.every((item, at) => isEqual(item, right[at] ?? null));
  }
  if (!isMap(left) || !isMap(right)) return false;
  const keys = keysOf(left);
  const others = new Set(keysOf(right));
  return (
    keys.length === others.size &&
    keys.every((key) => others.has(key) && isEqual(memberOf(left, key), memberOf(right, key)))
  );
}

/** Negative, zero or positive, for two numbers or two strings. NaN where either is. */
export function compare(left: ExprValue, right: ExprValue): number {
  const [first, second] = typeof left === 'string' ? [left, asString(right)] : [asNumber(left), asNumber(right)];
  return first === second ? 0 : first < second ? -1 : first > second ? 1 : NaN;
}

/** As Go prints a value. */
export function toText(value: ExprValue): string {
  if (value === null) return '<nil>';
  if (isList(value)) return `[${value.map(toText).join(' ')}]`;
  if (!isMap(value)) return String(value);
  const pairs = keysOf(value)
    .toSorted()
    .map((key) => `${key}:${toText(memberOf(value, key))}`);
  return `map[${pairs.join(' ')}]`;
}
