import { defineRule } from '../../rule.js';

export const failsOnStart = defineRule({
  id: 'fails-on-start',
  category: 'startup',
  summary: 'A component must not refuse a setting when it starts.',
});
