import { setValue } from '../../fix.js';
import { defineRule } from '../../rule.js';

export const errorMode = defineRule({
  id: 'error-mode',
  category: 'advice',
  summary: 'One record that OTTL fails on should not take its whole batch with it.',
  check({ config, report }) {
    for (const component of config.running) {
      // Newer releases moved defaults to `ignore`, so one that was read at an older release says nothing.
      const { readFrom } = component.settings.schema;
      const isDefaultKnown = !config.isFragment && !(readFrom && config.catalog.isAtLeast(readFrom));
      for (const setting of component.withFact('errorMode')) {
        if (setting.string()?.toLowerCase() !== 'propagate' || !(setting.isWritten || isDefaultKnown)) continue;
        const mode = setting.isWritten ? 'error_mode propagate' : 'the default error_mode, propagate';
        report({
          at: setting,
          message: `with ${mode}, one record that ${component.id} fails on takes the others with it`,
          hint: 'set error_mode: ignore, which logs the failure and goes on',
          fix: setValue('ignore', { safe: false }),
        });
      }
    }
  },
});
