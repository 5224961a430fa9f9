import { defineRule } from '../../rule.js';

export const emptyPipeline = defineRule({
  id: 'empty-pipeline',
  category: 'invalid',
  summary: 'The service needs a pipeline, and a pipeline needs a receiver and an exporter.',
});
