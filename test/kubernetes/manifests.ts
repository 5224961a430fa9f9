import { stringify } from 'yaml';
import { lint } from '../../src/index.js';

export const yaml = (...documents: object[]) =>
  documents.map((each) => stringify(each, { aliasDuplicateObjects: false })).join('---\n');

/** Lints files that are given by path, or one that is given as text. */
export function lintFiles(files: string | Record<string, string>, options: object = {}) {
  const entries = Object.entries(typeof files === 'string' ? { 'all.yaml': files } : files);
  return lint({ paths: entries.map(([path, content]) => ({ path, content })), allowEmpty: true, ...options });
}

export async function findings(rule: string, files: string | Record<string, string>, options: object = {}) {
  return (await lintFiles(files, options)).findings.filter((finding) => finding.rule === rule);
}

export async function messages(rule: string, files: string | Record<string, string>, options: object = {}) {
  return (await findings(rule, files, options)).map(({ message }) => message);
}

export async function errors(files: string | Record<string, string>, options: object = {}) {
  const all = (await lintFiles(files, options)).findings;
  return all.filter(({ severity }) => severity === 'error').map(({ rule, path }) => `${rule} ${path}`);
}

export const OTLP = { otlp: { protocols: { grpc: { endpoint: '0.0.0.0:4317' } } } };

/** A config in which all the components run, in one pipeline. */
export function config({
  receivers = OTLP as object,
  processors = {} as object,
  exporters = { debug: {} } as object,
  extensions = {} as object,
  signal = 'traces',
} = {}) {
  const pipeline = {
    receivers: Object.keys(receivers),
    processors: Object.keys(processors),
    exporters: Object.keys(exporters),
  };
  const service = { extensions: Object.keys(extensions), pipelines: { [signal]: pipeline } };
  return { receivers, processors, exporters, extensions, service };
}

export function collector(name: string, body: object, spec: object = {}, metadata: object = {}) {
  const head = { apiVersion: 'opentelemetry.io/v1beta1', kind: 'OpenTelemetryCollector' };
  return { ...head, metadata: { name, ...metadata }, spec: { ...spec, config: body } };
}

export function configMap(name: string, data: Record<string, object | string>, metadata: object = {}) {
  const texts = Object.entries(data).map(([key, value]) => [key, typeof value === 'string' ? value : yaml(value)]);
  return { apiVersion: 'v1', kind: 'ConfigMap', metadata: { name, ...metadata }, data: Object.fromEntries(texts) };
}

/** A workload that reads `config.yaml` from the ConfigMap of its own name. */
export function workload(
  name: string,
  { kind = 'Deployment', spec = {}, pod = {}, container = {}, metadata = {} } = {},
) {
  const own = {
    name: 'collector',
    image: 'example.com/own-build:1.0',
    args: ['--config=/conf/config.yaml'],
    volumeMounts: [{ name: 'conf', mountPath: '/conf' }],
    ...container,
  };
  const template = {
    metadata: { labels: { app: name } },
    spec: { containers: [own], volumes: [{ name: 'conf', configMap: { name } }], ...pod },
  };
  return { apiVersion: 'apps/v1', kind, metadata: { name, ...metadata }, spec: { ...spec, template } };
}

export function service(name: string, ports: object[], spec: object = {}) {
  return { apiVersion: 'v1', kind: 'Service', metadata: { name }, spec: { selector: { app: name }, ports, ...spec } };
}

/** A role, and its binding to a service account. */
export function role(
  account: string,
  rules: object[],
  { kind = 'ClusterRole', namespace = undefined as string | undefined } = {},
) {
  const head = {
    apiVersion: 'rbac.authorization.k8s.io/v1',
    metadata: { name: `${account}-${kind.toLowerCase()}`, namespace },
  };
  const binding = {
    roleRef: { kind, name: head.metadata.name },
    subjects: [{ kind: 'ServiceAccount', name: account }],
  };
  return [
    { ...head, kind, rules },
    { ...head, kind: `${kind}Binding`, ...binding },
  ];
}
