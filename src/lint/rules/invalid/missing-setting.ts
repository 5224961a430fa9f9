import { defineRule } from '../../rule.js';

export const missingSetting = defineRule({
  id: 'missing-setting',
  category: 'invalid',
  summary: 'A component must have the settings that it cannot do without.',
});
