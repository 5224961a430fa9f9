import type { TypeName } from './static-types.js';

export interface Signature {
  /** The types that each argument may have. An empty list allows all. */
  readonly parameters: readonly (readonly TypeName[])[];
  readonly least: number;
  /** The last parameter repeats. */
  readonly variadic: boolean;
  readonly result: TypeName;
}

const ALL: TypeName[] = [];
const STRING: TypeName[] = ['string'];
const INT: TypeName[] = ['int'];
const NUMBER: TypeName[] = ['int', 'float', 'duration'];
const ARRAY: TypeName[] = ['array', 'bytes'];

function functions(
  names: string,
  parameters: TypeName[][],
  result: TypeName,
  { least = parameters.length, variadic = false } = {},
): [string, Signature][] {
  return names.split(' ').map((name) => [name, { parameters, least, variadic, result }]);
}

/** The built-ins that take no predicate. */
export const SIGNATURES: ReadonlyMap<string, Signature> = new Map([
  ...functions('len', [['string', 'map', ...ARRAY]], 'int'),
  ...functions('type string toJSON', [ALL], 'string'),
  ...functions('int', [['string', ...NUMBER]], 'int'),
  ...functions('float', [['string', ...NUMBER]], 'float'),
  ...functions('abs', [NUMBER], 'any'),
  ...functions('ceil floor round', [NUMBER], 'float'),
  ...functions('max min mean median', [[...NUMBER, ...ARRAY], ALL], 'any', { least: 1, variadic: true }),
  ...functions('upper lower toBase64 fromBase64', [STRING], 'string'),
  ...functions('trim trimPrefix trimSuffix', [STRING, STRING], 'string', { least: 1 }),
  ...functions('split splitAfter', [STRING, STRING, INT], 'array', { least: 2 }),
  ...functions('replace', [STRING, STRING, STRING, INT], 'string', { least: 3 }),
  ...functions('repeat', [STRING, INT], 'string'),
  ...functions('join', [['array'], STRING], 'string', { least: 1 }),
  ...functions('indexOf lastIndexOf', [STRING, STRING], 'int'),
  ...functions('hasPrefix hasSuffix', [STRING, STRING], 'bool'),
  ...functions('fromJSON', [STRING], 'any'),
  ...functions('now', [['zone']], 'time', { least: 0 }),
  ...functions('date', [ALL, ALL, ALL, ALL], 'time', { least: 1 }),
  ...functions('duration', [STRING], 'duration'),
  ...functions('timezone', [STRING], 'zone'),
  ...functions('first last', [ARRAY], 'any'),
  ...functions('get', [['map', ...ARRAY], ALL], 'any'),
  ...functions('take', [ARRAY, ['int', 'duration']], 'any'),
  ...functions('keys values toPairs', [['map']], 'array'),
  ...functions('fromPairs', [ARRAY], 'map'),
  ...functions('reverse uniq flatten', [ARRAY], 'array'),
  ...functions('concat', [ARRAY], 'array', { variadic: true }),
  ...functions('sort', [['array'], STRING], 'array', { least: 1 }),
  ...functions('bitand bitor bitxor bitnand bitshl bitshr bitushr', [INT, INT], 'int'),
  ...functions('bitnot', [INT], 'int'),
]);
