import { defineRule } from '../../rule.js';

export const unknownType = defineRule({
  id: 'unknown-type',
  category: 'invalid',
  summary: 'A component must be of a type that the Collector has.',
});
