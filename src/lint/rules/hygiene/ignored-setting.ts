import { removeSetting } from '../../fix.js';
import { defineRule } from '../../rule.js';
import { holds } from '../../validation/expr-view.js';

export const ignoredSetting = defineRule({
  id: 'ignored-setting',
  category: 'data-loss',
  summary: 'A setting that another one switches off has no effect.',
  check({ config, report }) {
    for (const component of config.running) {
      for (const setting of component.withFact('ignored')) {
        const { parent, schema, key } = setting;
        const ignored = schema.facts?.ignored;
        if (ignored === undefined || parent === undefined || !setting.isWritten || setting.isMisfit) continue;
        if (!holds(ignored.when, { setting: parent, component, config })) continue;
        report({
          at: setting,
          part: 'key',
          message: `${key} has no effect: ${ignored.reason}`,
          hint: ignored.hint ?? 'remove it',
          fix: removeSetting({ safe: false }),
        });
      }
    }
  },
});
