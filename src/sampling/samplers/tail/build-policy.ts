import type { Section } from '../../section.js';
import { ratePerShard, SecondQuota, ShardedLimit } from '../limits.js';
import { Policy, type Evaluator, type EvaluatorFactory, type PolicyContext } from './policy.js';
import { SIMPLE_POLICIES } from './simple-policies.js';

type Factories = Readonly<Record<string, EvaluatorFactory>>;

const not: EvaluatorFactory = (settings, context) => {
  const child = build(settings.get('not_sub_policy'), context, {});
  return {
    children: [child],
    evaluate(view) {
      const verdict = child.evaluate(view);
      return verdict === 'error' ? verdict : verdict === 'match' ? 'no-match' : 'match';
    },
  };
};

/** Stops at the first policy that does not match, so a rate limit counts only what those before it let through. */
function allOf(list: Section, context: PolicyContext): Evaluator {
  const children = list.items().map((item) => build(item, context, { not }));
  return {
    children,
    evaluate(view) {
      for (const child of children) {
        const verdict = child.evaluate(view);
        if (verdict !== 'match') return verdict;
      }
      return 'match';
    },
  };
}

const and: EvaluatorFactory = (settings, context) => allOf(settings.get('and_sub_policy'), context);
const drop: EvaluatorFactory = (settings, context) => allOf(settings.get('drop_sub_policy'), context);

/** The first policy that matches decides, within its part of the rate. The processor does not read `policy_order`. */
const composite: EvaluatorFactory = (settings, context) => {
  const total = ratePerShard(settings.get('max_total_spans_per_second').integer(), context.shards);
  const allocations = settings.get('rate_allocation').items();
  const percents = new Map(allocations.map((item) => [item.get('policy').text(), item.get('percent').integer()]));
  const items = settings.get('composite_sub_policy').items();
  const parts = items.map((item) => {
    const percent = percents.get(item.get('name').text()) ?? 0;
    const rate = Math.min(total, Math.trunc(percent > 0 ? (percent / 100) * total : total / items.length));
    return {
      child: build(item, context, { and }),
      limit: new ShardedLimit(context.shards, () => new SecondQuota(rate)),
    };
  });
  return {
    children: parts.map((part) => part.child),
    limits: parts.map((part) => part.limit),
    evaluate(view) {
      for (const { child, limit } of parts) {
        const verdict = child.evaluate(view);
        if (verdict === 'error') return verdict;
        if (verdict === 'match') return limit.take(view.trace, view.spans) ? 'match' : 'limited';
      }
      return 'no-match';
    },
  };
};

/** An item of `policies`. */
export function buildPolicy(settings: Section, context: PolicyContext): Policy {
  return build(settings, context, { and, composite, drop, not });
}

function build(settings: Section, context: PolicyContext, nesting: Factories): Policy {
  const factories = new Map(Object.entries({ ...SIMPLE_POLICIES, ...nesting }));
  const written = settings.get('type');
  const type = written.text();
  const factory = factories.get(type);
  if (factory === undefined) {
    const known = [...factories.keys()].sort().join(', ');
    throw written.error(`cannot replay a policy of type "${written.shown()}" here. These can be: ${known}`);
  }
  return new Policy(settings.get('name').shown(), type, factory(settings.get(type), context), context.watch);
}

/** The Collector does not start with a policy that has no name, or another's. */
export function checkNames(policies: readonly Section[]): void {
  const names = new Set<string>();
  for (const name of policies.map((policy) => policy.get('name'))) {
    if (name.shown() === '') throw name.error('each policy needs a name');
    if (names.has(name.shown())) throw name.error(`two policies are named "${name.shown()}"`);
    names.add(name.shown());
  }
}
