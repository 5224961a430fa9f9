import { schemaObject } from '../catalog/schema-object.js';
import type { Literal, Schema } from '../catalog/types.js';
import { parseDuration } from '../go/duration.js';
import { toInteger } from '../go/integer.js';
import { own } from '../own.js';
import { spanInside } from '../source/inside-string.js';
import { placeOf } from '../source/nodes.js';
import type { NumberNode, StringNode, YamlNode } from '../source/types.js';

export const ANY = schemaObject({});

/** The string forms of Go numbers that have names, such as a log level. Unlike a string, they take a variable's type. */
const namesOfNumbers = new WeakSet<Schema>();
export const isNameOfNumber = (schema: Schema): boolean => namesOfNumbers.has(schema);

/** Only a plain Go `[]string` can be written as one string with commas. */
function splitsOnCommas({ type, goType, items }: Schema): boolean {
  return type === 'array' && !goType && items?.type === 'string' && !items.goType && !items.format && !items.secret;
}

function splitOnCommas(node: StringNode): YamlNode {
  let start = 0;
  const items = (node.value === '' ? [] : node.value.split(',')).map((value): YamlNode => {
    const span = spanInside(node, start, start + value.length);
    start += value.length + 1;
    return { kind: 'string', style: 'plain', value, span, isFrozen: true, substitution: node.substitution };
  });
  return { ...node, kind: 'list', items, isFlow: true, isFrozen: true };
}

/** A Go struct that is written as a string. With no field to set, the decoder leaves it as it is. */
export const isWrittenAsText = ({ isStruct, format }: Schema): boolean =>
  isStruct === true || format === 'component-id' || format === 'pipeline-id';

/** What the Collector has of a number that is written for this schema. Undefined where that depends on what we lack. */
export function storedNumber(node: NumberNode, { type, format, bits, minimum }: Schema): number | undefined {
  if (format === 'duration') return toInteger(node, 64, false);
  if (type !== 'integer') return node.value;
  if (bits !== undefined) return toInteger(node, bits, minimum === 0);
  const isSmall = minimum === 0 ? node.value < 2 ** 32 : Math.abs(node.value) < 2 ** 63;
  return isSmall ? Math.trunc(node.value) : undefined;
}

/** A block with code of its own that refuses while decoding, which runs only for a map. */
const hasOwnDecoding = ({ type, variants, constraints = [], checks = [] }: Schema): boolean =>
  variants !== undefined || (type === 'object' && [...constraints, ...checks].some(({ stage }) => stage === 'decode'));

/** The node as the decoder takes it for a setting of this schema, where that differs from its YAML type. */
export function convert(node: YamlNode, schema: Schema, isYamlDecoded: boolean): YamlNode {
  if (isYamlDecoded) {
    if (schema.type === 'string' && node.kind !== 'string' && 'value' in node) {
      return { ...node, kind: 'string', style: 'plain', value: String(node.value) };
    }
    // The library takes these for a null even in quotes, and then stores them without asking the type's own code.
    const isUnasked = node.kind === 'string' && (node.value === 'null' || node.value === '~') && schema.enum;
    return isUnasked ? { ...placeOf(node), kind: 'unknown' } : node;
  }
  const original = node.substitution?.original;
  // An empty variable makes a zero struct, without asking the type's own code.
  if (original !== undefined && node.kind === 'null' && (schema.isStruct || schema.variants))
    return { ...placeOf(node), kind: 'unknown', substitution: node.substitution };
  if (
    original !== undefined &&
    schema.type === 'string' &&
    schema.format === undefined &&
    !namesOfNumbers.has(schema)
  ) {
    return node.kind === 'null' && schema.optional
      ? node
      : { ...node, kind: 'string', style: 'plain', value: original };
  }
  // Ids and dates are Go structs, and the decoder turns any struct into any other.
  if (node.kind === 'timestamp' && hasOwnDecoding(schema)) return { ...placeOf(node), kind: 'unknown' };
  if (node.kind === 'timestamp' && schema.type === 'object')
    return { ...placeOf(node), kind: 'map', entries: new Map(), isFlow: true };
  if (node.kind === 'timestamp' || (node.kind === 'map' && node.entries.size === 0)) {
    // Unlike a null, it makes a pointer point at something.
    if (isWrittenAsText(schema)) return { ...placeOf(node), kind: schema.optional ? 'unknown' : 'null' };
  }
  return node.kind === 'string' && splitsOnCommas(schema) ? splitOnCommas(node) : node;
}

function hasType(node: YamlNode, { type, format }: Schema): boolean {
  switch (node.kind) {
    case 'null':
      return true;
    case 'unknown':
      // Text round a reference makes a string, whatever the reference holds.
      if (!node.knownParts?.some((part) => part !== '') || !node.substitution?.written.includes('${')) return true;
      return type !== 'object' && type !== 'boolean' && type !== 'integer' && type !== 'number';
    case 'map':
      return type === 'object';
    case 'list':
      return type === 'array';
    case 'number':
      return type === 'integer' || type === 'number' || format === 'duration';
    case 'timestamp':
      return false;
    default:
      return type === node.kind;
  }
}

/** Whether the decoder takes a converted node for this schema, leaving what is inside it aside. */
export function fits(node: YamlNode, schema: Schema): boolean {
  if (schema.type === undefined) return schema.anyOf === undefined || node.kind === 'null' || node.kind === 'unknown';
  if (schema.format === 'duration' && node.kind === 'string') return parseDuration(node.value) !== undefined;
  return hasType(node, schema);
}

const combined = new WeakMap<Schema, Map<Schema, Schema>>();

/** One form or variant of a schema, with the keywords that all of them share. */
export function combine(outer: Schema, inner: Schema, without: 'anyOf' | 'variants'): Schema {
  let byInner = combined.get(outer);
  if (byInner === undefined) combined.set(outer, (byInner = new Map<Schema, Schema>()));
  let schema = byInner.get(inner);
  if (schema === undefined) {
    const join = <T>(left?: readonly T[], right?: readonly T[]): readonly T[] | undefined =>
      left && right ? [...left, ...right] : (left ?? right);
    schema = schemaObject({
      ...outer,
      [without]: undefined,
      ...Object.fromEntries(Object.entries(inner).filter(([, value]) => value !== undefined)),
      properties: (outer.properties ?? inner.properties) && { ...outer.properties, ...inner.properties },
      facts: (outer.facts ?? inner.facts) && { ...outer.facts, ...inner.facts },
      required: join(outer.required, inner.required),
      constraints: join(outer.constraints, inner.constraints),
      checks: join(outer.checks, inner.checks),
    });
    if (outer.anyOf?.some((form) => form.type === 'integer')) namesOfNumbers.add(schema);
    byInner.set(inner, schema);
  }
  return schema;
}

function typeOfLiteral(value: Literal): string {
  return Array.isArray(value) ? 'array' : typeof value;
}

function chooseForm(forms: readonly Schema[], node: YamlNode | undefined, isYaml: boolean): Schema | undefined {
  if (node === undefined || node.kind === 'null') return forms[0];
  // Headers are a Go slice however they are written, and a date passes only for a struct or a map.
  if (node.kind === 'timestamp' && forms.some(({ items }) => items?.goType === 'configopaque.Pair')) return undefined;
  return (
    forms.find((form) => fits(node, form)) ??
    forms.find((form) => form.type !== undefined && hasType(convert(node, form, isYaml), form)) ??
    forms.find((form) => form.anyOf !== undefined && chooseForm(form.anyOf, node, isYaml) !== undefined)
  );
}

/** The name that picks a block's variant: undefined where it is not known, and empty where there is none. */
export function variantName(schema: Schema, node: YamlNode | undefined): string | undefined {
  if (schema.variants === undefined || node?.kind === 'unknown') return undefined;
  const written = node?.kind === 'map' ? node.entries.get(schema.variants.key) : undefined;
  if (written === undefined || written.kind === 'null') return schema.variants.default ?? '';
  return 'value' in written ? String(written.value) : written.kind === 'unknown' ? undefined : '';
}

/** Picks the form (`anyOf`) and the variant that a value has. They stay in the schema where none fits. */
export function narrow(schema: Schema, node: YamlNode | undefined, isYaml: boolean, fallback?: Literal): Schema {
  if (schema.anyOf !== undefined) {
    const ofDefault = (form: Schema): boolean =>
      !node && fallback !== undefined && form.type === typeOfLiteral(fallback);
    const form = schema.anyOf.find(ofDefault) ?? chooseForm(schema.anyOf, node, isYaml);
    return form === undefined ? schema : narrow(combine(schema, form, 'anyOf'), node, isYaml, fallback);
  }
  if (schema.variants === undefined) return schema;
  const name = variantName(schema, node);
  const variant = name === undefined ? undefined : own(schema.variants.cases, name);
  return variant === undefined ? schema : narrow(combine(schema, variant, 'variants'), node, isYaml, fallback);
}
