import { defineRule } from '../../rule.js';

export const invalidOttl = defineRule({
  id: 'invalid-ottl',
  category: 'invalid',
  summary: 'An OTTL statement or condition must parse, and use paths and functions that exist.',
});
