import { defineRule } from '../../rule.js';

export const fragment = defineRule({
  id: 'fragment',
  category: 'unverified',
  summary: 'A file without service is only a part of a config.',
});
