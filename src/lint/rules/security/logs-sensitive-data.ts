import { setValue } from '../../fix.js';
import { defineRule } from '../../rule.js';

export const logsSensitiveData = defineRule({
  id: 'logs-sensitive-data',
  category: 'security',
  summary: "Telemetry should not be copied into the Collector's own log.",
  check({ config, report }) {
    for (const component of config.running) {
      for (const setting of component.withFact('logs')) {
        if (setting.boolean() !== true) continue;
        report({
          at: setting,
          message: `${setting.key} lets ${component.id} log ${setting.schema.facts?.logs}, with any personal data in it`,
          hint: 'switch it off once you have found the fault',
          fix: setValue(false, { safe: false }),
        });
      }
    }
  },
});
