import type { Component } from '../config/component.js';
import type { CurrentSampler } from './current.js';
import type { EvaluationTiming } from './formulas.js';
import type { Inputs } from './inputs.js';
import { memoryProposals, planLimiter } from './memory-settings.js';
import { loadBalancerCount, memoryLimits, sizeReplica, sizeReplicas } from './memory.js';
import type { MemoryLimits, ReplicaSize } from './memory.js';
import type { Proposal } from './proposal.js';
import { evaluationTiming, redisProposals, safeTtls } from './redis-settings.js';
import { sizeCollectors, sizeRedis, type CollectorSize, type RedisSize, type Ttls } from './redis.js';

interface Common {
  readonly inputs: Inputs;
  readonly current?: CurrentSampler;
  readonly collectors: CollectorSize;
  /** For `tail_sampling`. */
  readonly proposals: readonly Proposal[];
}

export interface RedisPlan extends Common {
  readonly mode: 'redis';
  readonly redis: RedisSize;
  readonly timing: EvaluationTiming;
  /** Those of the suggested block. */
  readonly ttls: Ttls;
}

export interface MemoryPlan extends Common {
  readonly mode: 'memory';
  readonly replica: ReplicaSize;
  readonly limits: MemoryLimits;
  readonly loadBalancers: number;
  /** For the config's own `memory_limiter`. */
  readonly limiterProposals: readonly Proposal[];
  /** That of `limits`, or less where the config's own limiter is lower. */
  readonly goMemLimitMib: number;
}

export type Plan = RedisPlan | MemoryPlan;

export function planFor(inputs: Inputs, current?: CurrentSampler, { keepsPartitions = false } = {}): Plan {
  if (inputs.mode === 'redis') {
    const timing = evaluationTiming(inputs, current);
    const ttls = safeTtls(inputs, timing);
    const [redis, collectors] = [sizeRedis(inputs, ttls), sizeCollectors(inputs)];
    const proposals = redisProposals({ inputs, redis, collectors, current, keepsPartitions });
    return { mode: 'redis', inputs, current, redis, collectors, timing, ttls, proposals };
  }
  const collectors = sizeReplicas(inputs);
  const [replica, limits] = [sizeReplica(inputs, collectors.count), memoryLimits(inputs.collectorMemory)];
  return {
    mode: 'memory',
    inputs,
    current,
    collectors,
    replica,
    limits,
    loadBalancers: loadBalancerCount(collectors),
    proposals: memoryProposals(inputs, replica, current),
    ...planLimiter(inputs, replica, limits, current),
  };
}

/** Each proposal with the component of the config that it is for. */
export function proposalsInConfig(plan: Plan): { component: Component; proposal: Proposal }[] {
  const of = (component: Component | undefined, proposals: readonly Proposal[]) =>
    component ? proposals.map((proposal) => ({ component, proposal })) : [];
  return [
    ...of(plan.current?.component, plan.proposals),
    ...of(plan.current?.limiter, plan.mode === 'memory' ? plan.limiterProposals : []),
  ];
}
