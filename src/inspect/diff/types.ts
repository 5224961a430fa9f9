import type { Json } from '../../source/types.js';

/** One difference in effect. Values are masked, and absent on a side that has none. */
export interface Change {
  readonly type: 'added' | 'removed' | 'changed' | 'renamed';
  /** As the Collector names it, by the ids of the side that has it: the later one, where both do. */
  readonly path: string;
  readonly before?: Json;
  readonly after?: Json;
  /** The sides on which the value is a default. */
  readonly byDefault?: readonly ('before' | 'after')[];
}

export interface RolloutWarning {
  readonly id: 'stranded-state' | 'lost-route' | 'closed-port';
  readonly path: string;
  readonly message: string;
  readonly hint?: string;
}

/** What `otelcfg diff --format json` prints. */
export interface ConfigDiff {
  readonly version: 1;
  readonly changes: readonly Change[];
  readonly warnings: readonly RolloutWarning[];
  /** Components that differ, and run on neither side. */
  readonly idle: readonly string[];
}
