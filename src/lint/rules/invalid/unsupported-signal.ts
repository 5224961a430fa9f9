import { defineRule } from '../../rule.js';

export const unsupportedSignal = defineRule({
  id: 'unsupported-signal',
  category: 'invalid',
  summary: 'A component must work with the signal of its pipeline.',
});
