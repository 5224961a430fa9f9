import type { Json } from '../../source/types.js';
import { table } from '../tables.js';

/** A rule of the chart's ClusterRole. By default it is for the core group, and lets the Collector read. */
export interface ChartGrant {
  readonly groups?: readonly string[];
  readonly resources: readonly string[];
  readonly verbs?: readonly string[];
  readonly names?: readonly string[];
}

/** One thing that the chart does where a condition holds. Paths are written `a::b`. */
export interface Step {
  /** The value at which its findings go. */
  readonly by?: string;
  readonly when: string;
  /** Entries of maps, and names in lists. */
  readonly remove?: readonly string[];
  /** Laid beneath the user's config. */
  readonly config?: Json;
  /** Added to a list, which need not be there, unless it has them. */
  readonly append?: Readonly<Record<string, readonly Json[]>>;
  /** A processor that goes first in those of these pipelines that there are. */
  readonly processes?: { readonly id: string; readonly in: readonly string[] };
  /** Objects that `k8sobjects` collects, and that the role grants. */
  readonly collects?: readonly ChartGrant[];
  readonly grants?: readonly ChartGrant[];
  readonly variables?: readonly string[];
  readonly then?: readonly Step[];
}

export interface Chart {
  readonly name: string;
  readonly values: Readonly<Record<string, Json>> & { readonly presets: Readonly<Record<string, Json>> };
  readonly otherKeys: readonly string[];
  readonly config: Json;
  readonly variables: readonly string[];
  /** By section: the new name of each old one. */
  readonly renames: Readonly<Record<string, Readonly<Record<string, string>>>>;
  readonly steps: readonly Step[];
}

export const chart = (): Chart => table('chart') as Chart;
