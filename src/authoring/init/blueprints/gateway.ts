import { Collector } from '../collector.js';
import { addInputs, connect } from '../inputs.js';
import { addDestination } from '../outputs.js';
import type { Blueprint } from './blueprint.js';

export const gateway: Blueprint = {
  name: 'gateway',
  summary: 'one address for all applications, in front of a backend',
  build(answers, catalog) {
    const summary = 'A gateway: it takes telemetry from applications and agents, and sends it on in batches.';
    const collector = new Collector(answers, catalog, { summary, replicas: 2 });
    connect(collector, addInputs(collector), [collector.limiter()], addDestination(collector));
    return [collector];
  },
};
