/** The Redis cluster, and the Collectors in front of it, for tail sampling with `distributed_cache`. */
import { SECOND } from '../go/duration.js';
import { cpuLoad, limiting, tracesPerSec, withHeadroom, type Compression, type Inputs } from './inputs.js';
import { GB, MIB, roundUp, tidy } from './units.js';

/** The one deployment that the processor's vendor describes. It is taken to run at `utilisation`. */
export const REFERENCE = {
  /** A million a minute, rounded up. */
  spansPerSec: 17_000,
  redisVcpus: 12,
  collectorVcpus: 12,
  collectorMemory: 24 * GB,
  utilisation: 0.8,
} as const;

export const USUAL_SAVING = 0.25;
export const CPU_FACTOR: Readonly<Record<Compression, number>> = { none: 1, snappy: 1.5, lz4: 1.5, zstd: 1.65 };
export const OVERHEAD_SHARE = 0.25;
export const DECISION_BYTES = 50;
/** What a key with an expiry costs Redis beyond the above, as bench/sizing.ts measures it. */
export const KEY_BYTES = { trace: 380, decision: 210 } as const;
/** The rest of a node's memory is for fragmentation, replication and the system. */
export const MAXMEMORY_SHARE = 0.75;
/** Redis runs commands and scripts on one thread, so more cores than these do not help a node. */
export const USEFUL_REDIS_VCPUS = 4;
export const MIN_REDIS_NODES = 3;
export const MIN_COLLECTORS = 2;

export interface Ttls {
  readonly tracesTtl: number;
  readonly cacheTtl: number;
}

/** All before headroom. */
export interface RedisMemory {
  readonly traceDataBytes: number;
  readonly overheadBytes: number;
  readonly decisionCacheBytes: number;
  readonly keyBytes: number;
  readonly batchBytes: number;
}

export interface Resources {
  readonly vcpus: number;
  readonly networkMbps: number;
  readonly memoryBytes: number;
}

export interface RedisSize extends RedisMemory, Resources {
  /** What the longer TTLs of the suggested block add, where those asked for are too short. */
  readonly ttlRaiseBytes: number;
  readonly withHeadroom: Resources;
  /** With headroom. */
  readonly perNode: Resources;
  /** The nodes that each resource alone would need, unrounded. */
  readonly nodesFor: { readonly cpu: number; readonly network: number; readonly memory: number };
  readonly nodes: number;
  readonly tightest: 'cpu' | 'network' | 'memory';
  readonly limitedBy: RedisSize['tightest'] | 'minimum';
  readonly vcpusPerNode: number;
  readonly memoryBytesPerNode: number;
  readonly maxmemoryBytes: number;
  readonly maxmemoryPolicy: 'allkeys-lru';
}

export interface CollectorSize {
  readonly count: number;
  readonly tightest: 'cpu' | 'memory';
  readonly limitedBy: CollectorSize['tightest'] | 'minimum';
  /** The Collectors that each resource alone would need, unrounded. */
  readonly countFor: { readonly cpu: number; readonly memory: number };
  /** Of each. */
  readonly vcpus: number;
  readonly memoryBytes: number;
}

export const savingOf = (inputs: Inputs): number =>
  inputs.compression === 'none' ? 0 : (inputs.compressionSaving ?? USUAL_SAVING);
export const storedSpanBytes = (inputs: Inputs): number => inputs.spanBytes * (1 - savingOf(inputs));

export function redisMemory(inputs: Inputs, { tracesTtl, cacheTtl }: Ttls): RedisMemory {
  const traceData = inputs.spansPerSec * (tracesTtl / SECOND) * storedSpanBytes(inputs);
  const traces = tracesPerSec(inputs) * (tracesTtl / SECOND);
  const decisions = tracesPerSec(inputs) * (cacheTtl / SECOND);
  return {
    traceDataBytes: roundUp(traceData),
    overheadBytes: roundUp(traceData * OVERHEAD_SHARE),
    decisionCacheBytes: roundUp(decisions * DECISION_BYTES),
    keyBytes: roundUp(traces * KEY_BYTES.trace + decisions * KEY_BYTES.decision),
    batchBytes: roundUp(inputs.maxTracesPerBatch * inputs.spansPerTrace * storedSpanBytes(inputs)),
  };
}

export const totalBytes = (memory: RedisMemory): number =>
  memory.traceDataBytes + memory.overheadBytes + memory.decisionCacheBytes + memory.keyBytes + memory.batchBytes;

/** The load as a multiple of what fills the reference deployment. */
export const referenceShare = (inputs: Inputs): number =>
  (cpuLoad(inputs) / REFERENCE.spansPerSec) * REFERENCE.utilisation;

const scaled = ({ vcpus, networkMbps, memoryBytes }: Resources, factor: number): Resources => ({
  vcpus: tidy(vcpus * factor),
  networkMbps: tidy(networkMbps * factor),
  memoryBytes: roundUp(memoryBytes * factor),
});

/** `ttls` are those of the suggested block, which the machines must carry. */
export function sizeRedis(inputs: Inputs, ttls: Ttls): RedisSize {
  const asked = redisMemory(inputs, inputs);
  const load: Resources = {
    vcpus: tidy(referenceShare(inputs) * REFERENCE.redisVcpus * CPU_FACTOR[inputs.compression]),
    // Each span is written once and read once.
    networkMbps: tidy((inputs.spansPerSec * storedSpanBytes(inputs) * 2 * 8) / 1e6),
    memoryBytes: totalBytes(redisMemory(inputs, ttls)),
  };
  const needed = scaled(load, withHeadroom(inputs, 1));
  const usefulVcpus = Math.min(inputs.redisVcpus, USEFUL_REDIS_VCPUS);
  const maxmemoryBytes = Math.floor((inputs.redisMemory * MAXMEMORY_SHARE) / MIB) * MIB;
  const nodesFor = {
    cpu: tidy(needed.vcpus / usefulVcpus),
    network: tidy(needed.networkMbps / inputs.redisNetwork),
    memory: tidy(needed.memoryBytes / maxmemoryBytes),
  };
  const { count: nodes, tightest, limitedBy } = limiting(nodesFor, MIN_REDIS_NODES);
  const perNode = scaled(needed, 1 / nodes);
  return {
    ...load,
    ...asked,
    ttlRaiseBytes: load.memoryBytes - totalBytes(asked),
    withHeadroom: needed,
    perNode,
    nodesFor,
    nodes,
    tightest,
    limitedBy,
    // Only the smallest cluster can do with smaller nodes.
    vcpusPerNode: nodes > MIN_REDIS_NODES ? usefulVcpus : Math.min(usefulVcpus, Math.max(2, roundUp(perNode.vcpus))),
    memoryBytesPerNode: inputs.redisMemory,
    maxmemoryBytes,
    maxmemoryPolicy: 'allkeys-lru',
  };
}

export function sizeCollectors(inputs: Inputs): CollectorSize {
  const share = withHeadroom(inputs, referenceShare(inputs));
  const countFor = {
    cpu: tidy((share * REFERENCE.collectorVcpus) / inputs.collectorVcpus),
    memory: tidy((share * REFERENCE.collectorMemory) / inputs.collectorMemory),
  };
  return {
    ...limiting(countFor, MIN_COLLECTORS),
    countFor,
    vcpus: inputs.collectorVcpus,
    memoryBytes: inputs.collectorMemory,
  };
}
