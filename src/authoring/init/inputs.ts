import { posix } from 'node:path';
import { splitId } from '../../config/ids.js';
import { Setting } from '../../config/setting.js';
import { Filler } from '../../integrations/fill.js';
import { shippedTemplates } from '../../integrations/folder.js';
import { Parameters } from '../../integrations/parameters.js';
import { assertRenderable, type Problem } from '../../integrations/problem.js';
import { configValue } from '../../integrations/text.js';
import { fromJson, mapChildren } from '../../source/nodes.js';
import type { Json, YamlNode } from '../../source/types.js';
import type { Block } from '../document.js';
import { soundTemplate } from '../render/template.js';
import type { Collector } from './collector.js';

/** The receivers' ids, by signal. */
export type Entrances = ReadonlyMap<string, readonly string[]>;

/** Marks each string as text that is ready for a config, references and all. */
const asWritten = (node: YamlNode): YamlNode =>
  node.kind === 'string'
    ? { ...node, substitution: { written: node.value, isPrivate: false } }
    : mapChildren(node, asWritten);

/** Adds the receiver of a shipped template. */
function addFromTemplate(collector: Collector, name: string, values: Record<string, Json>, comment: string): string {
  const template = soundTemplate((complain) => shippedTemplates().read(name, complain));
  const problems: Problem[] = [];
  const complain = (problem: Problem): void => void problems.push(problem);
  const given = new Setting({}, asWritten(fromJson(values, template.span)));
  const { lookup } = new Parameters(template, given, collector.catalog, complain);
  const ids = [...template.receivers].map(([id, node]) => {
    const settings = configValue(new Filler(lookup, complain, []).fill(node)) as Block;
    return collector.add('receiver', splitId(id).type, settings, comment);
  });
  assertRenderable(problems);
  return ids.join();
}

export function addOtlp(collector: Collector, extra: Block = {}): string {
  const [grpc, http] = [collector.listen('otlp', 4317), collector.listen('otlp-http', 4318)];
  return collector.add('receiver', 'otlp', { protocols: { grpc: { ...grpc, ...extra }, http: { ...http, ...extra } } });
}

function addHostMetrics(collector: Collector): string {
  const isContained = collector.answers.platform !== 'host';
  if (isContained) collector.mounts.push({ name: 'hostfs', hostPath: '/', path: '/hostfs' });
  const comment = isContained ? "The host's own figures, through its root folder." : "This host's own figures.";
  return addFromTemplate(collector, 'host-metrics', isContained ? { root_path: '/hostfs' } : {}, comment);
}

function addFileLogs(collector: Collector): string {
  const paths = collector.answers.logPaths;
  const folders = new Set(paths.map((path) => posix.dirname(`${path.split(/[*?[{]/)[0]}x`)));
  for (const folder of folders) collector.mounts.push({ name: 'logs', hostPath: folder, path: folder });
  const comment = 'New lines only: start_at: beginning also reads what the files hold now.';
  return addFromTemplate(collector, 'file-logs', { paths, storage: collector.storage() }, comment);
}

function addKubeletStats(collector: Collector): string {
  collector.rules.push({ apiGroups: [''], resources: ['nodes/stats'], verbs: ['get'] });
  const comment = 'A kubelet that signs its own certificate also needs insecure_skip_verify: true.';
  return addFromTemplate(collector, 'kubelet-stats', { node: '${env:K8S_NODE_IP}' }, comment);
}

function addPodLogs(collector: Collector): string {
  collector.mounts.push({ name: 'pod-logs', hostPath: '/var/log/pods', path: '/var/log/pods' });
  collector.needsRoot = true;
  const comment = "Every container's output, but for the Collector's own.";
  return addFromTemplate(collector, 'kubernetes-pod-logs', { storage: collector.storage() }, comment);
}

function addJaeger(collector: Collector): string {
  const protocols = {
    grpc: collector.listen('jaeger-grpc', 14250),
    thrift_http: collector.listen('jaeger-thrift', 14268),
  };
  return collector.add('receiver', 'jaeger', { protocols: { ...protocols, ...collector.without('thrift_compact') } });
}

const INPUTS: Readonly<Record<string, { readonly signal?: string; add(collector: Collector): string }>> = {
  otlp: { add: addOtlp },
  jaeger: { signal: 'traces', add: addJaeger },
  zipkin: {
    signal: 'traces',
    add: (collector) => collector.add('receiver', 'zipkin', collector.listen('zipkin', 9411)),
  },
  'host-metrics': { signal: 'metrics', add: addHostMetrics },
  'kubelet-stats': { signal: 'metrics', add: addKubeletStats },
  'file-logs': { signal: 'logs', add: addFileLogs },
  'pod-logs': { signal: 'logs', add: addPodLogs },
};

/** Adds the receivers that the answers name. */
export function addInputs(collector: Collector): Entrances {
  const { inputs, signals } = collector.answers;
  const added = Object.entries(INPUTS)
    .filter(([name]) => inputs.includes(name))
    .map(([, { signal, add }]) => ({ id: add(collector), gives: signal === undefined ? signals : [signal] }));
  const bySignal = ['traces', 'metrics', 'logs'].map((signal): [string, string[]] => [
    signal,
    added.filter(({ gives }) => gives.includes(signal)).map(({ id }) => id),
  ]);
  return new Map(bySignal.filter(([, ids]) => ids.length > 0));
}

/** One pipeline for each signal that comes in. */
export function connect(collector: Collector, from: Entrances, processors: readonly string[], exporter: string): void {
  for (const [signal, receivers] of from)
    collector.pipelines[signal] = { receivers, processors, exporters: [exporter] };
}
