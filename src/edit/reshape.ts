import type { Json } from '../source/types.js';

/** The key that a part of a `reshape` value stands for. */
export function entryNamedBy(value: unknown): string | undefined {
  const key = typeof value === 'object' && value !== null && '$entry' in value ? value.$entry : undefined;
  return typeof key === 'string' ? key : undefined;
}

export type Filled<T> = T | Json | readonly Filled<T>[] | { readonly [key: string]: Filled<T> };

export function filled<T>(value: Json, entry: (key: string) => T): Filled<T> {
  const key = entryNamedBy(value);
  if (key !== undefined) return entry(key);
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map((item: Json) => filled(item, entry));
  return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, filled(item, entry)]));
}
