import { SECOND } from '../../go/duration.js';
import type { Place, Trace } from '../recording/recording.js';
import type { Section } from '../section.js';
import type { Span } from '../traces/span.js';
import { acceptCondition, rejectCondition, type TraceTest } from './cascading-conditions.js';
import { secondOf, SecondQuota } from './limits.js';
import type { Decision, PolicyExplanation, PolicyInfo, Sampler, Verdict } from './types.js';
import { Views } from './views.js';

interface Filter extends PolicyInfo {
  readonly matches: TraceTest;
  /** Absent for a filter that drops, or that only gets what the others leave of the total. */
  readonly quota?: SecondQuota;
}

/** Sumo Logic's `cascading_filter`. */
export class CascadingFilter implements Sampler {
  readonly policies: readonly Filter[];
  readonly buffer;
  readonly notes: string[] = [];
  private readonly views = new Views();
  private readonly total: SecondQuota;
  private readonly decisions = new Map<Trace, Decision>();

  constructor(
    readonly id: string,
    settings: Section,
  ) {
    const instances = settings.get('collector_instances').integer() || 1;
    const share = (rate: number): number => (rate > 0 ? Math.ceil(rate / instances) : rate);
    const accepting = [...settings.get('trace_accept_filters').items(), ...settings.get('policies').items()];
    const rateOf = (filter: Section): number => share(filter.get('spans_per_second').integer());

    const fixedRate = Math.max(0, settings.get('probabilistic_filtering_rate').integer());
    const sumOfRates = accepting.reduce((sum, filter) => sum + Math.max(0, rateOf(filter)), fixedRate);
    const total = rateOf(settings) || sumOfRates;
    const ratio = Math.fround(settings.get('probabilistic_filtering_ratio').number());
    const blindRate = ratio > 0 && total > 0 ? Math.trunc(Math.fround(Math.fround(total) * ratio)) : fixedRate;
    const blind = { name: 'probabilistic_filter', type: 'probabilistic', effect: 'keep', matches: () => true } as const;

    this.policies = [
      ...settings
        .get('trace_reject_filters')
        .items()
        .map((filter): Filter => {
          const matches = rejectCondition(filter, this.views);
          return { name: filter.get('name').shown(), type: 'reject', effect: 'drop', matches };
        }),
      ...(blindRate > 0 ? [{ ...blind, quota: new SecondQuota(blindRate) }] : []),
      ...accepting.map((filter): Filter => {
        const quota = rateOf(filter) < 0 ? undefined : new SecondQuota(rateOf(filter));
        const matches = acceptCondition(filter, this.views);
        return { name: filter.get('name').shown(), type: 'accept', effect: 'keep', matches, quota };
      }),
    ];
    this.total = new SecondQuota(total > 0 && this.policies.length > 0 ? total : Infinity);
    const wait = settings.get('decision_wait').duration(30 * SECOND);
    if (this.policies.length > 0) this.buffer = { wait, traces: settings.get('num_traces').integer(100_000) };
    if (instances > 1)
      this.notes.push(`${id} is replayed as one of its collector_instances, with that part of each rate`);
  }

  see(span: Span, place: Place): Span {
    this.views.see(span, place);
    return span;
  }

  /** In each second, filters with a rate of their own are served first, and the others share what is left. */
  prepare(traces: readonly Trace[]): void {
    let waiting: { trace: Trace; verdicts: Verdict[] }[] = [];
    const serveWaiting = (): void => {
      for (const { trace, verdicts } of waiting) this.admit(trace, verdicts);
      waiting = [];
    };
    for (const trace of traces) {
      if (waiting[0] !== undefined && secondOf(waiting[0].trace) !== secondOf(trace)) serveWaiting();
      const { verdicts, claim } = this.judge(trace);
      if (claim === 'first') this.admit(trace, verdicts);
      else if (claim === 'second') waiting.push({ trace, verdicts });
      else this.decisions.set(trace, { isKept: false, verdicts });
    }
    serveWaiting();
  }

  decide(trace: Trace): Decision {
    return this.decisions.get(trace) ?? { isKept: false, verdicts: [] };
  }

  explain(_: Trace, { verdicts }: Decision): PolicyExplanation[] {
    return this.policies.map(({ name, type, effect }, at) => ({
      name,
      type,
      effect,
      verdict: verdicts[at] ?? 'skipped',
    }));
  }

  private judge(trace: Trace): { verdicts: Verdict[]; claim: 'first' | 'second' | 'none' } {
    const view = this.views.of(trace);
    const verdicts: Verdict[] = [];
    let [isRejected, isAccepted, isWaiting] = [false, false, false];
    for (const { matches, effect, quota, type } of this.policies) {
      if (!matches(view)) {
        verdicts.push('no-match');
      } else if (effect === 'drop' || quota === undefined) {
        isRejected ||= effect === 'drop';
        isWaiting ||= effect === 'keep';
        verdicts.push('match');
      } else if (isRejected || isAccepted) {
        verdicts.push(type === 'probabilistic' ? 'skipped' : 'match');
      } else {
        isAccepted = quota.take(secondOf(trace), view.spans);
        verdicts.push(isAccepted ? 'match' : 'limited');
      }
    }
    isAccepted ||= this.policies.every((filter) => filter.effect === 'drop');
    return { verdicts, claim: isRejected ? 'none' : isAccepted ? 'first' : isWaiting ? 'second' : 'none' };
  }

  private admit(trace: Trace, verdicts: Verdict[]): void {
    const isKept = this.total.take(secondOf(trace), this.views.of(trace).spans);
    this.decisions.set(trace, { isKept, verdicts, reason: isKept ? undefined : 'spans_per_second was used up' });
  }
}
