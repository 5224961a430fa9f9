import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import type { ComponentFacts } from '../../src/catalog/facts.js';
import type { GateStage, RawSchema, Span } from '../../src/catalog/stored.js';
import type { Deprecation, Stability } from '../../src/catalog/types.js';
import { causeOf } from '../../src/errors.js';
import { filesBelow } from './generated.js';

/** Conditions at the top of a patch decide whether the patch applies, so one name may need several. */
export type Patches = RawSchema | RawSchema[];

export type Mutable<Type> = { -readonly [Key in keyof Type]: Type[Key] };

export interface ComponentOverlay extends Span {
  schema?: Patches;
  facts?: ComponentFacts;
  deprecated?: Deprecation;
  /** What to write instead, once it is deprecated or removed. */
  successor?: Deprecation;
  /** More distributions that have it. With this, the type need not be a generated one. */
  distributions?: string[];
  /** Other names that it has, newest first. */
  names?: string[];
  module?: string;
  stability?: Record<string, Stability>;
}

export interface DistributionOverlay extends Span {
  /** It has everything that this distribution has. */
  extends?: string;
  /** Types that are declared elsewhere, as `kind/name`. */
  components?: string[];
  providers?: string[];
}

export interface Overlay {
  /** From schemas/. */
  file: string;
  components?: Record<string, ComponentOverlay | null>;
  definitions?: Record<string, Patches>;
  distributions?: Record<string, DistributionOverlay | null>;
  /** A feature gate's stage, by the release from which it is in it. */
  gates?: Record<string, Record<string, GateStage>>;
  /** By Go package: a later release than its reading, up to which the overlays describe it. */
  reread?: Record<string, string>;
}

/** In the order in which they apply. */
export function readOverlays(schemas: string): Overlay[] {
  const files = ['overlays', 'facts'].flatMap((folder) =>
    filesBelow(join(schemas, folder), '.yaml').map((file) => `${folder}/${file}`),
  );
  return files.map((file) => {
    try {
      return { ...parse(readFileSync(join(schemas, file), 'utf8'), { merge: true, maxAliasCount: -1 }), file };
    } catch (error) {
      throw new Error(`schemas/${file}: ${causeOf(error)}`, { cause: error });
    }
  });
}

/** A patch that starts from nothing goes first, so that it wipes out no other file's. */
export function patched(before: readonly RawSchema[] = [], patches?: Patches | null): RawSchema[] {
  return [...before, ...[patches ?? []].flat()].sort((left, right) => Number(!left.replace) - Number(!right.replace));
}
