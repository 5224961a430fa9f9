import { addItem, allOf } from '../../fix.js';
import { defineRule } from '../../rule.js';
import { defining, hasUnknown } from './definitions.js';

export const healthCheck = defineRule({
  id: 'health-check',
  category: 'advice',
  summary: 'A supervisor or load balancer needs a way to ask whether the Collector is up.',
  check({ config, report }) {
    if (config.pipelines.length === 0 || !config.areUsesKnown('extension') || hasUnknown(config.extensions)) return;
    const checks = config.components.filter(({ type }) => type?.schema.facts?.listener?.serves === 'health');
    const [defined] = checks;
    const definition = defined ? [] : defining(config, 'extension', 'health_check', null);
    if (definition === undefined || checks.some((check) => config.isRunning(check))) return;

    const id = defined?.id ?? 'health_check';
    report({
      at: config.root.get('service', 'extensions'),
      part: 'key',
      message: 'no health check runs, so nothing can tell whether the Collector is up',
      hint: `add ${id} to service::extensions`,
      fix: allOf(...definition, addItem(id, { safe: false })),
    });
  },
});
