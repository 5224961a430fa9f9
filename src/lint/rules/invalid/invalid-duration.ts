import { defineRule } from '../../rule.js';

export const invalidDuration = defineRule({
  id: 'invalid-duration',
  category: 'invalid',
  summary: 'A duration is a number with a unit from ns to h.',
});
