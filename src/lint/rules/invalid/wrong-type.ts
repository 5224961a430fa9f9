import { defineRule } from '../../rule.js';

export const wrongType = defineRule({
  id: 'wrong-type',
  category: 'invalid',
  summary: "A value must be of its setting's type.",
});
