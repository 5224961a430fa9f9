/** What a reader must know before trusting a plan's figures. */
import { formatDuration } from '../go/duration.js';
import { unknownSettings } from './differences.js';
import { DEFAULT_INPUTS } from './inputs.js';
import {
  attributesOf,
  heapRoomBytes,
  spanHeapBytes,
  SPANS_PER_VCPU,
  traceHeapBytes,
  USUAL_ATTRIBUTE_BYTES,
} from './memory.js';
import type { MemoryPlan, Plan, RedisPlan } from './plan.js';
import { CPU_FACTOR, REFERENCE, savingOf, USEFUL_REDIS_VCPUS } from './redis.js';
import { formatBytes, formatNumber, formatPercent } from './units.js';

/** The vendor's guidance ends at about this load, and the benchmark at these sizes. */
const COVERED = { spansPerSec: 200_000, leastSpanBytes: 100, mostSpanBytes: 10_000 };

function redisAssumptions({ inputs }: RedisPlan): string[] {
  const { compression, compressionSaving, redisVcpus } = inputs;
  const saving = formatPercent(savingOf(inputs));
  const basis = compression === 'zstd' ? 'as lz4 does: no figure for zstd is published' : 'as New Relic saw';
  return [
    "The Collectors are New Relic's build, which has distributed_cache. For any other, use --mode memory.",
    `CPU and Collectors scale from its one example (1M spans a minute on 3 + 3 machines of 4 vCPUs), taken as ${formatPercent(REFERENCE.utilisation)} busy.`,
    compression !== 'none' && `${compression} takes ${CPU_FACTOR[compression]} times the Redis CPU.`,
    compression !== 'none' && compressionSaving === undefined && `${compression} saves ${saving}, ${basis}.`,
    redisVcpus > USEFUL_REDIS_VCPUS &&
      `Redis uses at most ${USEFUL_REDIS_VCPUS} vCPUs a node: it runs scripts on one thread.`,
    'Redis nodes are primaries: replicas for failover come on top.',
  ].filter((line) => line !== false);
}

function memoryAssumptions({ inputs, loadBalancers }: MemoryPlan): string[] {
  const heap = `A span takes ${formatBytes(spanHeapBytes(inputs))} of heap, with ${formatNumber(attributesOf(inputs))} attributes`;
  return [
    inputs.spanAttributes === undefined
      ? `${heap} of ${USUAL_ATTRIBUTE_BYTES} B. Fewer and longer ones take less: give --span-attributes or --traces.`
      : `${heap}.`,
    `A vCPU carries ${formatNumber(SPANS_PER_VCPU)} spans a second${loadBalancers > 0 ? ', in both tiers' : ''}. Costly policies and other processors need more.`,
    ...(loadBalancers > 0 ? ['The Collector is v0.153.0 or later. Before that, load_balancing is loadbalancing.'] : []),
  ];
}

export function assumptionsOf(plan: Plan): string[] {
  const hasLargeSpans = plan.inputs.spanBytes > DEFAULT_INPUTS.spanBytes;
  return [
    ...(plan.mode === 'redis' ? redisAssumptions(plan) : memoryAssumptions(plan)),
    ...(hasLargeSpans ? [`Above ${DEFAULT_INPUTS.spanBytes} bytes, a span costs CPU in proportion to its size.`] : []),
  ];
}

function ttlWarnings({ inputs, ttls, redis }: RedisPlan): string[] {
  const raised = (name: string, asked: number, safe: number): string[] =>
    asked < safe ? [`${name} from ${formatDuration(asked)} to ${formatDuration(safe)}`] : [];
  const changes = [
    ...raised('traces_ttl', inputs.tracesTtl, ttls.tracesTtl),
    ...raised('cache_ttl', inputs.cacheTtl, ttls.cacheTtl),
  ];
  const cost = `The nodes are sized for the ${formatBytes(redis.ttlRaiseBytes)} that this adds.`;
  return changes.length > 0 ? [`The block raises ${changes.join(' and ')}, so that no data is lost. ${cost}`] : [];
}

function memoryWarnings({ inputs, current }: MemoryPlan): string[] {
  return [
    traceHeapBytes(inputs) > heapRoomBytes(inputs) &&
      `One trace takes ${formatBytes(traceHeapBytes(inputs))} of heap, which is more than a replica has room for.`,
    current?.usesRedis === true && 'The config has a distributed_cache, which this plan does without.',
    current !== undefined &&
      !current.limiter &&
      'The config has no memory_limiter: add the one in the block, first in the pipeline.',
  ].filter((line) => line !== false);
}

export function warningsOf(plan: Plan): string[] {
  const { spansPerSec, spanBytes } = plan.inputs;
  const isOutside = [
    spansPerSec > COVERED.spansPerSec && `${formatNumber(spansPerSec)} spans a second`,
    (spanBytes < COVERED.leastSpanBytes || spanBytes > COVERED.mostSpanBytes) && `A span of ${formatBytes(spanBytes)}`,
  ].filter((what) => what !== false);
  return [
    ...isOutside.map((what) => `${what} is far outside what the model was built on. Run a load test before you buy.`),
    ...(plan.mode === 'redis' ? ttlWarnings(plan) : memoryWarnings(plan)),
    ...unknownSettings(plan).map(
      (path) => `${path} comes from a variable or is not valid, so it is not checked or changed.`,
    ),
  ];
}
