import { defineRule } from '../../rule.js';

export const repeatedReference = defineRule({
  id: 'repeated-reference',
  category: 'invalid',
  summary: 'A pipeline can have a processor only once.',
});
