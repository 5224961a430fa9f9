/** The `OpenTelemetryCollector` resource, and what the Operator makes of it. */
import { splitId } from '../config/ids.js';
import type { ParsedSource } from '../config/load.js';
import { own } from '../own.js';
import { nodeAt } from '../source/nodes.js';
import type { YamlNode } from '../source/types.js';
import { hostPorts, memoryLimitOf, transportOf, variablesOf } from './containers.js';
import { fromBlock, fromString, inTemplate } from './embedded.js';
import type { Manifests, Resource } from './manifests.js';
import { entriesAt, isTrueAt, itemsAt, keyOf, numberAt, textAt, textsAt, throughJson } from './nodes.js';
import { autoscaledTo, replicasAt } from './pods.js';
import { accessOf } from './rbac/access.js';
import { beneath, changedAt, nested, type Supplier } from './supplied.js';
import { hosts } from './tables.js';
import type { FoundConfig, Service, Workload } from './types.js';

const OPERATOR: Supplier = { name: 'the Operator', onNull: 'fill' };
const MODES = ['deployment', 'statefulset', 'daemonset', 'sidecar'] as const;

function runningIds(config: YamlNode | undefined, section: string): string[] {
  if (section === 'extensions') return textsAt(config, 'service', 'extensions');
  return entriesAt(config, 'service', 'pipelines').flatMap(([, pipeline]) => textsAt(pipeline, section));
}

/** The Operator makes a server that names no address listen on all interfaces. */
function withAddresses(config: YamlNode): YamlNode {
  let tree = config;
  const fill = (path: string[], port: number): void => {
    tree = changedAt(tree, path, (server) => beneath(server, { endpoint: `0.0.0.0:${port}` }, OPERATOR, keyOf(server)));
  };
  for (const [section, types] of Object.entries(hosts().operator.ports)) {
    for (const id of new Set(runningIds(config, section))) {
      const { type } = splitId(id);
      const ports = own(types, type);
      if (typeof ports === 'number') fill([section, id], ports);
      else for (const [protocol, port] of Object.entries(ports ?? {})) fill([section, id, 'protocols', protocol], port);
    }
  }
  const path = ['service', 'telemetry', 'metrics'];
  if (nodeAt(tree, 'service') === undefined || nodeAt(tree, ...path, 'address') !== undefined) return tree;
  return beneath(tree, nested(path, { readers: [hosts().operator.metricsReader] }), OPERATOR, keyOf(tree));
}

/** The allocator takes over the jobs of the receiver `prometheus`, and the Collector never sees them. */
function withTargetAllocator(config: YamlNode): YamlNode {
  const path = ['receivers', 'prometheus'];
  const withoutJobs = changedAt(config, [...path, 'config', 'scrape_configs'], () => undefined);
  return changedAt(withoutJobs, path, (receiver) =>
    beneath(receiver, { target_allocator: hosts().operator.targetAllocator }, OPERATOR, keyOf(receiver)),
  );
}

function servicesOf({ name, root }: Resource): Service[] {
  const ports = itemsAt(root, 'spec', 'ports').flatMap((each) => {
    const port = numberAt(each, 'port');
    const target = nodeAt(each, 'targetPort') ? numberAt(each, 'targetPort') || port : port;
    return port === undefined ? [] : { port, target, transport: transportOf(each) };
  });
  return [
    { name: name && `${name}-collector`, ports, isHeadless: false, followsConfig: true },
    { name: name && `${name}-collector-headless`, ports, isHeadless: true, followsConfig: true },
  ];
}

function workloadOf(resource: Resource, config: YamlNode | undefined, all: Manifests): Workload {
  const { file, name, namespace, root } = resource;
  const spec = nodeAt(root, 'spec');
  const mode = MODES.find((each) => each === (textAt(spec, 'mode') ?? 'deployment'));
  const isSidecar = mode === 'sidecar';
  const { variables, sidecarVariables, receiverVariables } = hosts().operator;
  const types = runningIds(config, 'receivers').map((id) => splitId(id).type);
  const others = [
    ...variables,
    ...(isSidecar ? sidecarVariables : []),
    ...Object.entries(receiverVariables).flatMap(([type, names]) => (types.includes(type) ? names : [])),
  ];
  const isScaled = mode === 'deployment' || mode === 'statefulset';
  const most = numberAt(spec, 'autoscaler', 'maxReplicas') ?? numberAt(spec, 'maxReplicas');
  const account = textAt(spec, 'serviceAccount') ?? `${name}-collector`;
  return {
    file,
    namespace,
    title: `the OpenTelemetryCollector ${name ?? ''}`.trim(),
    mode,
    replicas: isScaled ? replicasAt(spec, 'replicas') : undefined,
    maxReplicas: isScaled ? (most ?? autoscaledTo(resource, all)) : undefined,
    image: textAt(spec, 'image'),
    args: entriesAt(spec, 'args').flatMap(([flag, value]) => (flag === 'config' ? [] : `--${flag}=${textAt(value)}`)),
    variables: variablesOf({ env: nodeAt(spec, 'env'), envFrom: nodeAt(spec, 'envFrom'), others }, resource, all),
    memoryLimit: memoryLimitOf(nodeAt(spec, 'resources')),
    hasHostNetwork: isTrueAt(spec, 'hostNetwork'),
    services: isSidecar ? [] : servicesOf(resource),
    openPorts: hostPorts(itemsAt(spec, 'ports')),
    // A sidecar has the account of whichever pod it is put into.
    access: () => (isSidecar ? undefined : accessOf(account, resource, all)),
  };
}

export function configsInCollectorResource(resource: Resource, all: Manifests): FoundConfig[] {
  const { root, problems, isTemplate } = resource;
  const written = nodeAt(root, 'spec', 'config');
  if (written?.kind !== 'map' && written?.kind !== 'string') return [];
  const asWritten = written.kind === 'map' ? fromBlock(written, throughJson(written), problems) : fromString(written);
  const known = isTemplate ? inTemplate(asWritten, written) : { ...asWritten, isPartial: false };
  if (known === undefined || (isTemplate && known.document.root?.kind !== 'map')) return [];

  const tree = known.document.root;
  const hasAllocator =
    isTrueAt(root, 'spec', 'targetAllocator', 'enabled') ||
    textAt(root, 'metadata', 'labels', 'opentelemetry.io/target-allocator') !== undefined ||
    (isTemplate && nodeAt(root, 'spec', 'targetAllocator') !== undefined);
  const final = tree && withAddresses(hasAllocator ? withTargetAllocator(tree) : tree);
  const source: ParsedSource = { file: known.file, document: { ...known.document, root: final } };
  // The API refuses a v1beta1 config without a service, so such a one is a patch for another.
  const isPatch = known.isPartial || (written.kind === 'map' && !written.entries.has('service'));
  return [
    {
      sources: [source],
      extent: isPatch ? 'override' : 'whole',
      workload: isPatch || isTemplate ? undefined : workloadOf(resource, tree, all),
      operatorSpec: written.kind === 'map' && !isPatch ? tree : undefined,
    },
  ];
}
