export class Time {
  constructor(
    readonly nanoseconds: bigint,
    /** East of UTC, for its hour and its date. */
    readonly offsetSeconds = 0,
  ) {}

  /** Another instant in the same zone. */
  at(nanoseconds: bigint): Time {
    return new Time(nanoseconds, this.offsetSeconds);
  }
}

export class Duration {
  constructor(readonly nanoseconds: bigint) {}
}

/** A trace id or a span id. It equals another id, and never bytes or text. */
export class Id {
  constructor(readonly hex: string) {}
}

/** A list of which only the length can be seen, such as a span's events. */
export class OpaqueList {
  constructor(readonly length: number) {}
}

/** Go's int64 is a bigint, its float64 a number, and its nil is null. */
export type Datum =
  | null
  | string
  | boolean
  | bigint
  | number
  | Uint8Array
  | Time
  | Duration
  | Id
  | OpaqueList
  | readonly Datum[]
  | DatumMap;

export type DatumMap = ReadonlyMap<string, Datum>;

/** What the Collector hands to `error_mode`. It is no Error: it can be thrown for every span, and a stack is costly. */
export class Failure {
  constructor(readonly reason: string) {}
}

/** The text is valid OTTL, or may be, and we cannot tell what the Collector would make of it. */
export class CannotEvaluate extends Error {}

export const isList = (value: Datum): value is readonly Datum[] => Array.isArray(value);
export const isMap = (value: Datum): value is DatumMap => value instanceof Map;

export const wrapInt64 = (value: bigint): bigint => BigInt.asIntN(64, value);

export function typeName(value: Datum): string {
  if (value === null) return 'nil';
  if (typeof value === 'string') return 'a string';
  if (typeof value === 'boolean') return 'a boolean';
  if (typeof value === 'bigint') return 'an integer';
  if (typeof value === 'number') return 'a double';
  if (value instanceof Uint8Array) return 'bytes';
  if (value instanceof Time) return 'a time';
  if (value instanceof Duration) return 'a duration';
  if (value instanceof Id) return 'an id';
  return isMap(value) ? 'a map' : 'a list';
}

export function mismatch(wanted: string, value: Datum): Failure {
  return new Failure(`${wanted} is needed, and the value is ${typeName(value)}`);
}
