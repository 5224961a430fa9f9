/** The workload that the chart renders from its values. */
import { nodeAt } from '../../source/nodes.js';
import type { YamlNode } from '../../source/types.js';
import { hostPorts, memoryLimitOf, probedPorts, transportOf, variablesOf } from '../containers.js';
import type { Manifests } from '../manifests.js';
import type { Placed } from '../places.js';
import { entriesAt, isTrueAt, itemsAt, numberAt, textAt, textsAt } from '../nodes.js';
import { accessOf, grantsIn } from '../rbac/access.js';
import type { Access, Grant, Service, Workload } from '../types.js';
import { chart } from './chart.js';
import type { ActiveStep } from './presets.js';

export const modeOf = (values: YamlNode | undefined): Workload['mode'] =>
  (['deployment', 'statefulset', 'daemonset'] as const).find((mode) => mode === textAt(values, 'mode'));

/** The rules of the chart's own ClusterRole. */
export function chartGrants(values: YamlNode, steps: readonly ActiveStep[]): Grant[] {
  const ofPresets = steps.flatMap((step) => [...(step.grants ?? []), ...(step.collects ?? [])]);
  return [
    ...ofPresets.map((grant) => ({ groups: [''], verbs: ['get', 'list', 'watch'], names: [], ...grant })),
    ...grantsIn(nodeAt(values, 'clusterRole', 'rules')),
  ];
}

/** Known only where the chart makes both the account and a role for it, and nothing in the values makes another. */
function accessIn(values: YamlNode, steps: readonly ActiveStep[], at: Placed, all: Manifests): Access | undefined {
  const hasRole = isTrueAt(values, 'clusterRole', 'create') || steps.some((step) => step.grants ?? step.collects);
  const hasExtras = itemsAt(values, 'extraManifests').some((each) => textAt(each, 'kind')?.endsWith('Binding') ?? true);
  if (!hasRole || hasExtras || !isTrueAt(values, 'serviceAccount', 'create')) return undefined;

  const account = textAt(values, 'serviceAccount', 'name') ?? textAt(values, 'fullnameOverride');
  const own = { grants: chartGrants(values, steps), roles: ["the chart's ClusterRole"], isClusterWide: true };
  return accessOf(account ?? { endsWith: textAt(values, 'nameOverride') ?? chart().name }, at, all, {
    ...own,
    addTo: 'clusterRole.rules',
  });
}

function servicesOf(values: YamlNode, ports: readonly YamlNode[]): Service[] {
  const isOn = textAt(values, 'service', 'enabled') ?? String(modeOf(values) !== 'daemonset');
  if (isOn !== 'true' && !isTrueAt(values, 'ingress', 'enabled')) return [];
  const service: Service = {
    name: textAt(values, 'fullnameOverride'),
    isHeadless: textAt(values, 'service', 'clusterIP') === 'None',
    ports: ports.flatMap((each) => {
      const port = numberAt(each, 'servicePort');
      return port === undefined ? [] : { port, target: numberAt(each, 'containerPort'), transport: transportOf(each) };
    }),
  };
  return [service];
}

/** `values` are merged over the chart's. `place` is where the release goes, unless the values say. */
export function chartWorkload(values: YamlNode, steps: readonly ActiveStep[], place: Placed, all: Manifests): Workload {
  const at = { file: place.file, namespace: textAt(values, 'namespaceOverride') ?? place.namespace };
  const mode = modeOf(values);
  const memoryLimit = memoryLimitOf(nodeAt(values, 'resources'));
  const others = [
    ...chart().variables,
    ...steps.flatMap((step) => step.variables ?? []),
    ...(isTrueAt(values, 'useGOMEMLIMIT') && memoryLimit !== 'none' ? ['GOMEMLIMIT'] : []),
  ];
  const env = { env: nodeAt(values, 'extraEnvs'), envFrom: nodeAt(values, 'extraEnvsFrom'), others };
  const ports = entriesAt(values, 'ports').flatMap(([, port]) => (isTrueAt(port, 'enabled') ? port : []));
  const [repository, tag] = ['repository', 'tag'].map((key) => textAt(values, 'image', key));
  const isScaled = mode === 'deployment' || mode === 'statefulset';
  const isAutoscaled = isScaled && isTrueAt(values, 'autoscaling', 'enabled');
  return {
    ...at,
    title: 'this release',
    mode,
    replicas: isScaled && !isAutoscaled ? numberAt(values, 'replicaCount') : undefined,
    maxReplicas: isAutoscaled ? numberAt(values, 'autoscaling', 'maxReplicas') : undefined,
    image: repository && (tag === undefined ? repository : `${repository}:${tag}`),
    args: textsAt(values, 'command', 'extraArgs'),
    variables: variablesOf(env, at, all),
    memoryLimit,
    hasHostNetwork: isTrueAt(values, 'hostNetwork'),
    services: servicesOf(values, ports),
    openPorts: [...(mode === 'daemonset' ? hostPorts(ports) : []), ...probedPorts(values)],
    access: () => accessIn(values, steps, at, all),
  };
}
