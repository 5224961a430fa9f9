import { defineRule } from '../../rule.js';

export const invalidId = defineRule({
  id: 'invalid-id',
  category: 'invalid',
  summary: "An id is type or type/name, and a pipeline's type is a signal.",
});
