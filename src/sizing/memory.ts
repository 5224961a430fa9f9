/** The Collectors for tail sampling that holds its traces in their own memory. */
import { SECOND } from '../go/duration.js';
import { neededNumTraces } from './formulas.js';
import { cpuLoad, limiting, tracesPerSec, withHeadroom, type Inputs } from './inputs.js';
import type { CollectorSize } from './redis.js';
import { MB, MIB, roundUp, tidy } from './units.js';

/** Bytes of Go heap, as bench/sizing.ts measures them. */
export const HEAP = {
  idle: 25 * MB,
  perTrace: 800,
  perSpan: 300,
  perSpanByte: 1.05,
  perAttribute: 18,
  perSlot: 40,
  perDecision: 140,
} as const;
/** In protobuf: a span's ids, times and name, and one attribute. */
const BARE_SPAN_BYTES = 70;
export const USUAL_ATTRIBUTE_BYTES = 40;
/** The sizes through which Go grows a span's list of attributes, as it doubles and rounds up to an allocation. */
const SLOT_COUNTS = [0, 1, 2, 4, 8, 17, 35, 76, 153];
/** The mean slots for each attribute, over spans with differing numbers of them. */
const MEAN_SLOTS = 1.5;
export const SPANS_PER_VCPU = 10_000;
/** Decisions are made on a one-second tick, and take time themselves. */
export const DECISION_DELAY = 2 * SECOND;
/** Each decision cache remembers this many times `num_traces`. */
export const CACHE_FACTOR = 10;
/** Go lets the heap double between collections. */
export const GC_FACTOR = 2;
/** `limit_mib` of the machine's memory, and `spike_limit_mib` of that. */
export const LIMIT_SHARE = 0.8;
export const SPIKE_SHARE = 0.2;
export const MIN_LOAD_BALANCERS = 2;

export interface MemoryLimits {
  readonly limitMib: number;
  readonly spikeLimitMib: number;
  /** `GOMEMLIMIT`: where `memory_limiter` begins to refuse data, so that Go collects first. */
  readonly goMemLimitMib: number;
}

/** Of one replica, with headroom. */
export interface ReplicaSize {
  readonly newTracesPerSec: number;
  readonly numTraces: number;
  readonly decisionCacheSize: number;
  /** What is left after a collection. */
  readonly liveHeapBytes: number;
  /** What it grows to before one. */
  readonly peakHeapBytes: number;
}

export function memoryLimits(memoryBytes: number): MemoryLimits {
  const limitMib = Math.floor((memoryBytes * LIMIT_SHARE) / MIB);
  const spikeLimitMib = Math.ceil(limitMib * SPIKE_SHARE);
  return { limitMib, spikeLimitMib, goMemLimitMib: limitMib - spikeLimitMib };
}

export const attributesOf = ({ spanAttributes, spanBytes }: Inputs): number =>
  spanAttributes ?? Math.max(0, Math.round((spanBytes - BARE_SPAN_BYTES) / USUAL_ATTRIBUTE_BYTES));

/** Enough whether every span has the mean number of attributes, or they vary around it. */
export function slotsOf(inputs: Inputs): number {
  const attributes = attributesOf(inputs);
  return Math.max(MEAN_SLOTS * attributes, SLOT_COUNTS.find((slots) => slots >= attributes) ?? 2 * attributes);
}

export const spanHeapBytes = (inputs: Inputs): number =>
  HEAP.perSpan +
  inputs.spanBytes * HEAP.perSpanByte +
  attributesOf(inputs) * HEAP.perAttribute +
  slotsOf(inputs) * HEAP.perSlot;

export const traceHeapBytes = (inputs: Inputs): number => HEAP.perTrace + inputs.spansPerTrace * spanHeapBytes(inputs);

export function liveHeapBytes(inputs: Inputs, waitingTraces: number, cachedDecisions: number): number {
  return roundUp(HEAP.idle + waitingTraces * traceHeapBytes(inputs) + cachedDecisions * HEAP.perDecision);
}

/** In all replicas together, with headroom. */
export const waitingTraces = (inputs: Inputs): number =>
  (withHeadroom(inputs, tracesPerSec(inputs)) * (inputs.decisionWait + DECISION_DELAY)) / SECOND;

/** The live heap of all replicas together, without what each takes when idle. */
export const loadHeapBytes = (inputs: Inputs): number =>
  liveHeapBytes(inputs, waitingTraces(inputs), 2 * CACHE_FACTOR * waitingTraces(inputs)) - HEAP.idle;

/** The live heap that one replica has room for. */
export const heapRoomBytes = (inputs: Inputs): number =>
  (memoryLimits(inputs.collectorMemory).goMemLimitMib * MIB) / GC_FACTOR - HEAP.idle;

export function sizeReplicas(inputs: Inputs): CollectorSize {
  const countFor = {
    cpu: tidy(withHeadroom(inputs, cpuLoad(inputs)) / SPANS_PER_VCPU / inputs.collectorVcpus),
    memory: tidy(loadHeapBytes(inputs) / heapRoomBytes(inputs)),
  };
  return { ...limiting(countFor, 1), countFor, vcpus: inputs.collectorVcpus, memoryBytes: inputs.collectorMemory };
}

export function sizeReplica(inputs: Inputs, replicas: number): ReplicaSize {
  const newTracesPerSec = roundUp(withHeadroom(inputs, tracesPerSec(inputs)) / replicas);
  const numTraces = neededNumTraces(newTracesPerSec, inputs.decisionWait + DECISION_DELAY);
  const live = roundUp(HEAP.idle + loadHeapBytes(inputs) / replicas);
  return {
    newTracesPerSec,
    numTraces,
    decisionCacheSize: CACHE_FACTOR * numTraces,
    liveHeapBytes: live,
    peakHeapBytes: GC_FACTOR * live,
  };
}

/** The Collectors that send each trace's spans to one replica. One replica needs none. */
export function loadBalancerCount(replicas: CollectorSize): number {
  return replicas.count === 1 ? 0 : Math.max(MIN_LOAD_BALANCERS, roundUp(replicas.countFor.cpu));
}
