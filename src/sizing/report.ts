import { SECOND } from '../go/duration.js';
import type { Json } from '../source/types.js';
import { shortfalls, unknownSettings, type Shortfall } from './differences.js';
import type { Step } from './explain-step.js';
import { explain } from './explain.js';
import type { Mode } from './inputs.js';
import { limiterSettings, LOAD_BALANCER_CONFIG } from './memory-settings.js';
import { attributesOf, type MemoryLimits, type ReplicaSize } from './memory.js';
import type { Plan } from './plan.js';
import { settingsOf } from './proposal.js';
import { savingOf, type CollectorSize, type RedisSize } from './redis.js';
import { assumptionsOf, warningsOf } from './remarks.js';

/** What `otelcfg size --format json` prints. */
export interface SizeReport {
  readonly version: 1;
  readonly mode: Mode;
  readonly inputs: Readonly<Record<string, number | string>>;
  readonly redis?: RedisSize;
  readonly collectors: CollectorSize & Partial<ReplicaSize & MemoryLimits>;
  readonly loadBalancers?: { readonly count: number; readonly config?: Json };
  /** The suggested part of a Collector config. */
  readonly config: Json;
  /** With `--config`. */
  readonly tooSmall?: readonly Shortfall[];
  readonly assumptions: readonly string[];
  readonly warnings: readonly string[];
  /** With `--explain`. */
  readonly explanation?: readonly Step[];
}

/** A sampler with no policy keeps nothing, so a new block gets these to begin with. */
const FIRST_POLICIES: Json = [
  { name: 'errors', type: 'status_code', status_code: { status_codes: ['ERROR'] } },
  { name: 'baseline', type: 'probabilistic', probabilistic: { sampling_percentage: 10 } },
];

function suggestedConfig(plan: Plan): Json {
  const { current } = plan;
  const [id, unknown] = [current?.component.id ?? 'tail_sampling', unknownSettings(plan)];
  const settings = settingsOf(plan.proposals.filter(({ path }) => !unknown.includes(`processors::${id}::${path}`)));
  const sampler = { [id]: current ? settings : { ...settings, policies: FIRST_POLICIES } };
  if (plan.mode === 'redis') return { processors: sampler };
  if (!current?.limiter) return { processors: { memory_limiter: limiterSettings(plan.limits), ...sampler } };
  const limiter = plan.limiterProposals.length > 0 ? { [current.limiter.id]: settingsOf(plan.limiterProposals) } : {};
  return { processors: { ...limiter, ...sampler } };
}

function inputsOf({ inputs, mode }: Plan): SizeReport['inputs'] {
  const { spansPerSec, spanBytes, spansPerTrace, headroom } = inputs;
  const common = { spansPerSec, spanBytes, spansPerTrace, headroom, decisionWaitSeconds: inputs.decisionWait / SECOND };
  if (mode === 'memory') return { ...common, spanAttributes: attributesOf(inputs) };
  return {
    ...common,
    tracesTtlSeconds: inputs.tracesTtl / SECOND,
    cacheTtlSeconds: inputs.cacheTtl / SECOND,
    compression: inputs.compression,
    compressionSaving: savingOf(inputs),
    maxTracesPerBatch: inputs.maxTracesPerBatch,
  };
}

function machinesOf(plan: Plan): Pick<SizeReport, 'redis' | 'collectors' | 'loadBalancers'> {
  if (plan.mode === 'redis') return { redis: plan.redis, collectors: plan.collectors };
  const count = plan.loadBalancers;
  return {
    collectors: { ...plan.collectors, ...plan.replica, ...plan.limits, goMemLimitMib: plan.goMemLimitMib },
    loadBalancers: { count, config: count > 0 ? LOAD_BALANCER_CONFIG : undefined },
  };
}

export function reportOf(plan: Plan, { explains = false } = {}): SizeReport {
  return {
    version: 1,
    mode: plan.mode,
    inputs: inputsOf(plan),
    ...machinesOf(plan),
    config: suggestedConfig(plan),
    tooSmall: plan.current && shortfalls(plan),
    assumptions: assumptionsOf(plan),
    warnings: warningsOf(plan),
    explanation: explains ? explain(plan) : undefined,
  };
}
