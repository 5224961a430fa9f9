import type { Config } from '../../../../config/config.js';
import type { Setting } from '../../../../config/setting.js';
import { didYouMean, nearMiss } from '../../../../text/suggest.js';
import { setValue } from '../../../fix.js';
import { defineRule, type Report } from '../../../rule.js';
import { allPolicies, type Policy, tailSamplers } from './policies.js';

const sumOfPositive = (settings: readonly Setting[]): number =>
  settings.reduce((sum, setting) => sum + Math.max(setting.number() ?? 0, 0), 0);

function* compositeFaults({ body, name }: Policy, config: Config): Generator<Report> {
  const total = body.get('max_total_spans_per_second');
  const shares = body.get('rate_allocation');
  const parts = body.get('composite_sub_policy');
  if (body.writtenKeys().length === 0 || body.isIncomplete) return;
  if ((total.number() ?? 1) <= 0) {
    const message = `the composite policy ${name.show()} may keep no spans at all`;
    yield { at: total, severity: 'error', message, hint: 'set max_total_spans_per_second' };
  }
  const percent = sumOfPositive(shares.items().map((share) => share.get('percent')));
  if (percent > 100) {
    const message = `the shares of ${name.show()} add up to ${percent}%, so together they can pass max_total_spans_per_second`;
    yield { at: shares, message, hint: 'make them add up to 100' };
  }

  const names = parts.items().map((part) => part.get('name').string());
  const sharers = shares.items().map((share) => share.get('policy'));
  if (parts.isUnknown || shares.isUnknown || !names.every((each) => each !== undefined)) return;
  const strangers = sharers.filter((sharer) => sharer.string() !== undefined && !names.includes(sharer.string() ?? ''));
  for (const stranger of strangers) {
    const meant = nearMiss(stranger.string() ?? '', names);
    yield {
      at: stranger,
      message: `${name.show()} has no sub-policy ${stranger.show()}, so this share goes to none`,
      hint: didYouMean(stranger.string() ?? '', names) ?? 'name one of composite_sub_policy',
      fix: meant === undefined ? undefined : setValue(meant, { safe: false }),
    };
  }

  // v0.139.0 gives a sub-policy without a share no spans, and v0.165.0 an equal part.
  const shared = sharers.map((sharer) => sharer.string());
  if (config.catalog.isAtLeast('v0.140.0') || strangers.length > 0 || shared.includes(undefined)) return;
  for (const part of parts.items().filter((each) => !shared.includes(each.get('name').string()))) {
    const message = `the sub-policy ${part.get('name').show()} has no share, so what it matches is dropped`;
    yield { at: part.get('name'), severity: 'error', message, hint: 'add it to rate_allocation' };
  }
}

function cascadeFault(filter: Setting): Report | undefined {
  const total = filter.get('spans_per_second');
  const allowed = total.number();
  // Without a total, it is the sum of the parts.
  if (!allowed || !total.isWritten) return undefined;
  const filters = ['trace_accept_filters', 'policies'].flatMap((key) => filter.get(key).items());
  const ratio = filter.get('probabilistic_filtering_ratio').number() ?? 0;
  const random = ratio > 0 ? Math.trunc(allowed * ratio) : sumOfPositive([filter.get('probabilistic_filtering_rate')]);
  const picked = sumOfPositive(filters.map((each) => each.get('spans_per_second')));
  if (random + picked <= allowed) return undefined;
  return {
    at: total,
    message: `the filters ask for ${random + picked} spans a second, and spans_per_second is ${total.show()}`,
    detail: `${picked} for the filters + ${random} picked at random. Under load, traces that a filter accepted are dropped.`,
    hint: "raise spans_per_second, or lower the filters' own",
    fix: ratio > 0 ? undefined : setValue(random + picked, { safe: false }),
  };
}

export const samplingBudget = defineRule({
  id: 'sampling-budget',
  category: 'data-loss',
  summary: "A sampler's shares must fit its total.",
  check({ config, report }) {
    for (const policy of tailSamplers(config).flatMap(allPolicies)) {
      if (policy.type === 'composite') for (const fault of compositeFaults(policy, config)) report(fault);
    }
    for (const { settings } of config.runningOfType('processor', 'cascading_filter')) {
      const fault = cascadeFault(settings);
      if (fault !== undefined) report(fault);
    }
  },
});
