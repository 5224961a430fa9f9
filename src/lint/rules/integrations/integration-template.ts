import { defineRule } from '../../rule.js';

export const integrationTemplate = defineRule({
  id: 'integration-template',
  category: 'startup',
  summary: 'The template that an integration names must exist, and hold components that the Collector accepts.',
});
