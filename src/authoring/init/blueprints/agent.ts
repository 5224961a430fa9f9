import { isKubernetes } from '../answers.js';
import { Collector } from '../collector.js';
import { addInputs, connect } from '../inputs.js';
import { addDestination } from '../outputs.js';
import type { Blueprint } from './blueprint.js';

function addPodAttributes(collector: Collector): string {
  const verbs = ['get', 'list', 'watch'];
  collector.rules.push(
    { apiGroups: [''], resources: ['pods', 'namespaces'], verbs },
    { apiGroups: ['apps'], resources: ['replicasets'], verbs },
  );
  const byAttribute = (name: string) => ({ sources: [{ from: 'resource_attribute', name }] });
  const settings = {
    filter: { node_from_env_var: 'K8S_NODE_NAME' },
    pod_association: [byAttribute('k8s.pod.uid'), byAttribute('k8s.pod.ip'), { sources: [{ from: 'connection' }] }],
  };
  return collector.add(
    'processor',
    'k8s_attributes',
    settings,
    'Names the pod, namespace and deployment that data is from.',
  );
}

function addHostAttributes(collector: Collector): string {
  if (isKubernetes(collector.answers)) {
    const attributes = ['k8s.node.name', 'host.name'].map((key) => ({
      key,
      value: '${env:K8S_NODE_NAME}',
      action: 'insert',
    }));
    return collector.add('processor', 'resource', { attributes }, 'Names the node.');
  }
  const settings = { detectors: ['env', 'system'], override: false, system: { hostname_sources: ['os'] } };
  return collector.add(
    'processor',
    'resource_detection',
    settings,
    'Names the host, and adds OTEL_RESOURCE_ATTRIBUTES.',
  );
}

export const agent: Blueprint = {
  name: 'agent',
  summary: 'one on each host or node, for its metrics, logs and applications',
  build(answers, catalog) {
    const summary = 'An agent: it collects from the machine that it runs on, and says where the data is from.';
    const collector = new Collector(answers, catalog, { summary, isAgent: true });
    const hasPods = isKubernetes(answers) && answers.inputs.some((input) => input !== 'host-metrics');
    const entrances = addInputs(collector);
    const processors = [
      collector.limiter(),
      ...(hasPods ? [addPodAttributes(collector)] : []),
      addHostAttributes(collector),
    ];
    connect(collector, entrances, processors, addDestination(collector));
    return [collector];
  },
};
