import { defineRule } from '../../../rule.js';
import { exportersAfterBatchers, queuesOf } from '../flow/batches.js';
import { firstBy, showWay } from '../flow/follow.js';

export const queueNotDurable = defineRule({
  id: 'queue-not-durable',
  category: 'data-loss',
  summary: 'A persistent queue protects only the data that has reached it.',
  check({ config, report }) {
    const persistent = new Set(
      config.running.filter((each) => queuesOf(each).some((queue) => queue.get('storage').isSet)),
    );
    if (persistent.size === 0) return;
    const exposed = exportersAfterBatchers(config, () => true).filter(({ component }) => persistent.has(component));
    for (const { batcher, component, way } of firstBy(exposed, ({ batcher }) => batcher.timeout)) {
      const held = `holds up to ${batcher.timeout.show()} of data in memory`;
      const canBatch = queuesOf(component).some((queue) => queue.schemaOf('batch'));
      report({
        at: batcher.way.use.setting,
        message: `a crash loses data that was accepted, although the queue is on disk: ${showWay(way, batcher.way, held)}`,
        hint: `take ${batcher.way.use.id} out of the pipeline${canBatch ? `, and set sending_queue::batch in ${component.id}` : ''}`,
      });
    }
  },
});
