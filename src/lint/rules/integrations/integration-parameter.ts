import { defineRule } from '../../rule.js';

export const integrationParameter = defineRule({
  id: 'integration-parameter',
  category: 'startup',
  summary: 'An integration must give its template the parameters that it needs, with values that fit.',
});
