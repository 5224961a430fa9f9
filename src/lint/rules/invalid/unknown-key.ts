import { defineRule } from '../../rule.js';

export const unknownKey = defineRule({
  id: 'unknown-key',
  category: 'invalid',
  summary: 'A key must be one that its section or component has.',
});
