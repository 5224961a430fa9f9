import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { packagePath } from '../package-path.js';
import type { Json } from '../source/types.js';

/** Each path must have one of its values. `$set`, `$empty`, `$written` and `~part` are tests in place of a value. */
export type Condition = Readonly<Record<string, readonly (string | boolean)[]>>;

export interface Conditional {
  readonly when?: Condition;
  readonly any?: readonly Condition[];
  readonly unless?: Condition;
}

/** What is not a condition holds for the entries in `then` too. An entry without `then` is one need. */
export interface PermissionEntry extends Conditional {
  readonly since?: string;
  readonly until?: string;
  /** Once the conditions hold, the rest is read from each setting at this path. */
  readonly each?: string;
  readonly then?: readonly PermissionEntry[];
  readonly group?: string;
  readonly resources?: readonly string[];
  /** The settings that name the resource and its group. */
  readonly named?: { readonly resource: string; readonly group: string };
  /** A resource that does as well. */
  readonly or?: string;
  readonly verbs?: readonly string[];
  readonly names?: readonly string[];
  readonly nameAt?: string;
  readonly namespace?: string;
  /** The settings that narrow it to some namespaces. The first that has a value counts. */
  readonly namespaces?: string | readonly string[];
  readonly ownNamespaceAt?: string;
  /** A setting of the form `service.namespace`, or `service` for the pod's own. */
  readonly serviceAt?: string;
  /** Worth granting, and not certain enough to be called missing. */
  readonly isDoubtful?: boolean;
  readonly for?: string;
}

export interface ClusterWide {
  readonly collects: string;
  readonly each?: string;
  /** Of each part. */
  readonly when?: Condition;
  /** Of the component. */
  readonly unless?: Condition;
  readonly elector?: string;
  readonly sharding?: string;
  readonly hint?: string;
}

/** Keyed by `kind/type`, with the type's newest name. */
export interface ComponentTable {
  readonly permissions: Readonly<Record<string, readonly PermissionEntry[]>>;
  readonly clusterScoped: readonly string[];
  readonly groups: Readonly<Record<string, readonly string[]>>;
  readonly clusterWide: Readonly<Record<string, ClusterWide>>;
  readonly variableNames: Readonly<Record<string, readonly (Conditional & { at: string; default?: string })[]>>;
}

export type DefaultPorts = number | Readonly<Record<string, number>>;

export interface Hosts {
  readonly overrides: { readonly helm: readonly string[]; readonly collector: readonly string[] };
  readonly images: Readonly<Record<string, string>>;
  readonly ambientVariables: string;
  readonly operator: {
    readonly variables: readonly string[];
    readonly sidecarVariables: readonly string[];
    readonly receiverVariables: Readonly<Record<string, readonly string[]>>;
    readonly ports: Readonly<Record<string, Readonly<Record<string, DefaultPorts>>>>;
    readonly metricsReader: Json;
    readonly targetAllocator: Json;
  };
}

const tables = new Map<string, unknown>();

/** A file of schemas/kubernetes/, read when it is first needed. */
export function table(name: 'chart' | 'components' | 'hosts'): unknown {
  if (!tables.has(name)) tables.set(name, parse(readFileSync(packagePath(`schemas/kubernetes/${name}.yaml`), 'utf8')));
  return tables.get(name);
}

export const componentTable = (): ComponentTable => table('components') as ComponentTable;
export const hosts = (): Hosts => table('hosts') as Hosts;
