import { defineRule } from '../../rule.js';

/** Its findings come from src/lint/suppression.ts, once every other rule has run. */
export const unusedSuppression = defineRule({
  id: 'unused-suppression',
  category: 'unverified',
  summary: 'An otelcfg-disable comment must silence a finding.',
});
