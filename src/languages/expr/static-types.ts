import type { BinaryOperator } from './ast.js';

/** What is known of a value before the expression runs. `any` passes wherever some type would. */
export type TypeName =
  | 'any'
  | 'nil'
  | 'bool'
  | 'int'
  | 'float'
  | 'string'
  | 'bytes'
  | 'array'
  | 'map'
  | 'time'
  | 'duration'
  | 'zone'
  | 'function';

export interface StaticType {
  readonly name: TypeName;
  /** An array's items, where all are of one type. */
  readonly item?: StaticType;
}

export const ANY: StaticType = { name: 'any' };

export function describeType(name: TypeName): string {
  if (name === 'nil' || name === 'bytes') return name;
  if (name === 'any') return 'a value';
  if (name === 'function') return 'a built-in function';
  return `${/^[ai]/.test(name) ? 'an' : 'a'} ${name}`;
}

const isNumber = (name: TypeName): boolean => name === 'int' || name === 'float';
export const isArray = (name: TypeName): boolean => name === 'array' || name === 'bytes';

/** Left, right and result. */
type Overload = readonly [TypeName, TypeName, TypeName];

const numbers = (ofInts: TypeName, otherwise: TypeName): Overload[] => [
  ['int', 'int', ofInts],
  ['int', 'float', otherwise],
  ['float', 'int', otherwise],
  ['float', 'float', otherwise],
];
const alike = (...names: TypeName[]): Overload[] => names.map((name) => [name, name, 'bool']);
const ORDERED = [...numbers('bool', 'bool'), ...alike('string', 'time', 'duration')];

const OVERLOADS: Readonly<Record<Exclude<BinaryOperator, '==' | '!=' | 'in' | '??'>, readonly Overload[]>> = {
  '&&': alike('bool'),
  '||': alike('bool'),
  '<': ORDERED,
  '>': ORDERED,
  '<=': ORDERED,
  '>=': ORDERED,
  matches: [...alike('string'), ['bytes', 'string', 'bool']],
  contains: alike('string'),
  startsWith: alike('string'),
  endsWith: alike('string'),
  '+': [
    ...numbers('int', 'float'),
    ['string', 'string', 'string'],
    ['time', 'duration', 'time'],
    ['duration', 'time', 'time'],
    ['duration', 'duration', 'duration'],
  ],
  '-': [
    ...numbers('int', 'float'),
    ['time', 'time', 'duration'],
    ['time', 'duration', 'time'],
    ['duration', 'duration', 'duration'],
  ],
  '*': [
    ...numbers('int', 'float'),
    ['int', 'duration', 'duration'],
    ['float', 'duration', 'duration'],
    ['duration', 'int', 'duration'],
    ['duration', 'float', 'duration'],
    ['duration', 'duration', 'duration'],
  ],
  '/': numbers('float', 'float'),
  '**': numbers('float', 'float'),
  '%': [['int', 'int', 'int']],
  '..': [['int', 'int', 'array']],
};

function areComparable(left: TypeName, right: TypeName): boolean {
  if ([left, right].some((name) => name === 'any' || name === 'nil')) return true;
  return left === right || (isNumber(left) && isNumber(right)) || (isArray(left) && isArray(right));
}

function canBeIn(needle: TypeName, haystack: StaticType): boolean {
  if (isArray(haystack.name)) return areComparable(needle, (haystack.item ?? ANY).name);
  if (haystack.name === 'map' || haystack.name === 'time' || haystack.name === 'zone')
    return needle === 'any' || needle === 'string';
  return haystack.name === 'any' || (haystack.name === 'string' && needle === 'any');
}

/** The type of a value that is one or the other. */
export function either(left: StaticType, right: StaticType): StaticType {
  if (left.name === 'nil') return right;
  if (right.name === 'nil') return left;
  return left.name === right.name ? { name: left.name } : ANY;
}

/** Undefined where the operator does not take these two. */
export function resultOf(operator: BinaryOperator, left: StaticType, right: StaticType): StaticType | undefined {
  if (operator === '??') return either(left, right);
  if (operator === 'in') return canBeIn(left.name, right) ? { name: 'bool' } : undefined;
  if (operator === '==' || operator === '!=')
    return areComparable(left.name, right.name) ? { name: 'bool' } : undefined;

  const fits = (given: StaticType, wanted: TypeName): boolean => given.name === 'any' || given.name === wanted;
  const result = OVERLOADS[operator].find(([first, second]) => fits(left, first) && fits(right, second))?.[2];
  if (result === undefined) return undefined;
  if (result === 'array') return { name: result, item: { name: 'int' } };
  return '+-*'.includes(operator) && (left.name === 'any' || right.name === 'any') ? ANY : { name: result };
}
