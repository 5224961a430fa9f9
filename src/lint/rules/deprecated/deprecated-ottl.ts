import { ottlSteps } from '../../migrations/ottl.js';
import { defineRule } from '../../rule.js';

export const deprecatedOttl = defineRule({
  id: 'deprecated-ottl',
  category: 'deprecated',
  summary: 'OTTL uses an old function, path or form.',
  async check({ config, report }) {
    for (const step of await ottlSteps(config, 'deprecated')) report(step);
  },
});
