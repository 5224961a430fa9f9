import { type Block, commented, present, type Value } from '../document.js';
import type { Collector } from './collector.js';

/** Under the 4 MiB that a gRPC server takes by default. */
export const BATCH: Block = { sizer: 'bytes', min_size: 500_000, max_size: 3_000_000, flush_timeout: '1s' };

/** A `sending_queue`, on disk if the answers say so. */
export function queueOf(collector: Collector, settings: Block = { batch: BATCH }): Value {
  if (collector.answers.queue !== 'disk') return commented('A restart loses what waits here.', settings);
  return commented('Data waits on disk while the next hop is down.', { storage: collector.storage(), ...settings });
}

function credentials(collector: Collector): Block | undefined {
  const { auth, authHeader } = collector.answers;
  if (auth === 'bearer') return { Authorization: `Bearer ${collector.secret('OTLP_TOKEN', 'your-token')}` };
  return auth === 'api-key' ? { [authHeader]: collector.secret('OTLP_API_KEY', 'your-key') } : undefined;
}

/** Adds the exporter that the answers name. `settings` replace its usual queue. */
export function addDestination(collector: Collector, settings?: Block): string {
  const { destination, endpoint, tls } = collector.answers;
  if (destination === 'debug') {
    const comment = 'Prints each item. To send it on: otelcfg add exporter otlp FILE';
    return collector.add('exporter', 'debug', { verbosity: 'normal' }, comment);
  }
  return collector.add('exporter', destination === 'otlp-http' ? 'otlp_http' : 'otlp_grpc', {
    ...present({ endpoint, tls: tls === 'off' ? { insecure: true } : undefined, headers: credentials(collector) }),
    ...(settings ?? { sending_queue: queueOf(collector) }),
  });
}
