import { SECOND } from '../../../go/duration.js';
import type { Place, Trace } from '../../recording/recording.js';
import type { Section } from '../../section.js';
import type { Span } from '../../traces/span.js';
import type { Decision, PolicyExplanation, Sampler, SamplerOptions, Verdict } from '../types.js';
import { Views, type View } from '../views.js';
import { buildPolicy, checkNames } from './build-policy.js';
import type { Policy } from './policy.js';

const STRATEGIES = ['trace-complete', 'span-ingest'];
const TOO_LARGE = 'the trace is larger than maximum_trace_size_bytes';

/** The `tail_sampling` processor. */
export class TailSampling implements Sampler {
  /** In the order of evaluation: those that drop come first. */
  readonly policies: readonly Policy[];
  readonly buffer;
  readonly notes: string[] = [];
  readonly views: Views;
  readonly stopsAtFirstMatch: boolean;
  /** With `span-ingest`, each batch is judged alone as it comes, and the first match decides. */
  readonly judgesBatches: boolean;
  private readonly maxBytes: number;
  private readonly earlyDecisions = new Map<View, Decision>();

  /** `policySettings` stands in for the processor's own policies. */
  constructor(
    readonly id: string,
    settings: Section,
    { watch }: SamplerOptions,
    policySettings = settings.get('policies').items(),
  ) {
    const strategy = settings.get('sampling_strategy');
    if (strategy.isSet && !STRATEGIES.includes(strategy.text()))
      throw strategy.error(`must be ${STRATEGIES.join(' or ')}`);
    this.judgesBatches = strategy.text() === 'span-ingest';
    this.stopsAtFirstMatch = settings.get('sample_on_first_match').flag();
    this.maxBytes = settings.get('maximum_trace_size_bytes').integer() || Infinity;
    this.views = new Views(watch);
    if (this.maxBytes < Infinity) this.views.trackSizes();
    this.buffer = bufferOf(settings);

    checkNames(policySettings);
    const context = { views: this.views, shards: settings.get('num_shards').integer() || 1, watch };
    const policies = policySettings.map((policy) => buildPolicy(policy, context));
    this.policies = [...policies.filter(isDrop), ...policies.filter((policy) => !isDrop(policy))];
    if (policySettings.some((policy) => policy.get(policy.get('type').text()).get('invert_match').flag())) {
      this.notes.push(
        `${id}: invert_match only keeps what does not match. Older Collectors let it veto other policies`,
      );
    }
  }

  see(span: Span, place: Place): Span {
    if (this.judgesBatches) {
      const view = this.views.of(place.trace);
      if (view.spans > 0 && view.batch !== place.batch && !this.earlyDecisions.has(view)) {
        const decision = this.judgeBatch(view);
        if (decision.isFinal) this.earlyDecisions.set(view, decision);
        else this.views.forgetFindings(view);
      }
    }
    this.views.see(span, place);
    return span;
  }

  decide(trace: Trace): Decision {
    const view = this.views.of(trace);
    if (this.judgesBatches) return this.earlyDecisions.get(view) ?? this.judgeBatch(view);

    const isTooLarge = this.isTooLarge(view);
    const verdicts: Verdict[] = [];
    let [isDropped, isKept] = [isTooLarge, false];
    for (const policy of this.policies) {
      // The processor stops once it has decided. Asking on shows overlaps, but must not use up a rate.
      const isReached = !isDropped && !(isKept && this.stopsAtFirstMatch);
      const verdict = isReached || !policy.isRateLimited ? policy.evaluate(view) : 'skipped';
      verdicts.push(verdict);
      if (verdict === 'match' && isDrop(policy)) isDropped = true;
      else if (verdict === 'match') isKept = true;
    }
    return { isKept: isKept && !isDropped, verdicts, reason: isTooLarge ? TOO_LARGE : undefined };
  }

  explain(trace: Trace): PolicyExplanation[] {
    const view = this.views.of(trace);
    const explain = ({ name, type, effect, evaluator, watchedVerdict: verdict }: Policy): PolicyExplanation => {
      const detail = verdict === 'skipped' ? undefined : evaluator.detail?.(view);
      return { name, type, effect, verdict, detail, policies: evaluator.children?.map(explain) };
    };
    return this.policies.map(explain);
  }

  isTooLarge(view: View): boolean {
    return (view.size?.ofBatches ?? 0) > this.maxBytes;
  }

  private judgeBatch(view: View): Decision & { isFinal: boolean } {
    const verdicts = this.policies.map((): Verdict => 'skipped');
    if (this.isTooLarge(view)) return { isKept: false, isFinal: true, verdicts, reason: TOO_LARGE };
    let mayBeDroppedLater = false;
    for (const [index, policy] of this.policies.entries()) {
      if (mayBeDroppedLater && !isDrop(policy)) break;
      const verdict = (verdicts[index] = policy.evaluate(view));
      if (verdict === 'match') return { isKept: !isDrop(policy), isFinal: true, verdicts };
      mayBeDroppedLater ||= isDrop(policy) && verdict !== 'error';
    }
    const reason = mayBeDroppedLater ? 'with span-ingest, a drop policy holds back all that keep' : undefined;
    return { isKept: false, isFinal: false, verdicts, reason };
  }
}

const isDrop = (policy: Policy): boolean => policy.effect === 'drop';

/** These only serve remarks, so values that are not known do no harm. A distributed cache has no such buffer. */
function bufferOf(settings: Section): Sampler['buffer'] {
  const [wait, traces, blocks] = [
    settings.get('decision_wait'),
    settings.get('num_traces'),
    settings.get('block_on_overflow'),
  ];
  if (settings.keys().includes('distributed_cache') || wait.isUnknown) return undefined;
  const isBounded = !traces.isUnknown && !blocks.isUnknown && !blocks.flag();
  return { wait: wait.duration(30 * SECOND), traces: isBounded ? traces.integer(50_000) : Infinity };
}
