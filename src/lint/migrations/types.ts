import type { Json } from '../../source/types.js';
import type { Report } from '../rule.js';

/** Releases are written `v0.111.0`, or `by v0.111.0` where only a later bound is known. */
export interface Dated {
  readonly deprecated?: string;
  readonly removed?: string;
}

/** What to do with one key. With none of `to`, `values`, `endings`, `drop`, `without` and `by`, it is for the user to do. */
export interface KeyChange {
  /** An `a::b` path from the block. `*` stands for every entry or item. */
  readonly key: string;
  /** Only where it has this value. */
  readonly when?: Json;
  /** Its new paths. `{signal}` gives one for each signal that the component carries, and `*` repeats that of `key`. */
  readonly to?: string | readonly string[];
  /** New values by old ones. */
  readonly values?: Readonly<Record<string, Json>>;
  /** New endings of a string by old ones. */
  readonly endings?: Readonly<Record<string, string>>;
  /** The value becomes the only item of a list. */
  readonly inList?: boolean;
  readonly drop?: boolean;
  /** Only where this key is missing beside it, and is now needed. It gets this value. */
  readonly without?: { readonly key: string; readonly value: Json };
}

interface Advice {
  /** What to write instead, where `to` or `becomes` does not say it. */
  readonly hint?: string;
  /** What the user must still see to after the change. A change that has one is not safe. */
  readonly caveat?: string;
}

export interface SettingMigration extends KeyChange, Dated, Advice {
  /** `kind/type`, `telemetry`, or the Go type of a block that many components have. */
  readonly in: string | readonly string[];
  /** It is for targets from `since`, and before `until`. */
  readonly since?: string;
  readonly until?: string;
  /** The key is still read, only to be refused. */
  readonly isRefused?: boolean;
  /** A change that needs code: a name in rewrites.ts. */
  readonly by?: string;
  /** Other keys that are reported, and changed, together with `key`. */
  readonly with?: readonly string[];
}

/** A type that is deprecated or gone. The catalog knows when. */
export interface ComponentMigration extends Advice {
  readonly type: string;
  /** A type of the same kind. */
  readonly becomes?: string;
  readonly drop?: boolean;
  readonly by?: 'routing-connector';
  readonly settings?: readonly KeyChange[];
  /** Values for the new type, by path, that stand for the old one's defaults. */
  readonly defaults?: Readonly<Record<string, Json>>;
}

export interface FunctionMigration extends Dated {
  readonly name: string;
  /** The function to call instead, and the OTTL text of arguments to add. */
  readonly becomes?: string;
  readonly append?: string;
  /** It has left one context for another. */
  readonly context?: { readonly from: string; readonly to: string };
  /** Its arguments from this index on are now one list. */
  readonly listFrom?: number;
}

export interface PathMigration {
  /** With its context. */
  readonly path: string;
  /** The path to read instead, without its context, and what it gives for each of the old one's values. */
  readonly becomes: string;
  readonly values: Readonly<Record<string, string>>;
}

export interface MetricMigration {
  readonly name: string;
  readonly becomes: string;
  /** The type of the receiver that emits it. */
  readonly receiver: string;
  /** From this release, only the new name is emitted. */
  readonly renamed: string;
  /** From this release, the receiver refuses the old name's switch. */
  readonly removed: string;
  /** Other receivers emit the old name still, so it counts only in a config with `receiver` and none of these. */
  readonly alsoFrom?: readonly string[];
}

export interface ConventionNames {
  readonly receiver: string;
  /** By the name that it emits: the names in the semantic conventions, the newest last. */
  readonly metrics: Readonly<Record<string, readonly string[]>>;
}

/** A change in behaviour that needs no change in the file. */
export interface DefaultChange {
  /** Written as in `Dated`. */
  readonly release: string;
  readonly in: string | readonly string[];
  /** It concerns only a config that leaves this path out, or with `when` one that has that value there. */
  readonly key?: string;
  readonly when?: string;
  /** It concerns only a config that has this path, in which `*` is any entry or item. */
  readonly having?: string;
  readonly message: string;
}

export interface Migrations {
  /** The types whose default listeners moved to localhost. */
  readonly movedToLocalhost: readonly string[];
  /** Old names, as `kind/name`, that were dropped while their type lived on. */
  readonly renames: readonly string[];
  readonly components: readonly ComponentMigration[];
  readonly settings: readonly SettingMigration[];
  readonly functions: readonly FunctionMigration[];
  readonly paths: readonly PathMigration[];
  readonly metrics: readonly MetricMigration[];
  readonly conventions: readonly ConventionNames[];
  readonly defaults: readonly DefaultChange[];
}

/** One outdated thing in a config. */
export interface Step extends Report {
  /** The target no longer takes it. Otherwise it is only deprecated. */
  readonly isRemoved: boolean;
  readonly caveat?: string;
  /** Why `migrate` leaves it, although there is a fix. */
  readonly hold?: string;
}

/** `lint`'s rules ask only for what still works, as validation reports the rest. */
export type Wanted = 'deprecated' | 'all';
