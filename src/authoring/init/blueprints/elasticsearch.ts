import { present } from '../../document.js';
import { Collector } from '../collector.js';
import { addInputs, connect } from '../inputs.js';
import { queueOf } from '../outputs.js';
import type { Blueprint } from './blueprint.js';

export const elasticsearch: Blueprint = {
  name: 'elasticsearch',
  summary: 'a gateway that writes to Elasticsearch',
  build(answers, catalog) {
    const hasMetrics = answers.signals.includes('metrics');
    const collector = new Collector(answers, catalog, {
      summary: "A gateway that writes to Elasticsearch's data streams for OpenTelemetry.",
      replicas: hasMetrics ? 1 : 2,
      replicasNote: hasMetrics ? 'To make deltas, one Collector must see all points of a series.' : undefined,
    });
    const [entrances, limiter] = [addInputs(collector), collector.limiter()];
    const settings = present({
      endpoint: answers.endpoint,
      api_key: answers.auth === 'api-key' ? collector.secret('ELASTIC_API_KEY', 'your-encoded-key') : undefined,
      sending_queue: answers.queue === 'disk' ? queueOf(collector, { enabled: true }) : undefined,
    });
    const exporter = collector.add('exporter', 'elasticsearch', settings);
    connect(collector, entrances, [limiter], exporter);
    if (hasMetrics) {
      const include = {
        metric_types: ['histogram', ...(catalog.isAtLeast('v0.140.0') ? ['exponentialhistogram'] : [])],
      };
      const comment = 'The exporter drops histograms that are cumulative.';
      const toDelta = collector.add('processor', 'cumulative_to_delta', { include }, comment);
      connect(collector, new Map([['metrics', entrances.get('metrics') ?? []]]), [limiter, toDelta], exporter);
    }
    return [collector];
  },
};
