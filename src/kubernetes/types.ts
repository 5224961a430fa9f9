import type { ParsedSource } from '../config/load.js';
import type { SourceFile, YamlNode } from '../source/types.js';

export type Transport = 'tcp' | 'udp';

export interface ServicePort {
  readonly port: number;
  /** The container's port. Undefined where it is not known, or belongs to another container. */
  readonly target: number | undefined;
  readonly transport: Transport;
}

export interface Service {
  /** Undefined where it depends on the name of a Helm release. */
  readonly name: string | undefined;
  readonly ports: readonly ServicePort[];
  /** Its name resolves to the pods themselves, so any of their ports can be reached. */
  readonly isHeadless: boolean;
  /** The Operator also gives it the port of each receiver and exporter that listens. */
  readonly followsConfig?: boolean;
}

/** A port that is reached from outside the pod. */
export interface OpenPort {
  readonly port: number;
  readonly transport: Transport;
  /** For messages: `the liveness probe`. */
  readonly by: string;
}

/** One rule of a role. */
export interface Grant {
  readonly groups: readonly string[];
  readonly resources: readonly string[];
  readonly verbs: readonly string[];
  /** Empty: any. */
  readonly names: readonly string[];
  /** Set for a RoleBinding. Its name is undefined where the manifest leaves it out. */
  readonly within?: { readonly namespace: string | undefined };
}

/** What the checked files grant to a service account. */
export interface Access {
  readonly grants: readonly Grant[];
  /** For messages: `the ClusterRole agent`. */
  readonly roles: readonly string[];
  /** A ClusterRoleBinding is among them. Without one, whatever is cluster-wide is likely granted elsewhere. */
  readonly isClusterWide: boolean;
  /** Where a rule is added. */
  readonly addTo: string;
}

export interface Variables {
  /** With the value, where it is literal. */
  readonly values: ReadonlyMap<string, string | undefined>;
  /** The container has no others. */
  readonly areAll: boolean;
}

/** What runs a config. Whatever is undefined is not known. */
export interface Workload {
  readonly file: SourceFile;
  readonly namespace: string | undefined;
  /** For messages: `the Deployment gateway`. */
  readonly title: string;
  readonly mode: 'deployment' | 'statefulset' | 'daemonset' | 'sidecar' | 'pod' | undefined;
  readonly replicas: number | undefined;
  /** Set where an autoscaler decides the number. */
  readonly maxReplicas: number | undefined;
  readonly image: string | undefined;
  /** The Collector's command line. */
  readonly args: readonly string[];
  readonly variables: Variables;
  /** In bytes. */
  readonly memoryLimit: number | 'none' | undefined;
  readonly hasHostNetwork: boolean;
  readonly services: readonly Service[];
  /** Host ports and probes. */
  readonly openPorts: readonly OpenPort[];
  access(): Access | undefined;
}

/** A config as it is found in a file, before it is loaded. */
export interface FoundConfig {
  /** Merged in this order. */
  readonly sources: readonly ParsedSource[];
  /** `whole`: nothing else is merged with it. `override`: it lies over a config that is not known. */
  readonly extent: 'whole' | 'override' | 'unknown';
  readonly workload?: Workload;
  /** The config of a v1beta1 resource, as it is written. */
  readonly operatorSpec?: YamlNode;
  /** Components that a preset knows by this id only, as `receivers::id`. */
  readonly presetIds?: ReadonlySet<string>;
}
