import { formatDuration } from '../go/duration.js';
import type { Json } from '../source/types.js';

/** One setting of the suggested block. */
export interface Proposal {
  /** Below the processor, as in `distributed_cache::partitions`. */
  readonly path: string;
  /** A duration is in nanoseconds. */
  readonly value: number | string;
  readonly isDuration?: boolean;
  /** The value that the processor has where the setting is not written. */
  readonly byDefault?: number | string;
  /** A config that has less than this is too small, for this reason. */
  readonly floor?: { readonly least: number; readonly reason: string };
  /** A running cluster loses its traces in flight when it changes. */
  readonly isDisruptive?: boolean;
}

export const asWritten = ({ isDuration }: Proposal, value: number | string): number | string =>
  isDuration && typeof value === 'number' ? formatDuration(value) : value;

/** The proposals as a processor's settings. */
export function settingsOf(proposals: readonly Proposal[]): Record<string, Json> {
  const settings: Record<string, Json> = {};
  for (const proposal of proposals) {
    const keys = proposal.path.split('::');
    const last = keys.pop() ?? '';
    const block = keys.reduce((outer, key) => (outer[key] ??= {}) as Record<string, Json>, settings);
    block[last] = asWritten(proposal, proposal.value);
  }
  return settings;
}
