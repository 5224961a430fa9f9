import { own } from '../../own.js';
import type { Range } from './ast.js';
import type { Grammar } from './lexer.js';
import { type ContextTable, type Signature, type TableRelease, Tables } from './tables.js';

/** A reason why the Collector refuses an OTTL text. */
export interface Fault extends Range {
  readonly message: string;
  readonly hint?: string;
  /** Bad syntax, or a name that exists nowhere: releases older than the tables refuse it too. */
  readonly isBasic?: boolean;
}

/** Whose functions a text may call. `filter` stands for all components that take only conditions. */
export type FunctionSet = 'transform' | 'filter' | 'routing' | 'signaltometrics';

/**
 * Whether paths name their context. With `ignored` and `optional` both `name` and `span.name` are read, and they
 * differ only in corners.
 */
export type Prefixes = 'ignored' | 'optional' | 'required';

/** All that decides what a text may refer to. */
export interface Scope {
  readonly context: string;
  readonly functions: FunctionSet;
  readonly prefixes: Prefixes;
}

// These two are private to their components, so the generator cannot reach them.
const PRIVATE_FUNCTIONS: Readonly<Record<string, Signature>> = {
  route: { parameters: null },
  AdjustedCount: { parameters: null },
};

/** OTTL as one release reads it. */
export class Dialect {
  readonly tables: Tables;
  readonly grammar: Grammar;
  /** v0.139.0, which does not yet work out literals while it parses. */
  readonly isLegacy: boolean;
  private readonly offers = new Map<string, ReadonlySet<string>>();

  constructor(
    readonly release: TableRelease,
    readonly isGateOn: (id: string) => boolean,
  ) {
    this.tables = new Tables(release);
    this.isLegacy = release === 'v0.139.0';
    this.grammar = this.isLegacy ? 'legacy' : 'current';
  }

  context(name: string): ContextTable | undefined {
    return own(this.tables.contexts, name === 'instrumentation_scope' ? 'scope' : name);
  }

  signature(name: string): Signature | undefined {
    return this.tables.signature(name) ?? own(PRIVATE_FUNCTIONS, name);
  }

  functionsIn(set: FunctionSet, context: string): ReadonlySet<string> {
    const key = `${set} ${context}`;
    let names = this.offers.get(key);
    if (names === undefined) this.offers.set(key, (names = new Set(this.listFunctions(set, context))));
    return names;
  }

  private listFunctions(set: FunctionSet, context: string): string[] {
    const { transform, filter } = this.tables.offered;
    const forSpans = (name: string): string[] => (context === 'span' ? [name] : []);
    switch (set) {
      case 'transform':
        return [...transform.common, ...(transform.own[context] ?? [])];
      case 'filter':
        return [...filter.common, ...(filter.own[context] ?? [])];
      case 'routing':
        return [...filter.common, 'route', 'delete_key', 'delete_matching_keys', ...forSpans('IsRootSpan')];
      case 'signaltometrics':
        return [...transform.common, ...forSpans('AdjustedCount')];
    }
  }
}

export function faultAt({ start, end }: Range, message: string, hint?: string): Fault {
  return { start, end, message, ...(hint !== undefined && { hint }) };
}

export function basicFaultAt(at: Range, message: string, hint?: string): Fault {
  return { ...faultAt(at, message, hint), isBasic: true };
}
