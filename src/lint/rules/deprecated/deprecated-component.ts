import { componentSteps } from '../../migrations/components.js';
import { defineRule } from '../../rule.js';

export const deprecatedComponent = defineRule({
  id: 'deprecated-component',
  category: 'deprecated',
  summary: 'A component is deprecated, or goes by an old name.',
  check({ config, report }) {
    for (const step of componentSteps(config, 'deprecated')) report(step);
  },
});
