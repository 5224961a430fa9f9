import { DEFAULT_CACHE_TTL, DEFAULT_EVALUATION, DEFAULT_TRACES_TTL } from './formulas.js';
import { GB, GIB, roundUp } from './units.js';

export const MODES = ['redis', 'memory'] as const;
export type Mode = (typeof MODES)[number];

export const COMPRESSIONS = ['none', 'snappy', 'lz4', 'zstd'] as const;
export type Compression = (typeof COMPRESSIONS)[number];

/** The load, and the machines to carry it. Durations are nanoseconds, sizes bytes, and shares run from 0 to 1. */
export interface Inputs {
  readonly mode: Mode;
  readonly spansPerSec: number;
  readonly spanBytes: number;
  readonly spansPerTrace: number;
  /** Of a span. Absent: as many of the usual size as fill it. */
  readonly spanAttributes?: number;
  readonly headroom: number;
  /** `decision_wait`, or with Redis `trace_window_expiration`. */
  readonly decisionWait: number;
  readonly collectorVcpus: number;
  readonly collectorMemory: number;
  readonly tracesTtl: number;
  readonly cacheTtl: number;
  readonly compression: Compression;
  /** Absent: the usual saving of the compression. */
  readonly compressionSaving?: number;
  readonly maxTracesPerBatch: number;
  readonly redisVcpus: number;
  readonly redisMemory: number;
  /** In Mbps. */
  readonly redisNetwork: number;
}

export const DEFAULT_INPUTS: Omit<Inputs, 'spansPerSec'> = {
  mode: 'redis',
  spanBytes: 900,
  spansPerTrace: 20,
  headroom: 0.25,
  decisionWait: DEFAULT_EVALUATION.traceWindowExpiration,
  collectorVcpus: 4,
  collectorMemory: 8 * GB,
  tracesTtl: DEFAULT_TRACES_TTL,
  cacheTtl: DEFAULT_CACHE_TTL,
  compression: 'none',
  maxTracesPerBatch: 1000,
  redisVcpus: 4,
  redisMemory: 25 * GIB,
  redisNetwork: 1000,
};

export const tracesPerSec = (inputs: Inputs): number => inputs.spansPerSec / inputs.spansPerTrace;
export const withHeadroom = (inputs: Inputs, amount: number): number => amount * (1 + inputs.headroom);

/** The load in spans of the usual size. A larger span costs CPU in proportion, and a smaller one no less. */
export const cpuLoad = (inputs: Inputs): number =>
  inputs.spansPerSec * Math.max(1, inputs.spanBytes / DEFAULT_INPUTS.spanBytes);

/** The machines that the tightest resource asks for, or else `minimum`. */
export function limiting<Resource extends string>(
  counts: Readonly<Record<Resource, number>>,
  minimum: number,
): { count: number; tightest: Resource; limitedBy: Resource | 'minimum' } {
  const tightest = (Object.keys(counts) as Resource[]).reduce((most, next) =>
    counts[next] > counts[most] ? next : most,
  );
  const count = roundUp(counts[tightest]);
  return { count: Math.max(count, minimum), tightest, limitedBy: count >= minimum ? tightest : 'minimum' };
}
