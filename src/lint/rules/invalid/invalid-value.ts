import { defineRule } from '../../rule.js';

export const invalidValue = defineRule({
  id: 'invalid-value',
  category: 'invalid',
  summary: 'A value must be one that its component accepts.',
});
