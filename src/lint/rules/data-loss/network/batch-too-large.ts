import type { Signal } from '../../../../catalog/types.js';
import type { Config } from '../../../../config/config.js';
import { MIB } from '../../../../sizing/units.js';
import { allOf, setValue } from '../../../fix.js';
import { defineRule, type Report } from '../../../rule.js';
import { type Arrival, firstBy, showWay } from '../flow/follow.js';
import { type FullBatch, fullBatches } from '../flow/full-batches.js';
import { type Aim, destinationsOf, serverReachedBy, type Server } from './destinations.js';
import { streamLifetimeOf } from './stream-lifetime.js';

/** What a gRPC server takes unless it is told otherwise. It counts bytes after decompression. */
const GRPC_LIMIT = 4 * MIB;
/** The protobuf size of an item with its ids, its times and one attribute. Real ones are several times as large. */
const LEAST_BYTES: Partial<Record<Signal, number>> = { traces: 100, logs: 100, metrics: 40 };
const ITEMS: Partial<Record<Signal, string>> = { traces: 'spans', logs: 'log records', metrics: 'data points' };
/** The fix leaves room for items of this size. */
const USUAL_BYTES = 1024;

/** The most bytes that a server takes in one message. Undefined: not known. */
export function messageLimitOf({ setting }: Server): number | undefined {
  const limit = setting.schema.facts?.server?.limit;
  const written = limit && setting.get(limit.key).number();
  return limit && written !== undefined ? (written > 0 ? written * limit.unit : limit.defaultBytes) : undefined;
}

/** The finding for a batch that cannot fit a limit. `taker` says whose limit it is. */
export function batchOverLimit(
  { batch, pipeline: { signal }, way }: Arrival<unknown> & { batch: FullBatch },
  limit: number,
  taker: string,
): Report | undefined {
  const itemBytes = batch.isInBytes ? 1 : signal && LEAST_BYTES[signal];
  if (!signal || itemBytes === undefined || batch.amount * itemBytes <= limit) return undefined;
  const most = Math.max(1, Math.floor(batch.isInBytes ? limit * 0.9 : limit / USUAL_BYTES));
  const amount = `${batch.size.show()} ${batch.isInBytes ? 'bytes' : ITEMS[signal]}`;
  const shownLimit = limit % MIB === 0 ? `${limit / MIB} MiB` : `${limit} bytes`;
  return {
    at: batch.size,
    message: `a full batch is over the ${shownLimit} that ${taker}, and is dropped whole: ${showWay(way, batch.way, amount)}`,
    detail: batch.isInBytes
      ? undefined
      : `That holds even at ${itemBytes} bytes each, which leaves room for one attribute.`,
    hint: `set ${batch.size.key} and ${batch.maxSize.key} to about ${most}, or raise the server's limit`,
    fix: allOf(...[batch.size, batch.maxSize].map((on) => setValue(most, { safe: false, on }))),
  };
}

function limitAt(destination: Aim, config: Config): { bytes: number | undefined; taker: string } {
  const server = serverReachedBy(destination, config);
  if (server !== undefined) return { bytes: messageLimitOf(server), taker: `${server.component.id} takes` };
  return {
    bytes: destination.fact.protocol === 'grpc' ? GRPC_LIMIT : undefined,
    taker: 'a gRPC server takes by default',
  };
}

export const batchTooLarge = defineRule({
  id: 'batch-too-large',
  category: 'data-loss',
  summary: "A full batch must fit the next server's limit on a message.",
  check({ config, report }) {
    const faults = fullBatches(config).flatMap((arrival) => {
      const { component } = arrival;
      // Arrow's columns are compressed before gRPC counts them.
      if (streamLifetimeOf(component, config) !== undefined) return [];
      const endpoint = component.settings.get('endpoint');
      const fact = endpoint.schema.facts?.destination;
      if (!fact?.otlp) return [];
      const known = destinationsOf(component, config).find(({ setting }) => setting === endpoint);
      const { bytes, taker } = limitAt(known ?? { host: undefined, port: undefined, fact }, config);
      return (bytes !== undefined && batchOverLimit(arrival, bytes, taker)) || [];
    });
    firstBy(faults, ({ at }) => at).forEach(report);
  },
});
