import { defineRule } from '../../rule.js';

export const unverifiedKey = defineRule({
  id: 'unverified-key',
  category: 'unverified',
  summary: 'A key that the catalog lacks may be a mistake, or newer than the catalog.',
});
