import { Collector } from '../collector.js';
import { addOtlp, connect } from '../inputs.js';
import { addDestination, BATCH, queueOf } from '../outputs.js';
import type { Blueprint } from './blueprint.js';

export const multiTenant: Blueprint = {
  name: 'multi-tenant',
  summary: "a gateway that passes each sender's tenant header on",
  build(answers, catalog) {
    const { tenantHeader, signals } = answers;
    const summary = `A gateway for several tenants. It trusts the ${tenantHeader} header that a sender gives.`;
    const collector = new Collector(answers, catalog, { summary, replicas: 2 });
    const receiver = addOtlp(collector, { include_metadata: true });
    const headers = [{ key: tenantHeader, action: 'upsert', from_context: tenantHeader }];
    const authenticator = collector.add('extension', 'headers_setter', { headers }, 'Puts the tenant on what is sent.');

    const metadata_keys = [tenantHeader];
    const processors = [collector.limiter()];
    const queue = catalog.find('exporter', 'otlp')?.schema.properties?.sending_queue;
    const canPartition = queue?.properties?.batch?.properties?.partition !== undefined;
    if (!canPartition) {
      const settings = { metadata_keys, send_batch_size: 1000, send_batch_max_size: 2000 };
      processors.push(collector.add('processor', 'batch', settings, "Never mixes two tenants' data."));
    }
    const exporter = addDestination(collector, {
      auth: { authenticator },
      ...(canPartition && { sending_queue: queueOf(collector, { batch: { ...BATCH, partition: { metadata_keys } } }) }),
    });
    connect(collector, new Map(signals.map((signal) => [signal, [receiver]])), processors, exporter);
    return [collector];
  },
};
