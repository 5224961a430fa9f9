import { parseDuration } from '../../go/duration.js';
import { own } from '../../own.js';
import { ExprRuntimeError } from './errors.js';
import { direction } from './predicates.js';
import {
  asInt,
  asList,
  asMap,
  asNumber,
  asString,
  compare,
  type ExprFunction,
  type ExprValue,
  isEqual,
  isList,
  isMap,
  keysOf,
  memberOf,
  MOST_ELEMENTS,
  toText,
  typeOf,
} from './values.js';

type Builtin = readonly [leastArguments: number, mostArguments: number, run: ExprFunction];

function fail(message: string): never {
  throw new ExprRuntimeError(message);
}

const flatten = (value: ExprValue): readonly ExprValue[] => (isList(value) ? value.flatMap(flatten) : [value]);
const numbersIn = (values: readonly ExprValue[]): number[] => flatten(values).map(asNumber);
const pairsOf = (value: ExprValue): [string, ExprValue][] =>
  keysOf(asMap(value)).map((key) => [key, memberOf(asMap(value), key)]);

const ofNumber = (run: (value: number) => ExprValue): Builtin => [1, 1, (value) => run(asNumber(value))];
const ofNumbers = (run: (values: number[]) => ExprValue): Builtin => [
  1,
  Infinity,
  (...values) => run(numbersIn(values)),
];
const ofString = (run: (text: string) => ExprValue): Builtin => [1, 1, (text) => run(asString(text))];
const ofList = (run: (items: readonly ExprValue[]) => ExprValue): Builtin => [1, 1, (items) => run(asList(items))];
const ofTwoStrings = (run: (text: string, other: string) => ExprValue, least = 2): Builtin => [
  least,
  2,
  (text, other = ' ') => run(asString(text), asString(other)),
];
const ofBits = (run: (left: bigint, right: bigint) => bigint): Builtin => [
  2,
  2,
  (left, right) => Number(BigInt.asIntN(64, run(BigInt(asInt(left)), BigInt(asInt(right))))),
];
const shift = (count: bigint): bigint => (count < 0n ? fail('a shift cannot be negative') : count > 64n ? 64n : count);

function length(value: ExprValue): number {
  if (typeof value === 'string') return [...value].length;
  return isMap(value) ? keysOf(value).length : asList(value).length;
}

function toNumber(value: ExprValue, form: RegExp): number {
  if (typeof value !== 'string') return asNumber(value);
  return form.test(value) ? Number(value) : fail('the string is not a number');
}

function trim(text: ExprValue, cut?: ExprValue): string {
  if (cut === undefined) return asString(text).trim();
  const unwanted = new Set(asString(cut));
  const characters = [...asString(text)];
  const stays = (character: string): boolean => !unwanted.has(character);
  return characters.slice(characters.findIndex(stays), characters.findLastIndex(stays) + 1).join('');
}

function split(text: string, separator: string, most: number, keepSeparator: boolean): string[] {
  const parts = separator === '' ? [...text] : text.split(separator);
  if (most === 0) return [];
  if (most > 0 && parts.length > most) parts.push(parts.splice(most - 1).join(separator));
  return keepSeparator ? parts.map((part, index) => (index < parts.length - 1 ? part + separator : part)) : parts;
}

const splitter = (keepSeparator: boolean): Builtin => [
  2,
  3,
  (text, separator, most = -1) => split(asString(text), asString(separator), asInt(most), keepSeparator),
];

function replace(text: ExprValue, old: ExprValue, replacement: ExprValue, most: ExprValue = -1): string {
  let left = asInt(most);
  return asString(text).replaceAll(asString(old), (match) => (left === 0 ? match : (left--, asString(replacement))));
}

function repeat(text: ExprValue, count: ExprValue): string {
  const times = asInt(count);
  if (times < 0 || times * asString(text).length > MOST_ELEMENTS) fail(`cannot repeat a string ${times} times`);
  return asString(text).repeat(times);
}

function uniq(items: readonly ExprValue[]): ExprValue[] {
  const distinct = [...new Set(items)];
  const isFirst = (item: ExprValue, index: number): boolean =>
    typeof item !== 'object' || distinct.findIndex((other) => isEqual(item, other)) === index;
  return distinct.filter(isFirst);
}

function median(values: number[]): number {
  const sorted = values.toSorted((left, right) => left - right);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? 0) + (sorted[Math.ceil(middle)] ?? 0)) / 2;
}

function get(from: ExprValue, key: ExprValue): ExprValue {
  if (isMap(from)) return memberOf(from, toText(key));
  return isList(from) && typeof key === 'number' ? (from.at(key) ?? null) : null;
}

function plain(value: ExprValue): unknown {
  if (isList(value)) return value.map(plain);
  if (!isMap(value)) return value;
  return Object.fromEntries(
    keysOf(value)
      .toSorted()
      .map((key) => [key, plain(memberOf(value, key))]),
  );
}

function fromJson(text: string): ExprValue {
  try {
    return JSON.parse(text) as ExprValue;
  } catch {
    return fail('the string is not JSON');
  }
}

/** All of expr's functions but those of predicates.ts, and `now`, `date` and `timezone`, which need a time type. */
const BUILTINS: Readonly<Record<string, Builtin>> = {
  len: [1, 1, length],
  type: [1, 1, typeOf],
  int: [1, 1, (value) => Math.trunc(toNumber(value, /^[-+]?\d+$/))],
  float: [1, 1, (value) => toNumber(value, /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i)],
  string: [1, 1, toText],
  /** In nanoseconds. */
  duration: ofString((text) => parseDuration(text) ?? fail('the string is not a duration')),

  abs: ofNumber(Math.abs),
  ceil: ofNumber(Math.ceil),
  floor: ofNumber(Math.floor),
  round: ofNumber((value) => Math.sign(value) * Math.round(Math.abs(value))),
  max: ofNumbers((values) => (values.length > 0 ? values.reduce((left, right) => Math.max(left, right)) : null)),
  min: ofNumbers((values) => (values.length > 0 ? values.reduce((left, right) => Math.min(left, right)) : null)),
  mean: ofNumbers((values) => values.reduce((left, right) => left + right, 0) / (values.length || 1)),
  median: ofNumbers(median),

  trim: [1, 2, trim],
  trimPrefix: ofTwoStrings((text, prefix) => (text.startsWith(prefix) ? text.slice(prefix.length) : text), 1),
  trimSuffix: ofTwoStrings((text, end) => (text.endsWith(end) ? text.slice(0, text.length - end.length) : text), 1),
  upper: ofString((text) => text.toUpperCase()),
  lower: ofString((text) => text.toLowerCase()),
  split: splitter(false),
  splitAfter: splitter(true),
  replace: [3, 4, replace],
  repeat: [2, 2, repeat],
  join: [1, 2, (items, glue = '') => asList(items).map(asString).join(asString(glue))],
  indexOf: ofTwoStrings((text, part) => text.indexOf(part)),
  lastIndexOf: ofTwoStrings((text, part) => text.lastIndexOf(part)),
  hasPrefix: ofTwoStrings((text, part) => text.startsWith(part)),
  hasSuffix: ofTwoStrings((text, part) => text.endsWith(part)),
  toJSON: [1, 1, (value) => JSON.stringify(plain(value), null, 2)],
  fromJSON: ofString(fromJson),
  toBase64: ofString((text) => Buffer.from(text).toString('base64')),
  fromBase64: ofString((text) => Buffer.from(text, 'base64').toString()),

  first: [1, 1, (items) => get(items, 0)],
  last: [1, 1, (items) => get(items, -1)],
  get: [2, 2, get],
  take: [2, 2, (items, count) => asList(items).slice(0, asInt(count))],
  keys: [1, 1, (map) => keysOf(asMap(map))],
  values: [1, 1, (map) => pairsOf(map).map(([, value]) => value)],
  toPairs: [1, 1, pairsOf],
  fromPairs: ofList((pairs) => Object.fromEntries(pairs.map((pair) => [toText(get(asList(pair), 0)), get(pair, 1)]))),
  reverse: ofList((items) => items.toReversed()),
  uniq: ofList(uniq),
  concat: [1, Infinity, (...lists) => lists.flatMap(asList)],
  flatten: ofList(flatten),
  sort: [1, 2, (items, order) => asList(items).toSorted((left, right) => direction(order) * compare(left, right))],

  bitand: ofBits((left, right) => left & right),
  bitor: ofBits((left, right) => left | right),
  bitxor: ofBits((left, right) => left ^ right),
  bitnand: ofBits((left, right) => left & ~right),
  bitshl: ofBits((left, right) => left << shift(right)),
  bitshr: ofBits((left, right) => left >> shift(right)),
  bitushr: ofBits((left, right) => BigInt.asUintN(64, left) >> shift(right)),
  bitnot: [1, 1, (value) => -asInt(value) - 1],
};

export const findBuiltin = (name: string): Builtin | undefined => own(BUILTINS, name);
