import type { Place, Trace } from '../recording/recording.js';
import type { Span } from '../traces/span.js';

/** What one policy says of one trace. `limited`: it matched, and its rate was used up. */
export type Verdict = 'match' | 'no-match' | 'limited' | 'error' | 'skipped';

export interface PolicyInfo {
  readonly name: string;
  readonly type: string;
  /** What a match does to the trace. */
  readonly effect: 'keep' | 'drop';
}

export interface Decision {
  readonly isKept: boolean;
  /** One for each of the sampler's policies. */
  readonly verdicts: readonly Verdict[];
  /** Why, where no policy decided. */
  readonly reason?: string;
}

export interface PolicyExplanation extends PolicyInfo {
  readonly verdict: Verdict;
  /** What the policy saw in the trace. It never quotes the config. */
  readonly detail?: string;
  readonly policies?: readonly PolicyExplanation[];
}

/** One processor's part in a replay. It sees all spans first, and then decides trace by trace, in order of arrival. */
export interface Sampler {
  readonly id: string;
  readonly policies: readonly PolicyInfo[];
  /** How long it gathers a trace's spans, and how many traces it has room for meanwhile. */
  readonly buffer?: { readonly wait: number; readonly traces: number };
  /** What the user should know about how it is replayed. */
  readonly notes: readonly string[];
  /** Gives the span as the next processor would get it, unless it is dropped here by itself. */
  see(span: Span, place: Place): Span | undefined;
  /** Gets all traces that will reach it, for a sampler that weighs those of one second against each other. */
  prepare?(traces: readonly Trace[]): void;
  decide(trace: Trace): Decision;
  /** For the trace that the sampler was told to watch. */
  explain(trace: Trace, decision: Decision): readonly PolicyExplanation[];
}

export interface SamplerOptions {
  /** The id of a trace whose decision will be explained. */
  readonly watch?: string;
}
