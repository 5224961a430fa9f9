import { deploymentOf, isRunning, type RunningDeployment } from '../../../kubernetes/deployment.js';
import type { Rule, RuleContext } from '../../rule.js';

export type WorkloadContext = RunningDeployment & Pick<RuleContext, 'report'> & { deployment: RunningDeployment };

/** A check that runs only for a config whose workload is among the files. */
export function withWorkload(check: (context: WorkloadContext) => void | Promise<void>): Rule['check'] {
  return ({ config, report }) => {
    const deployment = deploymentOf(config);
    return isRunning(deployment) ? check({ ...deployment, deployment, report }) : undefined;
  };
}
