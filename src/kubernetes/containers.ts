/** What a container's spec says. The Operator's resource and the chart's values borrow these shapes. */
import { nodeAt } from '../source/nodes.js';
import type { YamlNode } from '../source/types.js';
import type { Manifests } from './manifests.js';
import type { Placed } from './places.js';
import { entriesAt, itemsAt, numberAt, parseQuantity, textAt } from './nodes.js';
import type { OpenPort, Transport, Variables, Workload } from './types.js';

export interface VariableSources {
  readonly env: YamlNode | undefined;
  readonly envFrom: YamlNode | undefined;
  /** What is set besides, to values that are not known. */
  readonly others?: readonly string[];
}

const isListOrNothing = (node: YamlNode | undefined): boolean => ['list', 'null', undefined].includes(node?.kind);

/** Kubernetes puts another variable in place of `$(NAME)`. */
function literalOf(variable: YamlNode): string | undefined {
  if (nodeAt(variable, 'valueFrom') !== undefined || nodeAt(variable, 'value')?.kind === 'unknown') return undefined;
  const value = textAt(variable, 'value') ?? '';
  return /\$[($]/.test(value) ? undefined : value;
}

export function variablesOf({ env, envFrom, others = [] }: VariableSources, at: Placed, all: Manifests): Variables {
  const values = new Map<string, string | undefined>(others.map((name) => [name, undefined]));
  let areAll = isListOrNothing(env) && isListOrNothing(envFrom);
  for (const source of itemsAt(envFrom)) {
    // A Secret in a repository is seldom the one in the cluster, so its keys are not relied on.
    const name = textAt(source, 'configMapRef', 'name');
    const configMap = name === undefined ? undefined : all.named('ConfigMap', name, at);
    areAll &&= configMap !== undefined;
    for (const [key] of entriesAt(configMap?.root, 'data'))
      values.set((textAt(source, 'prefix') ?? '') + key, undefined);
  }
  for (const variable of itemsAt(env)) {
    const name = textAt(variable, 'name');
    if (name === undefined) areAll = false;
    else values.set(name, literalOf(variable));
  }
  return { values, areAll };
}

export function memoryLimitOf(resources: YamlNode | undefined): Workload['memoryLimit'] {
  const steps = [resources, nodeAt(resources, 'limits'), nodeAt(resources, 'limits', 'memory')];
  if (steps.some((node) => node?.kind === 'unknown')) return undefined;
  const limit = textAt(steps[2]);
  return limit === undefined ? 'none' : parseQuantity(limit);
}

export const transportOf = (port: YamlNode): Transport => (textAt(port, 'protocol') === 'UDP' ? 'udp' : 'tcp');

/** A port that is given by its number, or by its name among the container's. */
export function portNumber(port: YamlNode | undefined, container: YamlNode | undefined): number | undefined {
  const named = itemsAt(container, 'ports').find((each) => textAt(each, 'name') === (textAt(port) ?? ''));
  return numberAt(port) ?? numberAt(named, 'containerPort');
}

/** The kubelet probes the pod's own address, unless the probe names a host. */
export function probedPorts(container: YamlNode | undefined): OpenPort[] {
  return ['liveness', 'readiness', 'startup'].flatMap((probe) =>
    ['httpGet', 'tcpSocket', 'grpc'].flatMap((way): OpenPort[] => {
      const action = nodeAt(container, `${probe}Probe`, way);
      const port = textAt(action, 'host') === undefined ? portNumber(nodeAt(action, 'port'), container) : undefined;
      return port === undefined ? [] : [{ port, transport: 'tcp', by: `the ${probe} probe` }];
    }),
  );
}

export function hostPorts(ports: readonly YamlNode[]): OpenPort[] {
  return ports.flatMap((each) => {
    const port = numberAt(each, 'hostPort') ? (numberAt(each, 'containerPort') ?? numberAt(each, 'port')) : undefined;
    return port === undefined ? [] : { port, transport: transportOf(each), by: 'a hostPort' };
  });
}

/** The values of a flag, written as `--flag=value` or as `--flag value`. */
export function flagValues(args: readonly string[], flag: string): string[] {
  return args.flatMap((arg, index) => {
    if (arg === `--${flag}`) return args[index + 1] ?? [];
    return arg.startsWith(`--${flag}=`) ? arg.slice(flag.length + 3) : [];
  });
}
