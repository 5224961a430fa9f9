import { defineRule } from '../../rule.js';

export const connectorCycle = defineRule({
  id: 'connector-cycle',
  category: 'invalid',
  summary: 'Connectors cannot lead data back to a pipeline that it came from.',
});
