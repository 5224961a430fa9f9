export type Encoding = 'utf8' | 'utf16le' | 'utf16be';

export interface SourceFile {
  /** The name that findings show. */
  readonly path: string;
  /** Decoded, without its byte-order mark, and with its own line ends. */
  readonly text: string;
  readonly encoding: Encoding;
  readonly hasBom: boolean;
  /** Some bytes are not text in its encoding, so `text` cannot be written back without loss. */
  readonly isLossy?: boolean;
  /** Text that is in no file of the user's, such as a `--set` flag, and so cannot be rewritten. */
  readonly isSynthetic?: boolean;
}

/** Offsets into the user's own file, also for a config that is embedded in another document. */
export interface Span {
  readonly file: SourceFile;
  readonly start: number;
  readonly end: number;
}

/** Where a value came from when it is not the text at its span. */
export interface Substitution {
  /** The text in the file, such as `${env:HOST}:4317`. */
  readonly written: string;
  /** False where only `:-` defaults and `${yaml:…}` were used, which the file shows anyway. */
  readonly isPrivate: boolean;
  /** Set where one reference was the whole value: a string setting takes this text, whatever its YAML type. */
  readonly original?: string;
}

interface Located {
  /** The value as written, quotes or block header included. Empty, just after the colon, where nothing is written. */
  readonly span: Span;
  /** The key that holds it, for a value in a map. */
  readonly keySpan?: Span;
  /** It, or a block around it, is used again through an alias: an edit here changes several places. */
  readonly isShared?: boolean;
  /** The `*alias` through which it is reached here. `span` is at the anchor. */
  readonly aliasSpan?: Span;
  /** Its span does not hold plain YAML (a config inside a quoted string, a part of an `a::b` key): never edit it. */
  readonly isFrozen?: boolean;
  readonly substitution?: Substitution;
  /** The value of an earlier file that this one replaced in a merge. */
  readonly replaces?: YamlNode;
  /** The maps of later files that were merged into this one. */
  readonly overlays?: readonly YamlNode[];
}

export interface MapNode extends Located {
  readonly kind: 'map';
  /** In written order, with merge keys applied. */
  readonly entries: ReadonlyMap<string, YamlNode>;
  readonly isFlow: boolean;
}

export interface ListNode extends Located {
  readonly kind: 'list';
  readonly items: readonly YamlNode[];
  readonly isFlow: boolean;
}

export interface StringNode extends Located {
  readonly kind: 'string';
  readonly value: string;
  /** The text in the file, where it has no reference and `value` differs only by `$` for each `$$`. */
  readonly escaped?: string;
  readonly style: 'plain' | 'single' | 'double' | 'literal' | 'folded';
}

export interface NumberNode extends Located {
  readonly kind: 'number';
  readonly value: number;
  readonly isFloat: boolean;
  /** All the digits of an integer that `value` has to round. */
  readonly digits?: string;
}

export interface BooleanNode extends Located {
  readonly kind: 'boolean';
  readonly value: boolean;
}

/** An unquoted date, which Go reads as a time and not as a string. */
export interface TimestampNode extends Located {
  readonly kind: 'timestamp';
  readonly value: string;
}

export interface NullNode extends Located {
  readonly kind: 'null';
}

/** A value that is known only where the Collector runs. It fits any type. */
export interface UnknownNode extends Located {
  readonly kind: 'unknown';
  /** For a string of which only parts are unknown: the known text before, between and after them. */
  readonly knownParts?: readonly string[];
}

export type YamlNode =
  MapNode | ListNode | StringNode | NumberNode | BooleanNode | TimestampNode | NullNode | UnknownNode;

/** A reason why the Collector cannot load a file. */
export interface LoadProblem {
  readonly rule: 'yaml-syntax' | 'duplicate-key' | 'invalid-substitution';
  readonly span: Span;
  readonly path?: readonly string[];
  readonly message: string;
  readonly hint?: string;
}

export interface YamlDocument {
  /** Absent where a syntax error leaves no tree to trust. */
  readonly root?: YamlNode;
  readonly problems: readonly LoadProblem[];
}

export type Json = string | number | boolean | null | readonly Json[] | { readonly [key: string]: Json };
