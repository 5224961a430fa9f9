import type { Trace } from '../recording/recording.js';
import type { Policy } from '../samplers/tail/policy.js';
import type { TailSampling } from '../samplers/tail/tail-sampling.js';
import type { View } from '../samplers/views.js';
import type { Choice } from './agent.js';
import { TraceSet } from './trace-set.js';

const REMEMBERED_RUNS = 2000;

/** What a sampler would keep with only some of its policies, without going through the spans again. */
export class Selector {
  private readonly views: readonly View[];
  private readonly tooLarge: TraceSet;
  private readonly matches = new Map<string, TraceSet>();

  /** `names` gives the order of a `Choice`. */
  constructor(
    private readonly sampler: TailSampling,
    private readonly names: readonly string[],
    traces: readonly Trace[],
  ) {
    this.views = traces.map((trace) => sampler.views.of(trace));
    this.tooLarge = TraceSet.where(this.views, (view) => sampler.isTooLarge(view));
  }

  keptBy(choice: Choice): TraceSet {
    const chosen = new Set(this.names.filter((_, index) => choice[index]));
    const dropped = new TraceSet(this.views.length).add(this.tooLarge);
    const kept = new TraceSet(this.views.length);
    // What a rate limit lets through depends on the earlier policies that take traces away from it.
    const earlier: string[] = [];
    for (const policy of this.sampler.policies) {
      if (!chosen.has(policy.name)) continue;
      const isAsked = (at: number): boolean => !dropped.has(at) && !(this.sampler.stopsAtFirstMatch && kept.has(at));
      const matches = policy.isRateLimited ? this.run(policy, earlier, isAsked) : this.run(policy, [], () => true);
      (policy.effect === 'drop' ? dropped : kept).add(matches);
      if (policy.effect === 'drop' || this.sampler.stopsAtFirstMatch) earlier.push(policy.name);
    }
    return kept.remove(dropped);
  }

  private run(policy: Policy, earlier: readonly string[], isAsked: (position: number) => boolean): TraceSet {
    const key = [policy.name, ...earlier].join('\0');
    let matches = this.matches.get(key);
    if (matches === undefined) {
      for (const limit of policy.limits) limit.reset();
      matches = TraceSet.where(this.views, (view, at) => isAsked(at) && policy.evaluate(view) === 'match');
      if (earlier.length === 0 || this.matches.size < REMEMBERED_RUNS) this.matches.set(key, matches);
    }
    return matches;
  }
}
