import { defineRule } from '../../rule.js';

export const duplicateKey = defineRule({
  id: 'duplicate-key',
  category: 'invalid',
  summary: 'A key can stand only once in a block.',
});
