/** The parts of a config that a chart or the Operator adds, and that are in none of the user's files. */
import { fromJson, mapChildren } from '../source/nodes.js';
import type { Json, MapNode, Span, YamlNode } from '../source/types.js';
import { withoutTemplates } from './templates.js';

export interface Supplier {
  /** For messages: `the chart's defaults`. */
  readonly name: string;
  /** Where findings about its parts go. Absent: the nearest key that the user wrote. */
  readonly at?: Span;
  /** What a null of the user's does to its value. By default the null stays. */
  readonly onNull?: 'remove' | 'fill';
}

/** Spans outlive the copies that merging and expansion make of nodes, so they carry the mark. */
const suppliers = new WeakMap<Span, string>();

export function supplierOf(node: YamlNode | undefined): string | undefined {
  return node && suppliers.get(node.span);
}

export function supplied(value: Json, supplier: Supplier, near: Span): YamlNode {
  const span = { ...(supplier.at ?? near) };
  suppliers.set(span, supplier.name);
  return withoutTemplates(fromJson(value, span));
}

const isObject = (value: Json): value is Readonly<Record<string, Json>> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const asMap = (node: YamlNode): MapNode =>
  node.kind === 'map' ? node : { ...node, kind: 'map', entries: new Map(), isFlow: false, isFrozen: true };

/** Lays a value beneath the user's: maps are merged, and anything else of the user's wins. */
export function beneath(own: YamlNode | undefined, value: Json, supplier: Supplier, near: Span): YamlNode {
  if (own === undefined) return supplied(value, supplier, near);
  const isFilled = own.kind === 'null' && supplier.onNull === 'fill';
  if (!isObject(value)) return isFilled ? supplied(value, supplier, near) : own;
  if (own.kind !== 'map' && !isFilled) return own;

  const map = asMap(own);
  const entries = new Map(map.entries);
  for (const [key, inner] of Object.entries(value)) {
    const written = entries.get(key);
    if (written?.kind === 'null' && supplier.onNull === 'remove') entries.delete(key);
    else entries.set(key, beneath(written, inner, supplier, own.keySpan ?? near));
  }
  return { ...map, entries };
}

/** The tree with the node at a path replaced, or removed for undefined. A path that is not there changes nothing. */
export function changedAt(
  node: YamlNode,
  [key, ...rest]: readonly string[],
  change: (found: YamlNode) => YamlNode | undefined,
): YamlNode {
  const child = node.kind === 'map' && key !== undefined ? node.entries.get(key) : undefined;
  if (node.kind !== 'map' || key === undefined || child === undefined) return node;
  const changed = rest.length > 0 ? changedAt(child, rest, change) : change(child);
  if (changed !== undefined) return mapChildren(node, (each, name) => (name === key ? changed : each));
  return { ...node, entries: new Map([...node.entries].filter(([name]) => name !== key)) };
}

/** `{a: {b: value}}` for the path a, b. */
export function nested(path: readonly string[], value: Json): Json {
  return path.reduceRight<Json>((inner, key) => ({ [key]: inner }), value);
}
