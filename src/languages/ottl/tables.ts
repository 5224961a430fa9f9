import { readFileSync } from 'node:fs';
import { packagePath } from '../../package-path.js';

/** The releases that schemas/ottl describes, oldest first. */
export const TABLE_RELEASES = ['v0.139.0', 'v0.165.0'] as const;
export type TableRelease = (typeof TABLE_RELEASES)[number];

export interface ContextTable {
  /** The names that may start a path, where paths name their context. */
  readonly prefixes: readonly string[];
  /** The same, where paths need not name their context. */
  readonly reaches: readonly string[];
  /** Dotted paths, each with how many keys it takes: 0, 1, or 2 for any number. */
  readonly paths: Readonly<Record<string, number>>;
  readonly enums: Readonly<Record<string, number>>;
}

export interface Parameter {
  /** The Go field, from which the argument's name follows. */
  readonly field: string;
  /** The Go type of the value, or of each item of a list: `string`, `StringGetter`, `GetSetter`… */
  readonly type: string;
  /** `written`: only a list in brackets. `computed`: also a path or converter that gives one. */
  readonly list?: 'written' | 'computed';
  readonly optional?: boolean;
}

export interface Signature {
  /** Null for a function that never looks at its arguments. */
  readonly parameters: readonly Parameter[] | null;
  /** The feature gate that it needs. */
  readonly gate?: string;
}

interface Offer {
  readonly common: readonly string[];
  readonly own: Readonly<Record<string, readonly string[]>>;
}

export interface Tables {
  readonly contexts: Readonly<Record<string, ContextTable>>;
  readonly functions: Readonly<Record<string, Signature>>;
  readonly offered: { readonly transform: Offer; readonly filter: Offer };
  /** Built-in grok patterns: without named groups, with them, and those that do not compile. */
  readonly grok: Readonly<Record<'plain' | 'captures' | 'broken', readonly string[]>>;
  readonly locales: readonly string[];
}

const loaded = new Map<TableRelease, Tables>();

export function tablesOf(release: TableRelease = 'v0.165.0'): Tables {
  let tables = loaded.get(release);
  if (tables === undefined) {
    tables = JSON.parse(readFileSync(packagePath(`schemas/ottl/${release}.json`), 'utf8')) as Tables;
    loaded.set(release, tables);
  }
  return tables;
}

/** Looks up a name that a user wrote, which may be `constructor`. */
export function lookUp<T>(table: Readonly<Record<string, T>>, name: string): T | undefined {
  return Object.hasOwn(table, name) ? table[name] : undefined;
}
