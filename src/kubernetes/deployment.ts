/** What rules can learn about where a config runs. This file is loaded by every run, so it imports only types. */
import type { Config } from '../config/config.js';
import { PerConfig } from '../config/per-config.js';
import type { SourceFile } from '../source/types.js';
import type { Resource } from './manifests.js';
import type { FoundConfig, Workload } from './types.js';

export interface Deployment extends Pick<FoundConfig, 'workload' | 'operatorSpec'> {
  readonly file: SourceFile;
  readonly config: Config;
  /** It is a file of its own, which may be meant for outside the cluster. */
  readonly isPlain: boolean;
  /** The variables that otelcfg was given. */
  readonly givenVariables: readonly string[];
  /** All the configs that are checked together with it, and itself. */
  readonly peers: readonly Deployment[];
  /** Set where this stands for the discovery hints of a workload's pods, and `config` is empty. */
  readonly hintedPod?: Resource;
}

export interface RunningDeployment extends Deployment {
  readonly workload: Workload;
}

/** The text of a discovery hint has this in it, even with a slip of the hand. */
export const HINT = /opentelemetry(?:\.io)?[./]dis|\.discovery\.(?:metrics|logs)/;

const deployments = new PerConfig<Deployment>();

export function register(deployment: Deployment): void {
  deployments.set(deployment.config, deployment);
}

/** Undefined for a config that is checked alone. */
export const deploymentOf = (config: Config): Deployment | undefined => deployments.get(config);

export const isRunning = (deployment: Deployment | undefined): deployment is RunningDeployment =>
  deployment?.workload !== undefined;

/** How many instances there are, in words that follow "runs". Undefined where there is one, or it is not known. */
export function severalInstances({ mode, replicas, maxReplicas }: Workload): string | undefined {
  if (mode === 'daemonset') return 'on every node';
  if (mode !== 'deployment' && mode !== 'statefulset') return undefined;
  if (maxReplicas !== undefined) return maxReplicas > 1 ? `as up to ${maxReplicas} replicas` : undefined;
  return replicas !== undefined && replicas > 1 ? `as ${replicas} replicas` : undefined;
}
