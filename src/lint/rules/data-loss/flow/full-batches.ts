import type { Component } from '../../../../config/component.js';
import type { Config } from '../../../../config/config.js';
import type { Setting } from '../../../../config/setting.js';
import { batcherAt, queuesOf } from './batches.js';
import { type Arrival, follow, type Way } from './follow.js';
import { isOpaque } from './when.js';

/** Only to tell which of a batch of items and a batch of bytes is the larger. */
const ITEM_BYTES = 100;

/** The size at which a batch is sent, and the settings that decide it. */
export interface FullBatch {
  readonly amount: number;
  readonly isInBytes: boolean;
  readonly size: Setting;
  readonly maxSize: Setting;
  readonly way: Way;
}

/** A later batcher passes a larger batch on whole, unless it has a most. */
function afterBatching(earlier: FullBatch | undefined, next: Omit<FullBatch, 'amount'>): FullBatch | undefined {
  const [amount, most] = [next.size.number(), next.maxSize.number()];
  if (amount === undefined || most === undefined) return undefined;
  const asBytes = (items: number): number => (next.isInBytes ? items * ITEM_BYTES : items);
  return most === 0 && earlier && asBytes(earlier.amount) > amount ? earlier : { ...next, amount };
}

function inOwnQueues({ component, state, way }: Arrival<FullBatch | undefined>): FullBatch | undefined {
  if (component.withFact('queue').some((queue) => queue.isUnknown)) return undefined;
  return queuesOf(component).reduce((earlier, queue) => {
    const batch = queue.get('batch');
    if (!batch.isSet) return earlier;
    const sizer =
      queue.get('sizer').isWritten && !batch.get('sizer').isWritten ? queue.get('sizer') : batch.get('sizer');
    if (sizer.isUnknown) return undefined;
    const isInBytes = sizer.string() === 'bytes';
    const own = { size: batch.get('min_size'), maxSize: batch.get('max_size'), isInBytes, way };
    return afterBatching(earlier, own);
  }, state);
}

/** The full batches that each exporter sends, by pipeline. */
export function fullBatches(config: Config): (Arrival<unknown> & { batch: FullBatch })[] {
  const arrivals = follow<FullBatch | undefined>(config, {
    start: () => undefined,
    through(earlier, component, way) {
      const batcher = batcherAt(way, config);
      if (batcher !== undefined) return afterBatching(earlier, { ...batcher, isInBytes: false });
      return keepsBatches(component) ? earlier : undefined;
    },
    rank: (batch) => batch?.amount ?? 0,
  });
  return arrivals.flatMap((arrival) => {
    const batch = arrival.component.kind === 'exporter' ? inOwnQueues(arrival) : undefined;
    return batch ? { ...arrival, batch } : [];
  });
}

function keepsBatches(component: Component | undefined): boolean {
  if (component === undefined || component.facts.dropsContext || component.facts.samples) return false;
  return component.kind === 'processor'
    ? !component.facts.selects && !isOpaque(component)
    : !!component.facts.leavesDataAlone;
}
