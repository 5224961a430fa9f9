import type { Catalog } from '../../catalog/types.js';
import type { Setting } from '../../config/setting.js';
import { defineCheck } from '../validation/check.js';

/** The setting that says what the batch counts: its own `sizer`, or the queue's. */
function batchSizer(queue: Setting, catalog: Catalog): Setting {
  const [own, ofQueue] = [queue.get('batch', 'sizer'), queue.get('sizer')];
  if (!catalog.isAtLeast('v0.130.0')) return ofQueue;
  if (own.isWritten) return own;
  if (!catalog.isAtLeast('v0.138.0')) return ofQueue;
  return ofQueue.isWritten && queue.get('batch').node?.kind === 'map' ? ofQueue : own;
}

/** What a `sending_queue` asks of its `batch`. */
export default defineCheck(({ setting: queue, config, report }) => {
  const { catalog } = config;
  const batch = queue.get('batch');
  const isQueueOff = queue.get('enabled').boolean() === false;
  // Before v0.133.0 only the queue's own code looked at the batch's sizer.
  if (isQueueOff && !catalog.isAtLeast('v0.133.0')) return;

  const sizer = batchSizer(queue, catalog);
  const unit = sizer.string();
  if (unit === undefined || (!sizer.isWritten && (config.isFragment || queue.isIncomplete || batch.isIncomplete)))
    return;
  if (unit !== 'items' && unit !== 'bytes') {
    const block = catalog.isAtLeast('v0.130.0') ? 'batch' : queue.key;
    return report({
      at: sizer.isWritten ? sizer : batch,
      message: `a batch is measured in items or bytes, and this one's sizer is ${sizer.show()}`,
      hint: `write sizer: items under ${block}`,
    });
  }

  const [minSize, queueSize] = [batch.get('min_size'), queue.get('queue_size')];
  if (isQueueOff || unit !== queue.get('sizer').string() || !catalog.isAtLeast('v0.126.0')) return;
  // Before v0.138.0 a batch has no defaults.
  if (!minSize.isWritten && !catalog.isAtLeast('v0.138.0')) return;
  if (config.isFragment && !(minSize.isWritten && queueSize.isWritten)) return;
  if ((minSize.number() ?? -Infinity) <= (queueSize.number() ?? Infinity)) return;
  if ((!queueSize.isWritten && queue.isIncomplete) || (!minSize.isWritten && batch.isIncomplete)) return;
  report({
    at: [minSize, queueSize].find((each) => each.isWritten) ?? batch,
    message: `a batch of min_size ${minSize.show()} ${unit} does not fit in a queue_size of ${queueSize.show()}`,
    hint: 'raise queue_size, or lower min_size',
  });
});
