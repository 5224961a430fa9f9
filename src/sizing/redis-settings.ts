/** The `tail_sampling` settings for a Redis cluster. What a config already has in plenty is kept. */
import { formatDuration, SECOND } from '../go/duration.js';
import type { CurrentSampler } from './current.js';
import * as formulas from './formulas.js';
import { tracesPerSec, withHeadroom, type Inputs } from './inputs.js';
import { traceHeapBytes } from './memory.js';
import type { Proposal } from './proposal.js';
import type { CollectorSize, RedisSize, Ttls } from './redis.js';
import { formatNumber, roundUp } from './units.js';

export const DEFAULTS = {
  num_traces: 50_000,
  partitions: 6,
  partition_workers: 6,
  partition_buffer_max_traces: 10_000,
  ingestion_workers: 6,
  ingestion_buffer_size: 10_000,
  max_traces_per_batch: 1000,
  pool_size: 20,
} as const;

/** The default pool carries this load, and the vendor advises no more than `MAX_POOL_SIZE`. */
export const DEFAULT_POOL_SPANS_PER_SEC = 10_000;
export const MAX_POOL_SIZE = 50;
const MAX_INGESTION_BUFFER = 60_000;

const inCache = (key: string): string => `distributed_cache::${key}`;

/** Zero leaves a setting at its default. */
const written = (current: CurrentSampler | undefined, key: string, byDefault: number): number =>
  current?.number(inCache(key)) || byDefault;

export function evaluationTiming(inputs: Inputs, current?: CurrentSampler): formulas.EvaluationTiming {
  const defaults = formulas.DEFAULT_EVALUATION;
  return {
    traceWindowExpiration: inputs.decisionWait,
    inFlightTimeout: Math.max(inputs.decisionWait, written(current, 'in_flight_timeout', 0)),
    maxRetries: current?.number(inCache('max_retries')) ?? defaults.maxRetries,
    evaluationInterval: Math.max(1, written(current, 'evaluation_interval', defaults.evaluationInterval)),
  };
}

function connectionTiming(current?: CurrentSampler): formulas.ConnectionTiming {
  const defaults = formulas.DEFAULT_CONNECTION;
  const read = (key: string, byDefault: number): number => current?.number(inCache(`connection::${key}`)) ?? byDefault;
  return {
    poolTimeout: read('pool_timeout', defaults.poolTimeout),
    readTimeout: read('read_timeout', defaults.readTimeout),
    writeTimeout: read('write_timeout', defaults.writeTimeout),
    maxRetries: read('max_retries', defaults.maxRetries),
    minRetryBackoff: read('min_retry_backoff', defaults.minRetryBackoff),
    maxRetryBackoff: read('max_retry_backoff', defaults.maxRetryBackoff),
  };
}

/** The TTLs that were asked for, raised where they would lose data. */
export function safeTtls(inputs: Inputs, timing: formulas.EvaluationTiming): Ttls {
  const tracesTtl = Math.max(inputs.tracesTtl, roundUp(formulas.minimumTracesTtl(timing), SECOND));
  return { tracesTtl, cacheTtl: Math.max(inputs.cacheTtl, formulas.minimumCacheTtl(tracesTtl)) };
}

/** A partition gives one batch in each evaluation interval. Unrounded. */
export function partitionsForThroughput(inputs: Inputs, timing: formulas.EvaluationTiming): number {
  return (withHeadroom(inputs, tracesPerSec(inputs)) * timing.evaluationInterval) / SECOND / inputs.maxTracesPerBatch;
}

export function neededPoolSize(inputs: Inputs): number {
  const inProportion = (DEFAULTS.pool_size * withHeadroom(inputs, inputs.spansPerSec)) / DEFAULT_POOL_SPANS_PER_SEC;
  return Math.min(MAX_POOL_SIZE, roundUp(inProportion, 10));
}

export interface RedisContext {
  readonly inputs: Inputs;
  readonly redis: RedisSize;
  readonly collectors: CollectorSize;
  readonly current?: CurrentSampler;
  /** Leave `partitions` and `hashing_strategy` as the config has them, and fit the rest to that. */
  readonly keepsPartitions?: boolean;
}

function atLeast({ current }: RedisContext, key: keyof typeof DEFAULTS, least: number, reason: string): Proposal {
  const path = key === 'num_traces' ? key : inCache(key === 'pool_size' ? `connection::${key}` : key);
  const value = Math.max(least, current?.number(path) ?? DEFAULTS[key]);
  return { path, value, byDefault: DEFAULTS[key], floor: { least, reason } };
}

function timingProposals({ inputs, current }: RedisContext): Proposal[] {
  const timing = evaluationTiming(inputs, current);
  const { tracesTtl, cacheTtl } = safeTtls(inputs, timing);
  const duration = (key: string, value: number, byDefault: number, least = 0, reason = ''): Proposal => ({
    path: inCache(key),
    value,
    byDefault,
    isDuration: true,
    floor: least > 0 ? { least, reason } : undefined,
  });
  const window = timing.traceWindowExpiration;
  const proposals = [
    duration('trace_window_expiration', window, formulas.DEFAULT_EVALUATION.traceWindowExpiration),
    duration(
      'traces_ttl',
      tracesTtl,
      formulas.DEFAULT_TRACES_TTL,
      formulas.minimumTracesTtl(timing),
      'traces can expire before they are evaluated',
    ),
    duration(
      'cache_ttl',
      cacheTtl,
      formulas.DEFAULT_CACHE_TTL,
      formulas.minimumCacheTtl(tracesTtl),
      `decisions must last ${formulas.CACHE_TTL_FACTOR} times as long as traces`,
    ),
  ];
  if (written(current, 'in_flight_timeout', window) < window) {
    proposals.push(duration('in_flight_timeout', window, window, window, 'batches in progress are taken for orphans'));
  }
  const worstCall = formulas.worstRedisCall(connectionTiming(current));
  const byDefault = formulas.DEFAULT_INGESTION_RESPONSE_TIMEOUT;
  if (written(current, 'ingestion_response_timeout', byDefault) <= worstCall) {
    const least = (Math.floor(worstCall / SECOND) + 1) * SECOND;
    const reason = `a Redis call can take ${formatDuration(worstCall)}`;
    proposals.push(duration('ingestion_response_timeout', least, byDefault, least, reason));
  }
  return proposals;
}

function partitionProposals(context: RedisContext): Proposal[] {
  const { inputs, redis, collectors, current, keepsPartitions } = context;
  const nodes = Math.max(redis.nodes, current?.string(inCache('connection::address'))?.split(',').length ?? 0);
  const forNodes = formulas.minimumPartitions(nodes);
  const forThroughput = roundUp(partitionsForThroughput(inputs, evaluationTiming(inputs, current)));
  const why =
    forNodes >= forThroughput
      ? `${formulas.PARTITIONS_PER_NODE} for each of ${formatNumber(nodes)} Redis nodes`
      : `each gives only ${formatNumber(inputs.maxTracesPerBatch)} traces an evaluation`;
  const wanted = atLeast(context, 'partitions', Math.max(forNodes, forThroughput), why);
  const oldPartitions = current?.number(wanted.path) ?? DEFAULTS.partitions;
  const partitions = keepsPartitions ? oldPartitions : Number(wanted.value);

  const oldStrategy = current?.string(inCache('hashing_strategy')) ?? 'rendezvous';
  const strategy =
    keepsPartitions || oldStrategy === 'consistent' ? oldStrategy : formulas.hashingStrategyFor(partitions);
  const workers = atLeast(
    context,
    'partition_workers',
    roundUp(partitions / collectors.count),
    `${formatNumber(collectors.count)} Collectors must visit ${formatNumber(partitions)} partitions in each evaluation`,
  );
  // Full buffers may take half of a Collector's memory.
  const room = Math.max(1, Math.floor(inputs.collectorMemory / 2 / traceHeapBytes(inputs) / (partitions + 1)));
  const buffer = Math.min(DEFAULTS.partition_buffer_max_traces, room > 100 ? room - (room % 100) : room);
  const isDisruptive = current?.usesRedis;
  return [
    { ...wanted, value: partitions, isDisruptive },
    { ...workers, value: Math.min(partitions, Number(workers.value)) },
    { path: inCache('hashing_strategy'), value: strategy, byDefault: 'rendezvous', isDisruptive },
    {
      path: inCache('partition_buffer_max_traces'),
      value: written(current, 'partition_buffer_max_traces', buffer),
      byDefault: DEFAULTS.partition_buffer_max_traces,
    },
    atLeast(context, 'ingestion_workers', partitions, 'one for each partition'),
  ];
}

export function redisProposals(context: RedisContext): Proposal[] {
  const { inputs, collectors, current } = context;
  const rate = withHeadroom(inputs, tracesPerSec(inputs)) / collectors.count;
  const gets = `each Collector gets ${formatNumber(rate)} traces a second`;
  const waiting = formulas.neededNumTraces(rate, inputs.decisionWait);
  const stalled = formulas.neededNumTraces(rate, formulas.DEFAULT_INGESTION_RESPONSE_TIMEOUT);
  const address = { path: inCache('connection::address'), value: '${env:REDIS_ADDRESS}' };
  return [
    atLeast(context, 'num_traces', waiting, `${gets}, for ${formatDuration(inputs.decisionWait)}`),
    ...(current?.setting(address.path).isWritten ? [] : [address]),
    atLeast(
      context,
      'pool_size',
      neededPoolSize(inputs),
      `${DEFAULTS.pool_size} connections carry 10,000 spans a second`,
    ),
    { path: current?.compressionPath ?? inCache('data_compression'), value: inputs.compression, byDefault: 'none' },
    ...timingProposals(context),
    {
      path: inCache('max_traces_per_batch'),
      value: inputs.maxTracesPerBatch,
      byDefault: DEFAULTS.max_traces_per_batch,
    },
    ...partitionProposals(context),
    atLeast(context, 'ingestion_buffer_size', Math.min(stalled, MAX_INGESTION_BUFFER), `${gets}, and Redis may stall`),
  ];
}
