import { allOf, removeSetting } from '../../fix.js';
import { defineRule } from '../../rule.js';

export const debugExporter = defineRule({
  id: 'debug-exporter',
  category: 'advice',
  summary: 'An exporter for debugging should not stay in a production pipeline.',
  check({ config, report }) {
    for (const exporter of config.running) {
      const { kind, facts, id, settings, pipelines } = exporter;
      if (kind !== 'exporter' || !facts.forDebugging || pipelines.length === 0) continue;
      const uses = pipelines.flatMap(({ exporters }) => exporters.filter(({ component }) => component === exporter));
      const isSpare = pipelines.every(({ exporters }) =>
        exporters.some(({ component }) => !component?.facts.forDebugging),
      );
      const removals = [...uses.map((use) => use.setting), settings].map((on) => removeSetting({ safe: false, on }));
      const isDetailed = settings.get('verbosity').string()?.toLowerCase() === 'detailed';
      report({
        at: settings,
        part: 'key',
        message: `${id} writes ${isDetailed ? 'all the data, with anything personal in it,' : 'about every batch'} to the Collector's own log`,
        hint: isSpare ? 'take it out of the pipelines' : 'send the data somewhere that keeps it, or use nop',
        fix: isSpare ? allOf(...removals) : undefined,
      });
    }
  },
});
