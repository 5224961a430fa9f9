/** What an Operator resource and the chart's values say alike about a Collector's pods. */
import { MIB } from '../../../sizing/units.js';
import { type Block, commented, type Value } from '../../document.js';
import { CERTIFICATE_FOLDER, type Collector, CONTAINER_STORAGE } from '../collector.js';
import { secretsOf } from './delivery.js';

export interface Pod {
  readonly mode: 'daemonset' | 'statefulset' | 'deployment';
  readonly replicas?: Value;
  readonly resources: Block;
  readonly env: readonly Block[];
  readonly volumes?: readonly Block[];
  readonly volumeMounts?: readonly Block[];
  readonly volumeClaimTemplates?: readonly Block[];
  readonly podSecurityContext?: Value;
}

/** The user and group of the official images. */
const IMAGE_USER = 10001;

export const orAbsent = <T>(items: readonly T[]): readonly T[] | undefined => (items.length > 0 ? items : undefined);

export const fromField = (name: string, fieldPath: string): Block => ({ name, valueFrom: { fieldRef: { fieldPath } } });

function envOf({ answers, role, secrets }: Collector): Block[] {
  const secretKey = (key: string): Block => ({ name: key, valueFrom: { secretKeyRef: { name: answers.name, key } } });
  return [
    ...(role.isAgent ? [fromField('K8S_NODE_NAME', 'spec.nodeName')] : []),
    ...(answers.inputs.includes('kubelet-stats') ? [fromField('K8S_NODE_IP', 'status.hostIP')] : []),
    ...[...secrets.keys()].map(secretKey),
  ];
}

export function podOf(collector: Collector): Pod {
  const { role, name, mounts, usesStorage, needsRoot, needsCertificate } = collector;
  const volumes: Block[] = mounts.map((mount) => ({ name: mount.name, hostPath: { path: mount.hostPath } }));
  const volumeMounts: Block[] = mounts.map(({ name: volume, path, hostPath }) => ({
    name: volume,
    mountPath: path,
    readOnly: true,
    ...(hostPath === '/' && { mountPropagation: 'HostToContainer' }),
  }));
  if (usesStorage) volumeMounts.push({ name: 'storage', mountPath: CONTAINER_STORAGE });
  if (usesStorage && role.isAgent) {
    volumes.push({ name: 'storage', hostPath: { path: `${CONTAINER_STORAGE}/${name}`, type: 'DirectoryOrCreate' } });
  }
  if (needsCertificate) {
    volumes.push({ name: 'tls', secret: { secretName: `${name}-tls` } });
    volumeMounts.push({ name: 'tls', mountPath: CERTIFICATE_FOLDER, readOnly: true });
  }

  const hasClaim = usesStorage && !role.isAgent;
  const spec = { accessModes: ['ReadWriteOnce'], resources: { requests: { storage: '10Gi' } } };
  const asRoot = commented("The node's folders belong to root.", { runAsUser: 0, runAsGroup: 0 });
  const memory = `${Math.ceil(collector.memoryBytes / MIB)}Mi`;
  return {
    mode: role.isAgent ? 'daemonset' : hasClaim ? 'statefulset' : 'deployment',
    replicas: role.replicas === undefined ? undefined : commented(role.replicasNote, role.replicas),
    resources: { requests: { cpu: role.isAgent ? '100m' : '500m', memory }, limits: { memory } },
    env: envOf(collector),
    volumes: orAbsent(volumes),
    volumeMounts: orAbsent(volumeMounts),
    volumeClaimTemplates: hasClaim ? [{ metadata: { name: 'storage' }, spec }] : undefined,
    podSecurityContext: hasClaim ? { fsGroup: IMAGE_USER } : needsRoot || usesStorage ? asRoot : undefined,
  };
}

/** The commands that make the Secrets which the pods read. */
export function secretCommands(collectors: readonly Collector[]): string[] {
  const { name, namespace } = collectors[0]?.answers ?? {};
  const literals = secretsOf(collectors).map(([variable, example]) => ` --from-literal=${variable}=${example}`);
  const create = `kubectl -n ${namespace} create secret`;
  return [
    ...(literals.length > 0 ? [`${create} generic ${name}${literals.join('')}`] : []),
    ...collectors
      .filter((each) => each.needsCertificate)
      .map((each) => `${create} tls ${each.name}-tls --cert tls.crt --key tls.key`),
  ];
}
