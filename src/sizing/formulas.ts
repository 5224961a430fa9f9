/** The limits that `size` designs for and `lint` checks. Durations are nanoseconds. */
import { MILLISECOND, MINUTE, SECOND } from '../go/duration.js';

export interface EvaluationTiming {
  readonly traceWindowExpiration: number;
  readonly inFlightTimeout: number;
  /** `distributed_cache::max_retries`: evaluations, not Redis commands. */
  readonly maxRetries: number;
  readonly evaluationInterval: number;
}

export interface ConnectionTiming {
  readonly poolTimeout: number;
  readonly readTimeout: number;
  readonly writeTimeout: number;
  /** `distributed_cache::connection::max_retries`: Redis commands, not evaluations. */
  readonly maxRetries: number;
  readonly minRetryBackoff: number;
  readonly maxRetryBackoff: number;
}

export const DEFAULT_EVALUATION: EvaluationTiming = {
  traceWindowExpiration: 30 * SECOND,
  inFlightTimeout: 30 * SECOND,
  maxRetries: 2,
  evaluationInterval: SECOND,
};

export const DEFAULT_CONNECTION: ConnectionTiming = {
  poolTimeout: 3 * SECOND,
  readTimeout: 500 * MILLISECOND,
  writeTimeout: 500 * MILLISECOND,
  maxRetries: 3,
  minRetryBackoff: 100 * MILLISECOND,
  maxRetryBackoff: 1500 * MILLISECOND,
};

export const DEFAULT_TRACES_TTL = 5 * MINUTE;
export const DEFAULT_CACHE_TTL = 30 * MINUTE;
export const DEFAULT_INGESTION_RESPONSE_TIMEOUT = 10 * SECOND;

export const CACHE_TTL_FACTOR = 6;
export const PARTITIONS_PER_NODE = 3;
/** Above this, `hashing_strategy: rendezvous` is slow and `consistent` is the choice. */
export const MAX_RENDEZVOUS_PARTITIONS = 99;

/** Twice the longest that a trace can wait for its decision, one crashed evaluation included. */
export function minimumTracesTtl(timing: EvaluationTiming): number {
  const retries = Math.max(0, timing.maxRetries) * timing.evaluationInterval;
  return (timing.traceWindowExpiration + timing.inFlightTimeout + retries) * 2;
}

export function minimumCacheTtl(tracesTtl: number): number {
  return CACHE_TTL_FACTOR * tracesTtl;
}

/** The longest that all the pauses between a command's retries can take together. */
export function totalRetryBackoff({ maxRetries, minRetryBackoff, maxRetryBackoff }: ConnectionTiming): number {
  if (minRetryBackoff <= 0 || maxRetryBackoff <= 0) return 0;
  let total = 0;
  for (let retry = 1; retry <= maxRetries; retry++) {
    const backoff = minRetryBackoff * (1 + 2 ** retry);
    // From here on every pause is the cap, so a huge retry count costs no time.
    if (backoff >= maxRetryBackoff) return total + (maxRetries - retry + 1) * maxRetryBackoff;
    total += backoff;
  }
  return total;
}

/** One Redis command that waits for the pool, and times out on every try. Must be under `ingestion_response_timeout`. */
export function worstRedisCall(timing: ConnectionTiming): number {
  const operation = Math.max(timing.readTimeout, timing.writeTimeout);
  const tries = 1 + Math.max(0, timing.maxRetries);
  return timing.poolTimeout + tries * operation + totalRetryBackoff(timing);
}

export function minimumPartitions(redisNodes: number): number {
  return PARTITIONS_PER_NODE * redisNodes;
}

export function hashingStrategyFor(partitions: number): 'rendezvous' | 'consistent' {
  return partitions > MAX_RENDEZVOUS_PARTITIONS ? 'consistent' : 'rendezvous';
}

/** The traces that are waiting for a decision at any moment: `num_traces` must hold them all. */
export function neededNumTraces(newTracesPerSecond: number, decisionWait: number): number {
  return Math.ceil((newTracesPerSecond * decisionWait) / SECOND);
}
