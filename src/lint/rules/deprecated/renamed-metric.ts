import { metricSteps } from '../../migrations/metrics.js';
import { defineRule } from '../../rule.js';

export const renamedMetric = defineRule({
  id: 'renamed-metric',
  category: 'deprecated',
  summary: 'A metric is named as its receiver no longer emits it.',
  check({ config, report }) {
    for (const step of metricSteps(config, 'deprecated')) report(step);
  },
});
