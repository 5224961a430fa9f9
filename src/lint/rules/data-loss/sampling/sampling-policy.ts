import type { Config } from '../../../../config/config.js';
import { defineRule, type Report } from '../../../rule.js';
import { allPolicies, policiesIn, type Policy, tailSamplers } from './policies.js';
import { faultsOf } from './policy-faults.js';

const GATES = 'processor.tailsamplingprocessor';

const isInverted = ({ body }: Policy): boolean => body.get('invert_match').boolean() === true;

/** A trace is kept if any policy keeps it, so one that keeps all, or nearly all, leaves the others no say. */
function defeats(policies: readonly Policy[], config: Config): Report | undefined {
  const invertVetoes = !config.catalog.isGateOn(`${GATES}.disableinvertdecisions`);
  const voters = policies.filter((policy) => policy.type !== 'drop' && !(invertVetoes && isInverted(policy)));
  const keepsAll = voters.find(({ type }) => type === 'always_sample');
  const winner = keepsAll ?? voters.find(isInverted);
  const other = voters.find((policy) => policy !== winner && policy.type !== 'always_sample');
  if (winner === undefined || other === undefined) return undefined;
  if (winner !== keepsAll) {
    return {
      at: winner.body.get('invert_match'),
      message: `${winner.name.show()} keeps every trace that does not match, whatever ${other.name.show()} says, and vetoes none that does`,
      hint: 'to drop what matches, put it in a drop policy without invert_match',
    };
  }
  // With that gate the other policies still label what they match.
  if (config.catalog.isGateOn(`${GATES}.recordpolicy`)) return undefined;
  return {
    at: winner.setting.get('type'),
    message: `${winner.name.show()} keeps every trace, so ${other.name.show()} has no effect`,
    hint: 'remove it, or put what is not wanted in a drop policy',
  };
}

export const samplingPolicy = defineRule({
  id: 'sampling-policy',
  category: 'data-loss',
  summary: 'A tail-sampling policy must be able to do what it says.',
  check({ config, report }) {
    for (const sampler of tailSamplers(config)) {
      allPolicies(sampler).flatMap(faultsOf).forEach(report);
      const defeat = defeats(policiesIn(sampler.settings.get('policies')), config);
      if (defeat !== undefined) report(defeat);
    }
  },
});
