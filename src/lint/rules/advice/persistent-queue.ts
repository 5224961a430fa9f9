import { setValue } from '../../fix.js';
import { defineRule } from '../../rule.js';
import { enabledFor } from '../startup/roles.js';

export const persistentQueue = defineRule({
  id: 'persistent-queue',
  category: 'advice',
  summary: 'A sending queue should outlive a restart.',
  check({ config, report }) {
    if (config.isFragment) return;
    const [storage, ...others] = enabledFor(config, ['storage']);
    for (const exporter of config.running.filter(({ kind }) => kind === 'exporter')) {
      const queues = exporter.withFact('queue');
      // With `wait_for_result`, the sender still has the data.
      const isSafe = queues.some(
        (each) => each.isUnknown || each.get('storage').isSet || each.get('wait_for_result').boolean(),
      );
      const [queue] = queues;
      if (queue === undefined || isSafe) continue;
      report({
        at: queue,
        part: 'key',
        message: `the queue of ${exporter.id} is in memory, so a restart loses what it holds`,
        hint: `set ${queue.key}::storage to ${storage ?? 'a file_storage extension'}`,
        fix: storage && others.length === 0 ? setValue(storage, { safe: false, on: queue.get('storage') }) : undefined,
      });
    }
  },
});
