import { type LineFile, openLines } from '../../line-file.js';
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

let lines: LineFile | undefined;

/** What schemas/ottl says of one release. Each part is read when it is first needed. */
export class Tables {
  constructor(private readonly release: TableRelease) {}

  get contexts(): Readonly<Record<string, ContextTable>> {
    return this.part('contexts');
  }

  get offered(): { readonly transform: Offer; readonly filter: Offer } {
    return this.part('offered');
  }

  /** Built-in grok patterns: without named groups, with them, and those that do not compile. */
  get grok(): Readonly<Record<'plain' | 'captures' | 'broken', readonly string[]>> {
    return this.part('grok');
  }

  get locales(): readonly string[] {
    return this.part('locales');
  }

  get functionNames(): readonly string[] {
    return this.part('functionNames');
  }

  signature(name: string): Signature | undefined {
    return this.part(`${name}()`);
  }

  private part<Part>(name: string): Part {
    lines ??= openLines(packagePath('dist/ottl.jsonl'));
    return lines.named(`${this.release} ${name}`) as Part;
  }
}
