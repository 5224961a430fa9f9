import { defineRule } from '../../rule.js';

export const invalidSubstitution = defineRule({
  id: 'invalid-substitution',
  category: 'invalid',
  summary: 'A ${…} must be a reference that the Collector can expand.',
});
