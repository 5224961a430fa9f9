import { asList, asMap, asString, likeBool, likeBytes, likeDouble, likeInt, likeString } from './conversions.js';
import { converter, type Converter, type Converters } from './converter.js';
import { equals } from './operators.js';
import { Duration, Failure, Id, isList, isMap, mismatch, OpaqueList, type Datum } from './values.js';

function lengthOf(value: Datum): number | undefined {
  if (typeof value === 'string') return Buffer.byteLength(value);
  if (isList(value) || value instanceof Uint8Array || value instanceof OpaqueList) return value.length;
  return isMap(value) ? value.size : undefined;
}

function len(target: Datum): Datum {
  const length = lengthOf(target);
  if (length === undefined) throw mismatch('a string, a list or a map', target);
  return BigInt(length);
}

function isEmpty(target: Datum): Datum {
  if (target instanceof Id) return /^0*$/.test(target.hex);
  if (target instanceof Duration) return target.nanoseconds === 0n;
  if (target instanceof OpaqueList) return false;
  return target === null || target === false || target === 0n || target === 0 || lengthOf(target) === 0;
}

function index(target: Datum, value: Datum): Datum {
  if (typeof target !== 'string') return BigInt(asList(target).findIndex((item) => equals(item, value)));
  return BigInt(Buffer.from(target).indexOf(asString(value)));
}

function log(target: Datum): Datum {
  const value = likeDouble(target);
  if (value === null || value <= 0) throw new Failure('a logarithm needs a number above zero');
  return Math.log(value);
}

function parseJson(target: Datum): Datum {
  const text = asString(target);
  let parsed: Datum;
  try {
    parsed = JSON.parse(text, (_, value: unknown) =>
      typeof value === 'object' && value !== null && !Array.isArray(value) ? new Map(Object.entries(value)) : value,
    ) as Datum;
  } catch {
    throw new Failure('the text is not JSON');
  }
  if (!isList(parsed) && !isMap(parsed)) throw mismatch('a JSON object or array', parsed);
  return parsed;
}

function id(length: number): Converter {
  return converter('target', (target) => {
    const bytes = likeBytes(target);
    const hex = bytes.length === length ? bytes.toString('hex') : bytes.toString().toLowerCase();
    if (hex.length !== length * 2 || !/^[\da-f]*$/.test(hex)) throw new Failure(`an id here has ${length} bytes`);
    return new Id(hex);
  });
}

export const VALUE_CONVERTERS: Converters = {
  Bool: converter('target', likeBool),
  Coalesce: converter('values', (values) => asList(values).find((value) => value !== null) ?? null),
  ContainsValue: converter('target item', (target, item) => asList(target).some((value) => equals(value, item))),
  Double: converter('target', likeDouble),
  Index: converter('target value', index),
  Int: converter('target', likeInt),
  IsBool: converter('target', (target) => typeof target === 'boolean'),
  IsDouble: converter('target', (target) => typeof target === 'number'),
  IsEmpty: converter('target', isEmpty),
  IsInt: converter('target', (target) => typeof target === 'bigint'),
  IsList: converter('target', (target) => isList(target) || target instanceof OpaqueList),
  IsMap: converter('target', isMap),
  IsString: converter('target', (target) => typeof target === 'string'),
  Keys: converter('target', (target) => [...asMap(target).keys()]),
  Len: converter('target', len),
  Log: converter('target', log),
  ParseJSON: converter('target', parseJson),
  SpanID: id(8),
  String: converter('target', likeString),
  TraceID: id(16),
  Values: converter('target', (target) => [...asMap(target).values()]),
};
