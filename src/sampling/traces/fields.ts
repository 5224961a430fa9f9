/** A record that holds no valid spans. It is counted and skipped. */
export class BadRecord extends Error {}

/** `JSON.parse` has rounded a 64-bit integer: the record must go through `keepLongIntegers` first. */
export class RoundedInteger extends BadRecord {}

export type Fields = Readonly<Record<string, unknown>>;

const NO_FIELDS: Fields = {};
const NO_ITEMS: readonly unknown[] = [];

// A quote that follows a word character closes a key, so this never matches inside a string.
const LONG_INTEGER = /(\w"\s*:\s*)(-?\d{16,})(?=\s*[,}])/g;
// What tools that hold numbers as doubles, such as jq, make of a time in nanoseconds.
const LONG_EXPONENT = /([Nn]ano"\s*:\s*)(\d)(?:\.(\d{1,16}))?[eE]\+?(1[6-9])(?=\s*[,}])/g;

/** Rewrites JSON so that integers too long for a double survive parsing. `longInteger` reads them back. */
export function keepLongIntegers(json: string): string {
  const inFull = (_: string, key: string, first: string, fraction: string | undefined, exponent: string): string =>
    key + first + (fraction ?? '').padEnd(Number(exponent), '0');
  return json.replace(LONG_EXPONENT, inFull).replace(LONG_INTEGER, '$1{"$$digits":"$2"}');
}

export function longInteger(value: unknown): string | undefined {
  return isFields(value) && typeof value.$digits === 'string' ? value.$digits : undefined;
}

export function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function fields(value: unknown, name: string): Fields {
  if (isFields(value)) return value;
  if (value === undefined || value === null) return NO_FIELDS;
  throw new BadRecord(`${name} is not an object`);
}

export function items(value: unknown, name: string): readonly unknown[] {
  if (Array.isArray(value)) return value;
  if (value === undefined || value === null) return NO_ITEMS;
  throw new BadRecord(`${name} is not a list`);
}

export function text(value: unknown, name: string): string {
  if (typeof value === 'string') return value;
  if (value === undefined || value === null) return '';
  throw new BadRecord(`${name} is not a string`);
}

const INTEGER = /^-?\d{1,20}$/;

export function integer(value: unknown, name: string): bigint {
  if (typeof value === 'string' && INTEGER.test(value)) return BigInt(value);
  if (value === undefined || value === null) return 0n;
  if (typeof value === 'number' && Number.isInteger(value)) {
    if (Number.isSafeInteger(value)) return BigInt(value);
    throw new RoundedInteger(`${name} is too large to be written with a point or an exponent`);
  }
  const digits = longInteger(value);
  if (digits !== undefined) return integer(digits, name);
  throw new BadRecord(`${name} is not a 64-bit integer`);
}

export function int64(value: unknown, name: string): bigint {
  const result = integer(value, name);
  if (BigInt.asIntN(64, result) !== result) throw new BadRecord(`${name} does not fit in 64 bits`);
  return result;
}

export function uint64(value: unknown, name: string): bigint {
  const result = integer(value, name);
  if (BigInt.asUintN(64, result) !== result) throw new BadRecord(`${name} is negative, or does not fit in 64 bits`);
  return result;
}

export function uint32(value: unknown, name: string): number {
  if (value === undefined) return 0;
  const result = typeof value === 'number' ? value : Number(integer(value, name));
  if (result >>> 0 !== result) throw new BadRecord(`${name} is not an unsigned 32-bit integer`);
  return result;
}

export function double(value: unknown, name: string): number {
  if (typeof value === 'number') return value;
  const written = longInteger(value) ?? value;
  if (typeof written === 'string' && written.trim() !== '') {
    const result = Number(written.replace(/^([+-]?)Inf$/, '$1Infinity'));
    if (!Number.isNaN(result) || written === 'NaN') return result;
  }
  throw new BadRecord(`${name} is not a number`);
}

const LOWER_HEX = /^[0-9a-f]*$/;
const ZEROS = /^0*$/;

/** An id of `bytes` bytes as lower-case hex. Jaeger leaves out leading zeros, and protobuf's own JSON uses base64. */
export function id(value: unknown, bytes: 8 | 16, name: string): string {
  let hex = text(value, name);
  if (hex === '') return '';
  if (hex.length !== bytes * 2 || !LOWER_HEX.test(hex)) {
    hex = hex.endsWith('=') ? fromBase64(hex, bytes) : hex.toLowerCase();
    if (hex === '' || hex.length > bytes * 2 || !LOWER_HEX.test(hex)) {
      throw new BadRecord(`${name} is not ${bytes * 2} hex digits`);
    }
    hex = hex.padStart(bytes * 2, '0');
  }
  return hex.startsWith('0') && ZEROS.test(hex) ? '' : hex;
}

function fromBase64(written: string, bytes: number): string {
  const decoded = Buffer.from(written, 'base64');
  return decoded.length === bytes ? decoded.toString('hex') : '';
}

export function traceId(value: unknown, name: string): string {
  const result = id(value, 16, name);
  if (result === '') throw new BadRecord(`a span has no ${name}`);
  return result;
}
