import { Column } from './recording/column.js';
import type { Observer, Trace } from './recording/recording.js';
import type { Decision, PolicyExplanation, PolicyInfo, Sampler } from './samplers/types.js';
import type { Span } from './traces/span.js';

export interface PolicyTally extends PolicyInfo {
  /** Traces that it matched, within its rate. */
  matched: number;
  /** Traces that the sampler kept, and that no other policy matched. */
  onlyKept: number;
  /** Traces that would have been kept but for this one drop policy. */
  onlyDropped: number;
  /** Traces that it turned away because its rate was used up. */
  limited: number;
  /** Traces on which its OTTL failed. */
  errors: number;
}

export interface SamplerTally {
  readonly id: string;
  readonly receivedTraces: number;
  readonly keptTraces: number;
  readonly policies: readonly PolicyTally[];
}

export interface SamplerExplanation {
  readonly id: string;
  readonly isKept: boolean;
  readonly reason: string;
  readonly policies: readonly PolicyExplanation[];
}

export interface Outcome {
  /** By arrival. */
  readonly kept: readonly Trace[];
  /** For each sampler, the traces that reached it. */
  readonly received: readonly (readonly Trace[])[];
  readonly samplers: readonly SamplerTally[];
  /** The samplers that the watched trace reached. */
  readonly explanations: readonly SamplerExplanation[];
}

/** Samplers in a row. */
export class Replay {
  private readonly passedRows = new Column(Uint8Array);

  constructor(
    readonly samplers: readonly Sampler[],
    private readonly watch?: string,
  ) {}

  readonly observe: Observer = (span, place) => {
    let passed: Span | undefined = span;
    for (const sampler of this.samplers) passed &&= sampler.see(passed, place);
    if (passed !== undefined) this.passedRows.set(place.row, 1);
  };

  /** Whether a span comes out if its trace is kept. */
  passes(row: number): boolean {
    return this.passedRows.get(row) === 1;
  }

  /** To be called once, when all spans have been observed. */
  decide(traces: readonly Trace[]): Outcome {
    const samplers: SamplerTally[] = [];
    const explanations: SamplerExplanation[] = [];
    const received: (readonly Trace[])[] = [];
    let kept = traces;
    for (const sampler of this.samplers) {
      const policies = sampler.policies.map(emptyTally);
      const receivedTraces = kept.length;
      received.push(kept);
      sampler.prepare?.(kept);
      kept = kept.filter((trace) => {
        const decision = sampler.decide(trace);
        count(policies, decision);
        if (trace.id === this.watch) explanations.push(explain(sampler, trace, decision));
        return decision.isKept;
      });
      samplers.push({ id: sampler.id, receivedTraces, keptTraces: kept.length, policies });
    }
    return { kept, received, samplers, explanations };
  }
}

function emptyTally({ name, type, effect }: PolicyInfo): PolicyTally {
  return { name, type, effect, matched: 0, onlyKept: 0, onlyDropped: 0, limited: 0, errors: 0 };
}

function count(tallies: readonly PolicyTally[], { isKept, verdicts, reason }: Decision): void {
  const matches: Record<PolicyInfo['effect'], PolicyTally[]> = { keep: [], drop: [] };
  tallies.forEach((tally, index) => {
    if (verdicts[index] === 'limited') tally.limited++;
    if (verdicts[index] === 'error') tally.errors++;
    if (verdicts[index] !== 'match') return;
    tally.matched++;
    matches[tally.effect].push(tally);
  });
  const { keep, drop } = matches;
  if (isKept && keep[0] !== undefined && keep.length === 1) keep[0].onlyKept++;
  if (reason !== undefined || drop[0] === undefined || drop.length > 1) return;
  if (keep.length > 0 || tallies.every((tally) => tally.type === 'reject')) drop[0].onlyDropped++;
}

function explain(sampler: Sampler, trace: Trace, decision: Decision): SamplerExplanation {
  const policies = sampler.explain(trace, decision);
  const names = (effect: PolicyInfo['effect']): string =>
    policies
      .filter((policy) => policy.effect === effect && policy.verdict === 'match')
      .map((policy) => policy.name)
      .join(', ');
  const deciders = names(decision.isKept ? 'keep' : 'drop');
  const fallback = decision.isKept ? 'no filter rejects it' : 'no policy keeps it';
  const reason = decision.reason ?? (deciders === '' ? fallback : `matched by ${deciders}`);
  return { id: sampler.id, isKept: decision.isKept, reason, policies };
}
