import { settingSteps } from '../../migrations/settings.js';
import { defineRule } from '../../rule.js';

export const deprecatedSetting = defineRule({
  id: 'deprecated-setting',
  category: 'deprecated',
  summary: 'A setting has a successor, or no longer does anything.',
  check({ config, report }) {
    for (const step of settingSteps(config, 'deprecated')) report(step);
  },
});
