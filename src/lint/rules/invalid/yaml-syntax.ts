import { defineRule } from '../../rule.js';

export const yamlSyntax = defineRule({
  id: 'yaml-syntax',
  category: 'invalid',
  summary: 'The file must be YAML that the Collector can read.',
});
