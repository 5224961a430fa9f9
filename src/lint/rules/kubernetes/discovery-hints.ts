import { deploymentOf } from '../../../kubernetes/deployment.js';
import { defineRule } from '../../rule.js';

export const discoveryHints = defineRule({
  id: 'discovery-hints',
  category: 'data-loss',
  summary: "A pod's discovery annotations must make a receiver that works.",
  check({ config, report }) {
    const deployment = deploymentOf(config);
    const workload = deployment?.hintedPod;
    if (deployment === undefined || workload === undefined) return undefined;
    return import('./hint-faults.js').then(async ({ hintFaults }) =>
      (await hintFaults(workload, deployment)).forEach(report),
    );
  },
});
