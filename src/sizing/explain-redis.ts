import { formatDuration } from '../go/duration.js';
import { seconds, step, type Step } from './explain-step.js';
import * as formulas from './formulas.js';
import { cpuLoad, tracesPerSec } from './inputs.js';
import type { RedisPlan } from './plan.js';
import {
  DEFAULT_POOL_SPANS_PER_SEC,
  DEFAULTS,
  MAX_POOL_SIZE,
  neededPoolSize,
  partitionsForThroughput,
} from './redis-settings.js';
import * as model from './redis.js';
import {
  formatBytes as bytes,
  formatMemory,
  formatNumber as n,
  formatPercent as percent,
  formatMbps,
  roundUp,
} from './units.js';

function redisMemorySteps({ inputs, redis }: RedisPlan): Step[] {
  const [rate, traces, stored] = [n(inputs.spansPerSec), n(tracesPerSec(inputs)), bytes(model.storedSpanBytes(inputs))];
  const [tracesTtl, cacheTtl] = [seconds(inputs.tracesTtl), seconds(inputs.cacheTtl)];
  const parts = [redis.traceDataBytes, redis.overheadBytes, redis.decisionCacheBytes, redis.keyBytes, redis.batchBytes];
  const isRaised = redis.ttlRaiseBytes > 0;
  return [
    step(
      'stored span',
      'span size × (1 − saving)',
      `${bytes(inputs.spanBytes)} × (1 − ${percent(model.savingOf(inputs))})`,
      stored,
    ),
    step(
      'trace data',
      'spans/s × traces_ttl × stored span',
      `${rate} × ${tracesTtl} × ${stored}`,
      bytes(redis.traceDataBytes),
    ),
    step(
      'overhead',
      'trace data × share',
      `${bytes(redis.traceDataBytes)} × ${percent(model.OVERHEAD_SHARE)}`,
      bytes(redis.overheadBytes),
    ),
    step(
      'decisions',
      'traces/s × cache_ttl × decision size',
      `${traces} × ${cacheTtl} × ${model.DECISION_BYTES} B`,
      bytes(redis.decisionCacheBytes),
    ),
    step(
      'keys',
      'traces/s × (traces_ttl × trace key + cache_ttl × decision key)',
      `${traces} × (${tracesTtl} × ${model.KEY_BYTES.trace} B + ${cacheTtl} × ${model.KEY_BYTES.decision} B)`,
      bytes(redis.keyBytes),
    ),
    step(
      'batch',
      'max_traces_per_batch × spans a trace × stored span',
      `${n(inputs.maxTracesPerBatch)} × ${n(inputs.spansPerTrace)} × ${stored}`,
      bytes(redis.batchBytes),
    ),
    step(
      'Redis memory',
      `trace data + overhead + decisions + keys + batch${isRaised ? ' + raised TTLs' : ''}`,
      [...parts, ...(isRaised ? [redis.ttlRaiseBytes] : [])].map(bytes).join(' + '),
      bytes(redis.memoryBytes),
    ),
    step(
      'network',
      'spans/s × stored span × 2 ways × 8 bits',
      `${rate} × ${stored} × 2 × 8`,
      formatMbps(redis.networkMbps),
    ),
  ];
}

function redisMachineSteps({ inputs, redis, collectors }: RedisPlan): Step[] {
  const { REFERENCE } = model;
  const [share, more] = [n(model.referenceShare(inputs)), n(1 + inputs.headroom)];
  const usefulVcpus = Math.min(inputs.redisVcpus, model.USEFUL_REDIS_VCPUS);
  const perNode = [
    `${n(redis.vcpus)} ÷ ${usefulVcpus}`,
    `${formatMbps(redis.networkMbps)} ÷ ${formatMbps(inputs.redisNetwork)}`,
    `${bytes(redis.memoryBytes)} ÷ ${bytes(redis.maxmemoryBytes)}`,
  ];
  return [
    step(
      'load share',
      "spans/s by CPU cost ÷ the vendor's example × its utilisation",
      `${n(cpuLoad(inputs))} ÷ ${n(REFERENCE.spansPerSec)} × ${percent(REFERENCE.utilisation)}`,
      share,
    ),
    step(
      'Redis vCPUs',
      "load share × the example's vCPUs × compression cost",
      `${share} × ${REFERENCE.redisVcpus} × ${model.CPU_FACTOR[inputs.compression]}`,
      n(redis.vcpus),
    ),
    step(
      'maxmemory',
      'node memory × share',
      `${formatMemory(inputs.redisMemory)} × ${percent(model.MAXMEMORY_SHARE)}`,
      bytes(redis.maxmemoryBytes),
    ),
    step(
      'Redis nodes',
      'max(smallest cluster, ⌈headroom × max(vCPUs ÷ node, network ÷ node, memory ÷ maxmemory)⌉)',
      `max(${model.MIN_REDIS_NODES}, ⌈${more} × max(${perNode.join(', ')})⌉)`,
      n(redis.nodes),
    ),
    step(
      'Collectors',
      "max(fewest, ⌈headroom × load share × max(the example's vCPUs ÷ vCPUs, its memory ÷ memory)⌉)",
      `max(${model.MIN_COLLECTORS}, ⌈${more} × ${share} × max(${REFERENCE.collectorVcpus} ÷ ${inputs.collectorVcpus}, ${bytes(REFERENCE.collectorMemory)} ÷ ${bytes(inputs.collectorMemory)})⌉)`,
      n(collectors.count),
    ),
  ];
}

function redisSettingSteps({ inputs, redis, collectors, timing, ttls, proposals }: RedisPlan): Step[] {
  const proposal = (key: string) => proposals.find(({ path }) => path.split('::').at(-1) === key);
  const least = (key: string): string => n(proposal(key)?.floor?.least ?? 0);
  const [window, inFlight, interval] = [
    timing.traceWindowExpiration,
    timing.inFlightTimeout,
    timing.evaluationInterval,
  ].map(seconds);
  const [more, traces] = [n(1 + inputs.headroom), n(tracesPerSec(inputs))];
  const partitions = Math.max(
    formulas.minimumPartitions(redis.nodes),
    roundUp(partitionsForThroughput(inputs, timing)),
  );
  return [
    step(
      'least traces_ttl',
      '(window + in_flight_timeout + max_retries × evaluation_interval) × 2',
      `(${window} + ${inFlight} + ${timing.maxRetries} × ${interval}) × 2`,
      formatDuration(formulas.minimumTracesTtl(timing)),
    ),
    step(
      'least cache_ttl',
      `traces_ttl × ${formulas.CACHE_TTL_FACTOR}`,
      `${seconds(ttls.tracesTtl)} × ${formulas.CACHE_TTL_FACTOR}`,
      formatDuration(formulas.minimumCacheTtl(ttls.tracesTtl)),
    ),
    step(
      'least partitions',
      `max(nodes × ${formulas.PARTITIONS_PER_NODE}, ⌈headroom × traces/s × evaluation_interval ÷ max_traces_per_batch⌉)`,
      `max(${n(redis.nodes)} × ${formulas.PARTITIONS_PER_NODE}, ⌈${more} × ${traces} × ${interval} ÷ ${n(inputs.maxTracesPerBatch)}⌉)`,
      n(partitions),
    ),
    step(
      'least workers',
      '⌈partitions ÷ Collectors⌉',
      `⌈${n(Number(proposal('partitions')?.value))} ÷ ${n(collectors.count)}⌉`,
      least('partition_workers'),
    ),
    step(
      'least pool_size',
      'min(most, 10 × ⌈default pool × headroom × spans/s ÷ what it carries ÷ 10⌉)',
      `min(${MAX_POOL_SIZE}, 10 × ⌈${DEFAULTS.pool_size} × ${more} × ${n(inputs.spansPerSec)} ÷ ${n(DEFAULT_POOL_SPANS_PER_SEC)} ÷ 10⌉)`,
      n(neededPoolSize(inputs)),
    ),
    step(
      'least num_traces',
      '⌈headroom × traces/s ÷ Collectors × window⌉',
      `⌈${more} × ${traces} ÷ ${n(collectors.count)} × ${window}⌉`,
      least('num_traces'),
    ),
  ];
}

export function redisSteps(plan: RedisPlan): Step[] {
  return [...redisMemorySteps(plan), ...redisMachineSteps(plan), ...redisSettingSteps(plan)];
}
