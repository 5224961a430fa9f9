import type { ComponentFacts, SettingFacts } from './facts.js';

export const KINDS = ['receiver', 'processor', 'exporter', 'connector', 'extension'] as const;
export type Kind = (typeof KINDS)[number];

export const SIGNALS = ['traces', 'metrics', 'logs', 'profiles'] as const;
export type Signal = (typeof SIGNALS)[number];

export type Stability = 'development' | 'alpha' | 'beta' | 'stable' | 'deprecated' | 'unmaintained' | 'undefined';

export type Literal = string | number | boolean | null | readonly Literal[] | { readonly [key: string]: Literal };

/**
 * When the Collector runs a piece of code, which decides the components that a refusal applies to:
 * - `decode`: while it reads the settings, so also in a block that `enabled: false` switches off;
 * - `validate`: `Validate`, on every component that is defined;
 * - `create`: the factory, on components in a pipeline. For an extension this is the same as `start`;
 * - `start`: only when it really runs. Reported as `fails-on-start`, not as `invalid`.
 */
export type Stage = 'decode' | 'validate' | 'create' | 'start';

/**
 * In `schemas/`, a property, constraint, check or variant may also carry `since`, `until` (the first release without
 * it), `distributions` and `gate` (`id` or `-id`). The catalog drops what does not hold for the target.
 */
interface Refusal {
  /** Default: `validate`. */
  readonly stage?: Stage;
  /** At `create` and `start`: only where the component is in a pipeline of one of these signals. */
  readonly signals?: readonly Signal[];
}

/** One refusal of the Collector's, as a condition on effective values. docs/overlays.md has the language. */
export interface Constraint extends Refusal {
  /** An `expr` condition that is true where the Collector refuses. It is silent if it reads an unknown value. */
  readonly when: string;
  /** The `a::b` path to report at, from the setting that holds the constraint. */
  readonly at?: string;
  /** `{a.b}` stands for that setting's value, `{value}` for the holder's own, and `{key}` for its name. */
  readonly message: string;
  readonly hint?: string;
  /** The build found it false on defaults. It can hold only once one of these keys, or the setting itself, is written. */
  readonly wokenBy?: readonly string[] | 'anything';
}

/** A refusal that needs code: `use` names a file of src/lint/checks, and the other keys are its options. */
export interface CheckUse extends Refusal {
  readonly use: string;
  readonly when?: string;
  readonly [option: string]: Literal | undefined;
}

export interface Deprecation {
  /** The release that deprecated it, where known. */
  readonly since?: string;
  /** What to write instead: a type, or an `a::b` path from the same block. */
  readonly use?: string;
  readonly note?: string;
}

/**
 * What a setting accepts on the target Collector: JSON Schema with a few more keywords. References are resolved
 * (so schemas can form cycles), embedded structs are flattened, and overlays are applied.
 */
export interface Schema {
  /** Absent: any value. */
  readonly type?: 'object' | 'array' | 'string' | 'integer' | 'number' | 'boolean';
  /** The Go type's name in the catalog, such as `configtls.ClientConfig`. Embedded ones are in `embeds`. */
  readonly goType?: string;
  readonly embeds?: readonly string[];
  /** With type `string`. A `duration` also takes a number, as nanoseconds. */
  readonly format?: 'duration' | 'component-id' | 'pipeline-id';

  readonly properties?: Readonly<Record<string, Schema>>;
  /** The values of a Go map, or `{}` for a struct that ignores other keys. Absent: no other key is accepted. */
  readonly additionalProperties?: Schema;
  readonly propertyNames?: Schema;
  /** Its keys are component ids (`type/name`), and `properties` describes each type, as in `hostmetrics::scrapers`. */
  readonly keyedByType?: boolean;
  readonly items?: Schema;
  /** Several written forms. The first whose `type` fits the value is used, with this schema's other keywords. */
  readonly anyOf?: readonly Schema[];
  /** The value of one key picks the schema of the whole block, as `type` does for an operator. */
  readonly variants?: {
    readonly key: string;
    readonly default?: string;
    readonly cases: Readonly<Record<string, Schema>>;
  };

  /** Refused while decoding. What `Validate` refuses is a constraint. */
  readonly enum?: readonly (string | number)[];
  readonly ignoreCase?: boolean;
  /** It is written as a string and is a Go struct, so that a null or `{}` leaves the default. */
  readonly isStruct?: boolean;
  /** The size of a Go integer, round which a larger number wraps. It is unsigned if `minimum` is 0. Absent: not known. */
  readonly bits?: number;
  readonly minimum?: number;
  readonly maximum?: number;

  /**
   * Absent: Go's zero value. A block's default is a tree that wins over its children's own. Durations are strings.
   * In such a tree, `"$off": true` marks an optional block that is off, and has these defaults once it is written.
   */
  readonly default?: Literal;
  /**
   * It has no value unless written or in a default. A null leaves it unset, but turns a `$off` block on.
   * A `block` is a configoptional struct: where the release lets `enabled` switch it, that key is among `properties`.
   */
  readonly optional?: 'pointer' | 'block';
  readonly secret?: boolean;
  /** Go decodes it by its own code, which no overlay describes: any value is accepted, and `properties` only guide. */
  readonly open?: boolean;
  /** Decoded by a YAML library, not by confmap: any scalar fits a string, and commas do not make a list. */
  readonly decoder?: 'yaml';
  /** The release that this block was read from, where that is not the target's: it may have other keys there. */
  readonly readFrom?: string;
  /** The target has this key, and the reading that gives the defaults has not: left out, its value is unknown. */
  readonly defaultUnknown?: boolean;
  /** Keys of this block that other releases or distributions have, and the target has not. */
  readonly absent?: Readonly<Record<string, Absence>>;
  readonly deprecated?: Deprecation;

  /** Keys that may not be left at Go's zero value, which is what `Validate` most often asks. */
  readonly required?: readonly string[];
  readonly constraints?: readonly Constraint[];
  readonly checks?: readonly CheckUse[];
  /** The Collector never calls `Validate` on this value or on any inside it. */
  readonly unvalidated?: boolean;
  readonly facts?: SettingFacts;
  /** The build found no fact or refusal in this block, so a run need not read its keys to look. */
  readonly isInert?: boolean;
}

/** Why the target lacks a name. `reason` follows the name: "was removed in v0.111.0", "is in contrib, not in core". */
export interface Absence {
  readonly reason: string;
  /** The name to write instead. */
  readonly use?: string;
  readonly hint?: string;
}

export interface ComponentType {
  readonly kind: Kind;
  /** The newest name, the same on every target: `otlp_grpc`, also where only `otlp` can be written. */
  readonly id: string;
  /** The name to write on the target. */
  readonly name: string;
  /** Every name that the target accepts, `name` first. */
  readonly names: readonly string[];
  /** The release that gave it `name`, and so deprecated its other names. */
  readonly renamedIn?: string;
  /** By signal; for a connector by pair, as `traces_to_metrics`; for an extension, `extension`. Absent: not known. */
  readonly stability?: Readonly<Record<string, Stability>>;
  /** `stability` is from an older release than the target, which may take more signals. */
  readonly mayHaveMoreSignals?: boolean;
  /** Its Go module, for links to its documentation. */
  readonly module?: string;
  readonly deprecated?: Deprecation;
  readonly schema: Schema;
  readonly facts: ComponentFacts;
}

/** A component that the catalog lacks, declared in the settings. Its own settings are not checked. */
export interface CustomComponent {
  readonly kind: Kind;
  readonly type: string;
  /** Signals, or pairs for a connector. Absent: all. */
  readonly signals?: readonly string[];
}

/** The Collector that a config is meant for. */
export interface Target {
  /** Default: `any`, every component that the catalog knows. */
  readonly distribution?: string;
  /** Default: the newest release in the catalog. */
  readonly collectorVersion?: string;
  /** The path of an OCB manifest. */
  readonly builderConfig?: string;
  /** The path of a file with what `otelcol components` printed. */
  readonly componentsFile?: string;
  /** As the Collector's `--feature-gates` takes them: `id`, `+id` or `-id`. */
  readonly featureGates?: readonly string[];
  readonly customComponents?: readonly CustomComponent[];
}

export interface Catalog {
  /** As `v0.165.0`. */
  readonly release: string;
  readonly distribution: string;
  /** Whether the target is that release or a later one. */
  isAtLeast(release: string): boolean;
  isGateOn(id: string): boolean;
  /** The type that the target knows by this name, old or new. */
  find(kind: Kind, name: string): ComponentType | undefined;
  /** Why `find` has no answer, for a name that another release or distribution has. */
  absence(kind: Kind, name: string): Absence | undefined;
  /** Every name that `find` answers. */
  names(kind: Kind): readonly string[];
  /** `service::telemetry`. */
  telemetry(): Schema;
  /** The top-level sections that only vendors' Collectors have, as the `properties` and `absent` of a block. */
  vendorSections(): Schema;
  /** Whether `${scheme:…}` has a provider. Undefined where that is not known. */
  hasProvider(scheme: string): boolean | undefined;
}
