import { commented } from '../../document.js';
import { Collector } from '../collector.js';
import { addInputs, connect } from '../inputs.js';
import { addDestination } from '../outputs.js';
import type { Blueprint } from './blueprint.js';

export const spanMetrics: Blueprint = {
  name: 'span-metrics',
  summary: 'rates, errors and durations from all spans, then sample them',
  samples: true,
  build(answers, catalog) {
    const collector = new Collector(answers, catalog, {
      summary: 'Counts and times every span, and only then samples, so that the metrics stay true.',
      replicas: 1,
      replicasNote: 'More would write the same series.',
    });
    const [entrances, limiter] = [addInputs(collector), collector.limiter()];
    const metrics = collector.add('connector', 'span_metrics', {
      metrics_flush_interval: '15s',
      dimensions: commented('Besides service, span name, kind and status. Never add an id or a URL.', [
        { name: 'http.request.method' },
        { name: 'http.route' },
      ]),
      aggregation_cardinality_limit: 10_000,
    });
    const forward = collector.add('connector', 'forward', {});
    const share = { sampling_percentage: parseFloat(answers.keepPercent) };
    const sampler = collector.add('processor', 'probabilistic_sampler', share, 'By trace id, so traces stay whole.');
    const exporter = addDestination(collector);

    const { pipelines } = collector;
    pipelines.traces = {
      receivers: entrances.get('traces') ?? [],
      processors: [limiter],
      exporters: [metrics, forward],
    };
    pipelines['traces/sampled'] = { receivers: [forward], processors: [sampler], exporters: [exporter] };
    pipelines['metrics/spans'] = { receivers: [metrics], exporters: [exporter] };
    connect(collector, new Map([...entrances].filter(([signal]) => signal !== 'traces')), [limiter], exporter);
    return [collector];
  },
};
