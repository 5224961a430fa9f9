import type { Section } from '../../section.js';
import type { ShardedLimit } from '../limits.js';
import type { PolicyInfo, Verdict } from '../types.js';
import type { Probe, View, Views } from '../views.js';

/** How a type of policy judges a trace. */
export interface Evaluator {
  evaluate(view: View): Verdict;
  detail?(view: View): string | undefined;
  readonly children?: readonly Policy[];
  /** Its own rate limits. With any, a verdict depends on the traces that it was asked about before. */
  readonly limits?: readonly ShardedLimit[];
}

export interface PolicyContext {
  readonly views: Views;
  readonly shards: number;
  readonly watch?: string;
}

/** Builds an evaluator from the block that has the name of its type. */
export type EvaluatorFactory = (settings: Section, context: PolicyContext) => Evaluator;

export class Policy implements PolicyInfo {
  readonly effect;
  /** Its rate limits, and those of the policies inside it. */
  readonly limits: readonly ShardedLimit[];
  /** What it last said of the watched trace. */
  watchedVerdict: Verdict = 'skipped';

  constructor(
    readonly name: string,
    readonly type: string,
    readonly evaluator: Evaluator,
    private readonly watch: string | undefined,
  ) {
    this.effect = type === 'drop' ? ('drop' as const) : ('keep' as const);
    this.limits = [...(evaluator.limits ?? []), ...(evaluator.children ?? []).flatMap((child) => child.limits)];
  }

  get isRateLimited(): boolean {
    return this.limits.length > 0;
  }

  evaluate(view: View): Verdict {
    const verdict = this.evaluator.evaluate(view);
    if (this.watch !== undefined && view.trace.id === this.watch) this.watchedVerdict = verdict;
    return verdict;
  }
}

export function verdictIf(isMatch: boolean): Verdict {
  return isMatch ? 'match' : 'no-match';
}

/** Matches where any span does; inverted, where none does. */
export function anySpan(probe: Probe, isInverted = false): Evaluator {
  return {
    evaluate: isInverted ? (view) => verdictIf(probe.result(view) === 'no-match') : probe.result,
    detail: probe.detail,
  };
}
