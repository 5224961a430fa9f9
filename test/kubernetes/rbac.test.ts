import { describe, expect, test } from 'vitest';
import { parseAllDocuments } from 'yaml';
import { loadCatalog } from '../../src/catalog/index.js';
import type { Kind } from '../../src/catalog/types.js';
import { manifestsFor, manifestsText, remarksOn } from '../../src/kubernetes/rbac/manifests.js';
import { needsOf } from '../../src/kubernetes/rbac/needs.js';
import { rulesFor } from '../../src/kubernetes/rbac/roles.js';
import { componentTable } from '../../src/kubernetes/tables.js';
import { configWith, load } from '../helpers/lint.js';

function needs(component: string, settings: object, options: object = {}) {
  const [kind, id] = component.split('/');
  return needsOf(
    load(configWith(kind!, id!, Object.keys(settings).length > 0 ? settings : null, 'metrics'), options).config!,
  );
}

/** One line for each resource: `verbs group/resource[names]`. */
function granted(component: string, settings: object, options: object = {}) {
  return rulesFor(needs(component, settings, options))
    .flatMap(({ apiGroups: [group], resources, resourceNames, verbs }) =>
      resources.map(
        (each) => `${verbs} ${group ? `${group}/` : ''}${each}${resourceNames ? `[${resourceNames}]` : ''}`,
      ),
    )
    .sort();
}

const watch = (...resources: string[]) => resources.map((each) => `list,watch ${each}`);
const kubelet = { auth_type: 'serviceAccount' };
const on = (metric: string) => ({ metrics: { [metric]: { enabled: true } } });
const jobs = (sd: object) => ({ config: { scrape_configs: [{ job_name: 'a', kubernetes_sd_configs: [sd] }] } });
const OLD = { collectorVersion: 'v0.139.0' };

test.each<[string, object, string[], object?]>([
  ['processor/k8sattributes', {}, watch('pods')],
  ['processor/k8sattributes', {}, watch('pods', 'apps/replicasets'), OLD],
  ['processor/k8sattributes', { extract: { deployment_name_from_replicaset: true } }, watch('pods'), OLD],
  [
    'processor/k8sattributes',
    { extract: { deployment_name_from_replicaset: false } },
    watch('pods', 'apps/replicasets'),
  ],
  ['processor/k8sattributes', { passthrough: true }, []],
  ['processor/k8sattributes', { auth_type: 'kubeConfig' }, []],
  [
    'processor/k8s_attributes',
    { extract: { metadata: ['k8s.cluster.uid', 'k8s.node.uid', 'k8s.cronjob.uid', 'k8s.deployment.uid'] } },
    watch('pods', 'namespaces[kube-system]', 'nodes', 'batch/jobs', 'apps/replicasets'),
  ],
  [
    'processor/k8s_attributes',
    {
      extract: {
        metadata: ['k8s.cluster.uid'],
        labels: ['namespace', 'deployment'].map((from) => ({ key: 'a', from })),
      },
    },
    watch('pods', 'namespaces', 'apps/deployments', 'apps/replicasets'),
  ],
  ['receiver/kubeletstats', {}, []],
  ['receiver/kubeletstats', kubelet, ['get nodes/stats']],
  [
    'receiver/kubeletstats',
    { ...kubelet, ...on('k8s.pod.cpu_limit_utilization') },
    ['get nodes/proxy', 'get nodes/stats'],
  ],
  [
    'receiver/kubeletstats',
    { ...kubelet, node: 'a', k8s_api_config: kubelet, ...on('k8s.pod.cpu.node.utilization') },
    ['get nodes/stats', ...watch('nodes')],
  ],
  [
    'receiver/kubeletstats',
    { ...kubelet, k8s_api_config: kubelet, metric_groups: ['volume'], extra_metadata_labels: ['k8s.volume.type'] },
    ['get nodes/proxy', 'get nodes/stats', 'get persistentvolumeclaims', 'get persistentvolumes'],
  ],
  ['receiver/k8s_events', {}, watch('events')],
  [
    'receiver/k8sobjects',
    {
      objects: [
        { name: 'deployments' },
        { name: 'events', group: 'events.k8s.io', mode: 'watch' },
        { name: 'widgets' },
      ],
    },
    ['list */widgets', 'list apps/deployments', ...watch('events.k8s.io/events')],
  ],
  [
    'extension/k8s_observer',
    { observe_nodes: true, observe_ingresses: true },
    watch('pods', 'nodes', 'networking.k8s.io/ingresses'),
  ],
  [
    'extension/k8s_leader_elector',
    { lease_name: 'one', lease_namespace: 'a' },
    ['create coordination.k8s.io/leases', 'get,update coordination.k8s.io/leases[one]'],
  ],
  ['processor/resourcedetection', { detectors: ['env', 'system'] }, []],
  ['processor/resourcedetection', { detectors: ['k8snode'] }, ['get nodes']],
  [
    'processor/resourcedetection',
    { detectors: ['openshift'] },
    ['get config.openshift.io/infrastructures/status[cluster]'],
  ],
  [
    'processor/resourcedetection',
    { detectors: ['kubeadm'] },
    ['get configmaps[kubeadm-config]', 'get namespaces[kube-system]'],
  ],
  ['exporter/loadbalancing', { resolver: { k8s: { service: 'a.b' } } }, watch('discovery.k8s.io/endpointslices')],
  ['exporter/loadbalancing', { resolver: { k8s: { service: 'a.b' } } }, watch('endpoints'), OLD],
  ['exporter/loadbalancing', { resolver: { dns: { hostname: 'a' } } }, []],
  ['receiver/prometheus', jobs({ role: 'endpoints' }), watch('endpoints', 'pods', 'services')],
  ['receiver/prometheus', jobs({ role: 'pod', attach_metadata: { node: true } }), watch('pods', 'nodes')],
  ['receiver/prometheus', jobs({ role: 'pod', api_server: 'https://other' }), []],
  [
    'receiver/receiver_creator',
    { receivers: { kubeletstats: { rule: 'type == "k8s.node"', config: kubelet } } },
    ['get nodes/stats'],
  ],
])('%s %j', (component, settings, expected, options = {}) => {
  expect(granted(component, settings, options)).toEqual(expected.toSorted());
});

test('k8s_cluster needs no nodes where it watches some namespaces, and quotas on OpenShift', () => {
  const all = granted('receiver/k8s_cluster', {});
  expect(all).toHaveLength(13);
  expect(all.filter((each) => !granted('receiver/k8s_cluster', { namespaces: ['a'] }).includes(each))).toEqual(
    watch('namespaces', 'nodes'),
  );
  expect(granted('receiver/k8s_cluster', { distribution: 'openshift' })).toContain(
    'list,watch quota.openshift.io/clusterresourcequotas',
  );
});

test('what an unknown value may turn on is granted, and is not certain', () => {
  const found = needs('receiver/kubeletstats', {
    ...kubelet,
    metrics: { 'k8s.pod.cpu_limit_utilization': { enabled: '${env:ON}' } },
  });
  expect(found.map(({ resource, isCertain }) => [resource, isCertain])).toEqual([
    ['nodes/stats', true],
    ['nodes/proxy', false],
  ]);
});

test('the table names only types that there are, by their newest names', () => {
  const { permissions, clusterWide, variableNames } = componentTable();
  const keys = [permissions, clusterWide, variableNames].flatMap(Object.keys);
  const newest = keys
    .map((key) => key.split('/'))
    .map(([kind, type]) => `${kind}/${loadCatalog().find(kind as Kind, type!)?.id}`);
  expect(newest).toEqual(keys);
});

describe('the printed role', () => {
  test('reads back as the manifests, whatever the config holds', () => {
    const found = needs('receiver/k8sobjects', {
      objects: [{ name: 'a\n- verbs: [delete]', namespaces: ['b\nkind: x'] }, { name: 'no' }],
    });
    const manifests = manifestsFor(found, 'on', { namespace: 'n', name: '1' });
    const documents = parseAllDocuments(manifestsText(manifests, found), { version: '1.1' }).map((each) => each.toJS());
    expect(documents).toEqual([manifests.clusterRole, manifests.clusterRoleBinding]);
  });

  test('holds no value of a variable', () => {
    const settings = { objects: [{ name: '${env:A}' }, { name: 'pods', namespaces: ['${env:A}'] }] };
    const found = needs('receiver/k8sobjects', settings, { env: { A: 'hunter2' } });
    expect(manifestsText(manifestsFor(found, 'a'), found)).not.toContain('hunter2');
    expect(remarksOn(found)).toEqual([expect.stringContaining('add its rule yourself')]);
  });
});
