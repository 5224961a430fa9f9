import { CannotEvaluate, Duration, Failure, Id, isList, isMap, mismatch, Time, typeName } from './values.js';
import { wrapInt64, type Datum, type DatumMap } from './values.js';

// An argument is taken either strictly (`asString`), or by conversion (`likeString`), where nil stays nil.

export function asString(value: Datum): string {
  if (typeof value === 'string') return value;
  throw mismatch('a string', value);
}

export function asInt(value: Datum): bigint {
  if (typeof value === 'bigint') return value;
  throw mismatch('an integer', value);
}

export function asList(value: Datum): readonly Datum[] {
  if (isList(value)) return value;
  throw mismatch('a list', value);
}

export function asMap(value: Datum): DatumMap {
  if (isMap(value)) return value;
  throw mismatch('a map', value);
}

export function asTime(value: Datum): Time {
  if (value instanceof Time) return value;
  throw mismatch('a time', value);
}

export function asDuration(value: Datum): bigint {
  if (value instanceof Duration) return value.nanoseconds;
  throw mismatch('a duration', value);
}

export function likeString(value: Datum): string | null {
  if (value === null || typeof value === 'string') return value;
  return value instanceof Uint8Array ? Buffer.from(value).toString('hex') : goJson(value);
}

/** JSON as Go writes it: sorted keys, and the characters that matter in HTML escaped. */
function goJson(value: Datum): string {
  if (typeof value === 'string') {
    const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
    return JSON.stringify(value).replace(/[<>&\u2028\u2029]/g, escape);
  }
  if (typeof value === 'number' && !Number.isFinite(value)) throw new Failure(`${value} cannot be made a string`);
  if (Object.is(value, -0)) return '-0';
  if (value === null || typeof value !== 'object') return String(value).replace(/e-(\d)$/, 'e-0$1');
  if (value instanceof Uint8Array) return `"${Buffer.from(value).toString('base64')}"`;
  if (value instanceof Duration) return String(value.nanoseconds);
  if (value instanceof Id) return `[${Buffer.from(value.hex, 'hex').join(',')}]`;
  if (isList(value)) return `[${value.map(goJson).join(',')}]`;
  if (!isMap(value)) throw new CannotEvaluate(`${typeName(value)} as a string`);
  const entries = [...value].sort(([left], [right]) => Buffer.from(left).compare(Buffer.from(right)));
  return `{${entries.map(([key, item]) => `${goJson(key)}:${goJson(item)}`).join(',')}}`;
}

export function likeInt(value: Datum): bigint | null {
  if (value === null || typeof value === 'bigint') return value;
  if (typeof value === 'string') return parseInteger(value, 10);
  if (typeof value === 'boolean') return BigInt(value);
  // Out of range, Go's result is the processor's. This is amd64's.
  if (typeof value === 'number') return Math.abs(value) < 2 ** 63 ? BigInt(Math.trunc(value)) : -(2n ** 63n);
  throw mismatch('a number, a string or a boolean', value);
}

export function likeDouble(value: Datum): number | null {
  if (value === null || typeof value === 'number') return value;
  if (typeof value === 'bigint' || typeof value === 'boolean') return Number(value);
  const result = typeof value === 'string' ? parseDouble(value) : undefined;
  if (result === undefined) throw mismatch('a number, or the text of one,', value);
  return result;
}

export function likeBool(value: Datum): boolean | null {
  if (value === null || typeof value === 'boolean') return value;
  if (typeof value === 'bigint' || typeof value === 'number') return Number(value) !== 0;
  if (typeof value === 'string' && /^(?:1|t|T|true|True|TRUE)$/.test(value)) return true;
  if (typeof value === 'string' && /^(?:0|f|F|false|False|FALSE)$/.test(value)) return false;
  throw mismatch('a boolean, a number, or the text of a boolean,', value);
}

export function likeBytes(value: Datum): Buffer {
  if (value === null) return Buffer.alloc(0);
  if (typeof value === 'string') return Buffer.from(value);
  if (value instanceof Uint8Array) return Buffer.from(value);
  if (typeof value === 'boolean') return Buffer.of(Number(value));
  const bytes = Buffer.alloc(8);
  if (typeof value === 'bigint') bytes.writeBigInt64BE(value);
  else if (typeof value === 'number') bytes.writeDoubleBE(value);
  else throw mismatch('bytes, a string, a number or a boolean', value);
  return bytes;
}

/** Go's `strconv.ParseFloat`; undefined where it fails. */
export function parseDouble(text: string): number | undefined {
  if (/^nan$/i.test(text)) return NaN;
  if (/^[+-]?inf(?:inity)?$/i.test(text)) return text.startsWith('-') ? -Infinity : Infinity;
  let result = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.test(text) ? Number(text) : NaN;
  const hex = /^([+-]?)0x([\da-f]*)(?:\.([\da-f]*))?p([+-]?\d+)$/i.exec(text);
  if (hex) {
    const [, sign, whole = '', fraction = '', exponent] = hex;
    result = parseInt(`${sign}${whole}${fraction}`, 16) * 2 ** (Number(exponent) - 4 * fraction.length);
  }
  return Number.isFinite(result) ? result : undefined;
}

const PREFIXED = /^0([box]?)((?:_?[\da-f])+)$/;
const BASE_OF_PREFIX: Readonly<Record<string, number>> = { b: 2, o: 8, '': 8, x: 16 };

/** Go's `strconv.ParseInt` for 64 bits. With base 0, a prefix gives the base and underscores may part digits. */
export function parseInteger(text: string, base: number): bigint {
  let digits = text.replace(/^[+-]/, '').toLowerCase();
  let radix = base;
  if (base === 0) {
    const [, prefix, rest] = PREFIXED.exec(digits) ?? [];
    radix = prefix === undefined ? 10 : (BASE_OF_PREFIX[prefix] ?? 10);
    if (rest !== undefined || /^\d(?:_?\d)*$/.test(digits)) digits = (rest ?? digits).replaceAll('_', '');
  }
  if (digits === '' || radix < 2 || radix > 36) throw new Failure('the text is not an integer');
  let result = 0n;
  for (const character of digits) {
    const digit = parseInt(character, radix);
    if (Number.isNaN(digit) || result >> 64n !== 0n) throw new Failure('the text is not a 64-bit integer');
    result = result * BigInt(radix) + BigInt(digit);
  }
  if (text.startsWith('-')) result = -result;
  if (wrapInt64(result) !== result) throw new Failure('the text is not a 64-bit integer');
  return result;
}
