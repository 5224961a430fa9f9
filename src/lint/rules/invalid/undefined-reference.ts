import { defineRule } from '../../rule.js';

export const undefinedReference = defineRule({
  id: 'undefined-reference',
  category: 'invalid',
  summary: 'A pipeline, and service::extensions, can name only what is defined.',
});
