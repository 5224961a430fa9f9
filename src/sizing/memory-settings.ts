/** The settings for tail sampling in memory. What a config already has in plenty is kept. */
import { formatDuration } from '../go/duration.js';
import type { Json } from '../source/types.js';
import { isOpaque, type CurrentSampler } from './current.js';
import { DEFAULT_INPUTS, type Inputs } from './inputs.js';
import { LIMIT_SHARE, SPIKE_SHARE, type MemoryLimits, type ReplicaSize } from './memory.js';
import type { Proposal } from './proposal.js';
import { DEFAULTS } from './redis-settings.js';
import { formatBytes, formatNumber, MIB, roundUp } from './units.js';

export function memoryProposals(inputs: Inputs, replica: ReplicaSize, current?: CurrentSampler): Proposal[] {
  const atLeast = (path: string, least: number, byDefault: number, reason?: string): Proposal => ({
    path,
    value: Math.max(least, current ? (current.number(path) ?? byDefault) : 0),
    byDefault,
    floor: reason === undefined ? undefined : { least, reason },
  });
  const gets = `each replica gets ${formatNumber(replica.newTracesPerSec)} traces a second`;
  const forgets = 'late spans are decided again once a decision is forgotten';
  return [
    { path: 'decision_wait', value: inputs.decisionWait, isDuration: true, byDefault: DEFAULT_INPUTS.decisionWait },
    atLeast(
      'num_traces',
      replica.numTraces,
      DEFAULTS.num_traces,
      `${gets}, and they are dropped unless it holds them for ${formatDuration(inputs.decisionWait)}`,
    ),
    { path: 'expected_new_traces_per_sec', value: replica.newTracesPerSec, byDefault: 0 },
    atLeast('decision_cache::sampled_cache_size', replica.decisionCacheSize, 0, forgets),
    atLeast('decision_cache::non_sampled_cache_size', replica.decisionCacheSize, 0, forgets),
  ];
}

interface WrittenLimiter {
  readonly isAbsolute: boolean;
  /** In MiB, or in percent. */
  readonly limit: number;
  readonly unitBytes: number;
  /** Where it begins to refuse data. */
  readonly softLimitBytes: number;
}

function writtenLimiter(inputs: Inputs, current: CurrentSampler | undefined): WrittenLimiter | undefined {
  const read = (key: string): number | undefined => {
    const setting = current?.limiter?.settings.get(key);
    return setting && !isOpaque(setting) ? setting.number() : undefined;
  };
  const isAbsolute = read('limit_mib') !== 0;
  const [limit, spike] = ['limit', 'spike_limit'].map((key) => read(`${key}_${isAbsolute ? 'mib' : 'percentage'}`));
  if (!limit || spike === undefined) return undefined;
  const unitBytes = isAbsolute ? MIB : inputs.collectorMemory / 100;
  return { isAbsolute, limit, unitBytes, softLimitBytes: (limit - (spike || limit * SPIKE_SHARE)) * unitBytes };
}

/** For a config's own `memory_limiter`: no change, unless it would refuse data at this load. */
export function planLimiter(
  inputs: Inputs,
  replica: ReplicaSize,
  limits: MemoryLimits,
  current?: CurrentSampler,
): { limiterProposals: Proposal[]; goMemLimitMib: number } {
  const written = writtenLimiter(inputs, current);
  if (!written || written.softLimitBytes >= replica.peakHeapBytes) {
    const softLimitMib = Math.floor((written?.softLimitBytes ?? Infinity) / MIB);
    return { limiterProposals: [], goMemLimitMib: Math.min(limits.goMemLimitMib, softLimitMib) };
  }
  const [unit, limit, spike] = written.isAbsolute
    ? ['mib', limits.limitMib, limits.spikeLimitMib]
    : ['percentage', LIMIT_SHARE * 100, roundUp(LIMIT_SHARE * SPIKE_SHARE * 100)];
  const least = Math.max(written.limit + 1, roundUp(replica.peakHeapBytes / written.unitBytes / (1 - SPIKE_SHARE)));
  const reason = `the heap reaches ${formatBytes(replica.peakHeapBytes)}, and data is refused before that`;
  const limiterProposals = [
    { path: `limit_${unit}`, value: Math.max(written.limit, limit), floor: { least, reason } },
    { path: `spike_limit_${unit}`, value: spike },
  ];
  return { limiterProposals, goMemLimitMib: limits.goMemLimitMib };
}

export function limiterSettings({ limitMib, spikeLimitMib }: MemoryLimits): Json {
  return { check_interval: '1s', limit_mib: limitMib, spike_limit_mib: spikeLimitMib };
}

/** For the tier in front: every span of a trace goes to the same replica. */
export const LOAD_BALANCER_CONFIG: Json = {
  exporters: {
    load_balancing: {
      routing_key: 'traceID',
      protocol: { otlp: { timeout: '5s' } },
      resolver: { dns: { hostname: '${env:SAMPLERS_HOSTNAME}', port: '4317' } },
    },
  },
};
