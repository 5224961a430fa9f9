import { neededNumTraces } from '../../../../sizing/formulas.js';
import { setValue } from '../../../fix.js';
import { defineRule } from '../../../rule.js';
import { applies, mayApply } from '../flow/when.js';

export const samplingCapacity = defineRule({
  id: 'sampling-capacity',
  category: 'data-loss',
  summary: 'A tail sampler must have room for the traces that arrive while it waits.',
  check({ config, report }) {
    // The settings that would spare a sampler are rare, so a fragment is taken not to get them elsewhere.
    const evicts = config.isFragment ? mayApply : applies;
    for (const sampler of config.running) {
      if (!evicts(sampler.facts.evictsTraces, sampler, config)) continue;
      const room = sampler.settings.get('num_traces');
      const rate = sampler.settings.get('expected_new_traces_per_sec');
      const wait = sampler.settings.get('decision_wait');
      const [held, perSecond, waited] = [room.number(), rate.number(), wait.duration()];
      if (held === undefined || perSecond === undefined || waited === undefined) continue;

      const needed = neededNumTraces(perSecond, waited);
      if (held >= needed) continue;
      report({
        at: room.isWritten ? room : rate,
        message: `num_traces ${room.show()} is under the ${needed} traces that arrive in one decision_wait, so traces are dropped before they are judged`,
        detail: `expected_new_traces_per_sec ${rate.show()} × decision_wait ${wait.show()} = ${needed}.`,
        hint: `set num_traces to ${needed} or more, or shorten decision_wait`,
        fix: setValue(needed, { safe: false, on: room }),
      });
    }
  },
});
