import type { ComponentFacts } from './facts.js';
import type { Extent } from '../line-file.js';
import type { Release } from './release.js';
import type { Deprecation, Kind, Stability } from './types.js';

/** The releases in which something exists. `until` is the first release without it. */
export interface Span {
  readonly since?: string;
  readonly until?: string;
  /** Where some releases before `since` or `until` could not be seen: the first of those. */
  readonly maybeSince?: string;
  readonly maybeUntil?: string;
}

export interface Conditions extends Span {
  readonly distributions?: readonly string[];
  /** A feature gate's id, with `-` before it for "off". */
  readonly gate?: string;
}

type Children = Readonly<Record<string, RawSchema | null>>;

/** A schema or a patch as schemas/ writes it: with references, conditions, and null to remove. */
export interface RawSchema extends Conditions {
  readonly $ref?: string | null;
  readonly allOf?: readonly RawSchema[] | null;
  readonly replace?: boolean;
  readonly properties?: Children | null;
  readonly additionalProperties?: RawSchema | null;
  readonly propertyNames?: RawSchema | null;
  readonly items?: RawSchema | null;
  readonly anyOf?: readonly RawSchema[] | null;
  readonly variants?: { readonly key?: string; readonly default?: string | null; readonly cases?: Children } | null;
  readonly deprecated?: Deprecation | null;
  readonly [keyword: string]: unknown;
}

/** What reflection showed at one release. */
export interface Reading {
  readonly release: Release;
  readonly schema: RawSchema;
  /** The block's keys that only other readings have. */
  readonly elsewhere?: Readonly<Record<string, Reading>>;
}

/** By the release that was read. A component that one lacks may have an older reading there, adapted to it. */
export type Readings = Readonly<Record<Release, Reading>>;

export interface StoredDefinition {
  readonly readings?: Readings;
  readonly patches?: readonly RawSchema[];
  /** When keys came and went. */
  readonly history?: Readonly<Record<string, Span>>;
  /** Its schema on the default target, for `Store.resolvedLine`. */
  readonly resolved?: Extent;
  /** Some part of it is only in some distributions, so `resolved` holds for none but `any`. */
  readonly variesByDistribution?: boolean;
}

export interface StoredName extends Span {
  readonly name: string;
}

export interface StoredComponent extends StoredDefinition, Span {
  readonly kind: Kind;
  readonly id: string;
  /** Newest first. */
  readonly names: readonly StoredName[];
  /** Newest first. */
  readonly modules: readonly string[];
  /** By the release at which it was seen, in a reading or in the history. */
  readonly stability?: Readonly<Record<Release, Readonly<Record<string, Stability>>>>;
  /** The stability that an overlay gives it, for all releases. */
  readonly declaredStability?: Readonly<Record<string, Stability>>;
  /** The distributions that have it, and when. */
  readonly distributions: Readonly<Record<string, readonly Span[]>>;
  readonly deprecated?: Deprecation;
  /** What to write instead, once it is deprecated or removed. */
  readonly successor?: Deprecation;
  readonly facts?: ComponentFacts;
}

export interface StoredDistribution extends Span {
  /** The schemes of its providers. Absent: not known. */
  readonly providers?: Readonly<Record<string, readonly Span[]>>;
}

export type GateStage = 'alpha' | 'beta' | 'stable' | 'deprecated';

/** A feature gate's stage, by the release from which it is known to be in it. */
export type StoredGate = Readonly<Record<Release, GateStage>>;

/** The definition that `Catalog.vendorSections` gives. */
export const VENDOR_SECTIONS = 'otelcol.VendorSections';

/** What a run needs before it knows its components. */
export interface Summary {
  /** The releases that were read, oldest first. */
  readonly releases: readonly Release[];
  /** The id of the type that has or had a name. */
  readonly names: Readonly<Record<Kind, Readonly<Record<string, string>>>>;
  readonly distributions: Readonly<Record<string, StoredDistribution>>;
  readonly telemetry: StoredDefinition;
}

/** The whole catalog, composed from schemas/ and not yet resolved for a target. */
export interface Store {
  readonly summary: Summary;
  component(kind: Kind, id: string): StoredComponent | undefined;
  definition(name: string): StoredDefinition | undefined;
  /** The type that a Go module provides, as `kind/id`. */
  modules(): Readonly<Record<string, string>>;
  gates(): Readonly<Record<string, StoredGate>>;
  /** Only a store that has been through the build has these. */
  readonly resolvedLine?: (extent: Extent) => unknown;
}
