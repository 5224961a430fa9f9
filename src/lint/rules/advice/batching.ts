import type { Pipeline } from '../../../config/component.js';
import type { Config } from '../../../config/config.js';
import { graphOf, type Junction } from '../../../config/graph.js';
import { setValue } from '../../fix.js';
import { defineRule } from '../../rule.js';
import { hasUnknown } from './definitions.js';

/** The pipelines that can hand their exporters data that nothing has batched. */
function unbatchedPipelines(config: Config): Set<Pipeline> {
  const graph = graphOf(config);
  const unbatched = new Set<Pipeline>();
  const leaking = new Set<Junction>();
  for (const pipeline of graph.order) {
    const { receivers, processors } = pipeline;
    if (hasUnknown(processors) || processors.some(({ component }) => component?.facts.batches)) continue;
    const isFed = receivers.some(({ component }) => component?.kind === 'receiver');
    if (!isFed && !graph.before(pipeline).some((junction) => leaking.has(junction))) continue;
    unbatched.add(pipeline);
    for (const junction of graph.after(pipeline)) leaking.add(junction);
  }
  return unbatched;
}

export const batching = defineRule({
  id: 'batching',
  category: 'advice',
  summary: 'An exporter should send batches, not each request as it came in.',
  check({ config, report }) {
    if (!config.areUsesKnown('processor')) return;
    const unbatched = unbatchedPipelines(config);
    for (const exporter of config.running.filter(({ kind }) => kind === 'exporter')) {
      const pipeline = exporter.pipelines.find((each) => unbatched.has(each));
      const queues = exporter.withFact('queue');
      const [queue] = queues;
      const mayBatch = queues.some((each) => each.get('batch').isSet || each.get('batch').isUnknown);
      if (pipeline === undefined || queue === undefined || mayBatch || exporter.settings.get('batcher').isWritten)
        continue;
      // Before this, an empty `batch` had no defaults.
      const isSimple = config.catalog.isAtLeast('v0.139.0') && !queue.get('batch').isWritten;
      report({
        at: exporter.settings,
        part: 'key',
        message: `nothing batches what ${exporter.id} sends from ${pipeline.id}`,
        hint: isSimple ? `add batch: {} to its ${queue.key}` : 'add the batch processor to the pipeline',
        fix: isSimple ? setValue({}, { safe: false, on: queue.get('batch') }) : undefined,
      });
    }
  },
});
