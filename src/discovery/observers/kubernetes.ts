import { UserError } from '../../errors.js';
import type { Json, SourceFile } from '../../source/types.js';
import { isList, listAt, objectAt, textAt, valueAt, type JsonObject } from '../json.js';
import type { Endpoint, Observation } from '../types.js';
import { readDocuments } from '../yaml.js';

/** The pods in what `kubectl get pods -o json` (or `-o yaml`) printed. */
export function readPods(file: SourceFile): Json[] {
  const objects = documentsOf(file).flatMap((document) => {
    const items = valueAt(document, 'items');
    if (isList(items)) return items;
    if (textAt(document, 'kind') === 'Pod') return [document];
    throw notPods(file);
  });
  // The API's own lists leave out each item's kind.
  const pods = objects.filter((item) => ['Pod', ''].includes(textAt(item, 'kind')) && valueAt(item, 'spec'));
  if (pods.length === 0 && objects.length > 0) throw notPods(file);
  return pods;
}

const notPods = (file: SourceFile): UserError =>
  new UserError(`${file.path} holds no list of pods: give what "kubectl get pods -A -o json" prints`);

function documentsOf(file: SourceFile): Json[] {
  try {
    return [JSON.parse(file.text) as Json];
  } catch {
    // The YAML reader is slower, and says at which line a file is broken.
    const documents = readDocuments(file);
    if (documents.length === 0) throw notPods(file);
    return documents;
  }
}

/** The endpoints of these pods, as the Collector's `k8s_observer` lists them. */
export function observePods(observer: string, config: JsonObject, pods: readonly Json[]): Observation {
  const node = textAt(config, 'node');
  const namespaces = listAt(config, 'namespaces');
  const observed = pods.filter(
    (pod) =>
      config.observe_pods !== false &&
      (node === '' || textAt(pod, 'spec', 'nodeName') === node) &&
      (namespaces.length === 0 || namespaces.includes(textAt(pod, 'metadata', 'namespace'))),
  );
  const running = observed.filter((pod) => textAt(pod, 'status', 'phase') === 'Running');
  const idle = observed.length - running.length;
  return {
    endpoints: running.flatMap((pod) => podEndpoints(observer, pod)),
    notes: idle === 0 ? [] : [`${observer} leaves out ${idle} of ${observed.length} pods, which are not running`],
  };
}

function podEndpoints(observer: string, manifest: Json): Endpoint[] {
  const metadata = objectAt(manifest, 'metadata');
  const pod = {
    uid: textAt(metadata, 'uid'),
    name: textAt(metadata, 'name'),
    namespace: textAt(metadata, 'namespace'),
    labels: objectAt(metadata, 'labels'),
    annotations: objectAt(metadata, 'annotations'),
  };
  const host = textAt(manifest, 'status', 'podIP');
  const owner = `${pod.namespace}/${pod.name}`;
  const endpoint = (suffix: string, own: JsonObject, port?: number): Endpoint => {
    const id = `${observer}/${pod.uid}${suffix}`;
    const target = port === undefined ? host : `${host}:${port}`;
    return { id, target, host, port, owner, subject: `pod ${owner}`, fields: { ...own, id, host, endpoint: target } };
  };

  const endpoints = [endpoint('', { type: 'pod', ...pod })];
  for (const container of listAt(manifest, 'spec', 'containers')) {
    const name = textAt(container, 'name');
    const status = listAt(manifest, 'status', 'containerStatuses').find((item) => textAt(item, 'name') === name);
    if (!valueAt(status, 'state', 'running')) continue;
    endpoints.push(
      endpoint(`/${name}`, {
        type: 'pod.container',
        container_name: name,
        container_id: textAt(status, 'containerID').split('://')[1] ?? '',
        container_image: textAt(container, 'image'),
        pod,
      }),
    );
    for (const declared of listAt(container, 'ports')) {
      const port = Number(textAt(declared, 'containerPort'));
      if (!Number.isInteger(port) || port < 1 || port > 65535) continue;
      const own = { type: 'port', name: textAt(declared, 'name'), port, pod };
      const transport = textAt(declared, 'protocol') || 'TCP';
      endpoints.push({ ...endpoint(`/${own.name}(${port})`, { ...own, transport }, port), owner: `${owner}/${name}` });
    }
  }
  return endpoints;
}
