import type { Json } from '../source/types.js';

export type JsonObject = { readonly [key: string]: Json };

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isList(value: unknown): value is readonly Json[] {
  return Array.isArray(value);
}

export function valueAt(value: Json | undefined, ...path: readonly string[]): Json | undefined {
  return path.reduce((held, key) => (isObject(held) && Object.hasOwn(held, key) ? held[key] : undefined), value);
}

/** The scalar at a path as text, or the empty string. */
export function textAt(value: Json | undefined, ...path: readonly string[]): string {
  const found = valueAt(value, ...path);
  return found === undefined || typeof found === 'object' ? '' : String(found);
}

export function listAt(value: Json | undefined, ...path: readonly string[]): readonly Json[] {
  const found = valueAt(value, ...path);
  return isList(found) ? found : [];
}

export function objectAt(value: Json | undefined, ...path: readonly string[]): JsonObject {
  const found = valueAt(value, ...path);
  return isObject(found) ? found : {};
}

/** A copy with `change` applied to every value that is neither a map nor a list. */
export function mapScalars(
  value: Json,
  change: (scalar: Json, path: readonly string[]) => Json,
  path: readonly string[] = [],
): Json {
  if (isList(value)) return value.map((item, index) => mapScalars(item, change, [...path, String(index)]));
  if (!isObject(value)) return change(value, path);
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, mapScalars(item, change, [...path, key])]),
  );
}

/** A copy with `value` at `path`. */
export function withValue(tree: JsonObject, path: readonly string[], value: Json): JsonObject {
  const [key, ...rest] = path;
  if (key === undefined) return isObject(value) ? value : tree;
  return { ...tree, [key]: rest.length === 0 ? value : withValue(objectAt(tree, key), rest, value) };
}

/** Every value that is not a map with keys, by its path. An `a::b` key counts as two, as in the Collector. */
export function leavesOf(tree: JsonObject): { path: string[]; value: Json }[] {
  return Object.entries(tree).flatMap(([key, value]) => {
    const isBranch = isObject(value) && Object.keys(value).length > 0;
    const below = isBranch ? leavesOf(value) : [{ path: [], value }];
    return below.map((leaf) => ({ path: [...key.split('::'), ...leaf.path], value: leaf.value }));
  });
}
