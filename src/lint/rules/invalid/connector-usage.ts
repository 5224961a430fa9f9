import { defineRule } from '../../rule.js';

export const connectorUsage = defineRule({
  id: 'connector-usage',
  category: 'invalid',
  summary: 'A connector must be an exporter of one pipeline and a receiver of another.',
});
