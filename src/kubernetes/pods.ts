/** Deployments, StatefulSets, DaemonSets and their kin, as the workloads of a config. */
import { nodeAt } from '../source/nodes.js';
import type { YamlNode } from '../source/types.js';
import { hostPorts, memoryLimitOf, portNumber, probedPorts, transportOf, variablesOf } from './containers.js';
import type { Manifests, Resource } from './manifests.js';
import { mayBeTogether, nearest, type Placed } from './places.js';
import { entriesAt, isTrueAt, itemsAt, numberAt, textAt, textsAt } from './nodes.js';
import { accessOf } from './rbac/access.js';
import type { Service, Workload } from './types.js';

const MODES: Readonly<Record<string, Workload['mode']>> = {
  Deployment: 'deployment',
  ReplicaSet: 'deployment',
  Rollout: 'deployment',
  DeploymentConfig: 'deployment',
  StatefulSet: 'statefulset',
  DaemonSet: 'daemonset',
  Job: 'pod',
  CronJob: 'pod',
  Pod: 'pod',
};

export const WORKLOAD_KINDS = Object.keys(MODES);

/** The way to the block with a pod's `metadata` and `spec`. */
export function podPath({ kind }: Resource): string[] {
  if (kind === 'Pod') return [];
  return kind === 'CronJob' ? ['spec', 'jobTemplate', 'spec', 'template'] : ['spec', 'template'];
}

export const podOf = (resource: Resource): YamlNode | undefined => nodeAt(resource.root, ...podPath(resource));

export function containersOf(pod: YamlNode | undefined): YamlNode[] {
  return [...itemsAt(pod, 'spec', 'containers'), ...itemsAt(pod, 'spec', 'initContainers')];
}

/** The words of the command line, also where a shell gets them as one. */
export function commandOf(container: YamlNode): string[] {
  const words = [...textsAt(container, 'command'), ...textsAt(container, 'args')];
  return isShell(container) ? words.flatMap((word) => word.replace(/["']/g, '').split(/\s+/)) : words;
}

const isShell = (container: YamlNode): boolean => /(?:^|\/)(?:ba|a)?sh$/.test(textsAt(container, 'command')[0] ?? '');

function servicesOf(resource: Resource, container: YamlNode, all: Manifests): Service[] {
  const pod = podOf(resource);
  const labels = new Map(entriesAt(pod, 'metadata', 'labels').map(([key, value]) => [key, textAt(value) ?? '']));
  const values = [...labels.values()].filter((value) => value !== '');
  const selecting = (values.length === 0 ? [] : all.find(['Service'], values)).filter((service) => {
    const selector = entriesAt(service.root, 'spec', 'selector');
    const isMatch = selector.length > 0 && selector.every(([key, value]) => labels.get(key) === textAt(value));
    return isMatch && mayBeTogether(service, resource) && all.isMeantBy(service, resource);
  });
  const ofOthers = containersOf(pod)
    .filter((each) => each !== container)
    .flatMap((each) => itemsAt(each, 'ports').map((port) => numberAt(port, 'containerPort')));

  const names = new Set(selecting.map(({ name }) => name));
  const meant = [...names].flatMap((name) =>
    nearest(
      selecting.filter((each) => each.name === name),
      resource.file,
    ),
  );
  return meant.map(({ name, root }) => ({
    name,
    isHeadless: textAt(root, 'spec', 'clusterIP') === 'None',
    ports: itemsAt(root, 'spec', 'ports').flatMap((each) => {
      const port = numberAt(each, 'port');
      const target = portNumber(nodeAt(each, 'targetPort') ?? nodeAt(each, 'port'), container);
      const transport = transportOf(each);
      return port === undefined ? [] : { port, target: ofOthers.includes(target) ? undefined : target, transport };
    }),
  }));
}

/** The most that an autoscaler among the files lets it grow to. */
export function autoscaledTo(target: Placed & Pick<Resource, 'kind' | 'name'>, all: Manifests): number | undefined {
  if (target.name === undefined) return undefined;
  const scalers = all.find(['HorizontalPodAutoscaler', 'ScaledObject'], [target.name]).filter((scaler) => {
    const reference = nodeAt(scaler.root, 'spec', 'scaleTargetRef');
    const isAimed =
      textAt(reference, 'name') === target.name && (textAt(reference, 'kind') ?? 'Deployment') === target.kind;
    return isAimed && mayBeTogether(scaler, target) && all.isMeantBy(scaler, target);
  });
  const [scaler] = nearest(scalers, target.file);
  return numberAt(scaler?.root, 'spec', 'maxReplicas') ?? numberAt(scaler?.root, 'spec', 'maxReplicaCount');
}

/** `replicas`, which is 1 where it is left out. */
export function replicasAt(node: YamlNode | undefined, ...path: string[]): number | undefined {
  return ['null', undefined].includes(nodeAt(node, ...path)?.kind) ? 1 : numberAt(node, ...path);
}

export function workloadOf(resource: Resource, container: YamlNode, all: Manifests): Workload {
  const { file, namespace, kind, name, root } = resource;
  const pod = podOf(resource);
  const env = { env: nodeAt(container, 'env'), envFrom: nodeAt(container, 'envFrom') };
  const variables = variablesOf(env, resource, all);
  const account = textAt(pod, 'spec', 'serviceAccountName') ?? textAt(pod, 'spec', 'serviceAccount') ?? 'default';
  const isInjected = entriesAt(pod, 'metadata', 'annotations').some(([key]) => key.includes('inject'));
  const services = servicesOf(resource, container, all);
  // A Collector beside an application that nothing outside the pod sends to serves that application alone.
  const isReached = services.some(({ ports }) => ports.some(({ target }) => target !== undefined));
  const isFirst = containersOf(pod)[0] === container;
  return {
    file,
    namespace,
    title: `the ${kind} ${name ?? ''}`.trim(),
    mode: isFirst || isReached ? MODES[kind] : 'sidecar',
    replicas: kind === 'DaemonSet' ? undefined : replicasAt(root, 'spec', 'replicas'),
    maxReplicas: autoscaledTo(resource, all),
    image: textAt(container, 'image'),
    args: commandOf(container),
    variables: { ...variables, areAll: variables.areAll && !isShell(container) && !isInjected },
    memoryLimit: memoryLimitOf(nodeAt(container, 'resources')),
    hasHostNetwork: isTrueAt(pod, 'spec', 'hostNetwork'),
    services,
    openPorts: [...hostPorts(itemsAt(container, 'ports')), ...probedPorts(container)],
    access: () => accessOf(account, resource, all),
  };
}
