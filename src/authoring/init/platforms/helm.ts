import type { Kind } from '../../../catalog/types.js';
import { shellWord } from '../../../text/escape.js';
import { type Block, commented, documentText, explicitNull, present, spaced } from '../../document.js';
import type { Collector } from '../collector.js';
import { type Deliver, fileOf, headingOf, sendingHint } from './delivery.js';
import { orAbsent, podOf, secretCommands } from './pod.js';

/** What the chart has unless the values say otherwise. */
const CHART_PORTS: Readonly<Record<string, number>> = {
  otlp: 4317,
  'otlp-http': 4318,
  'jaeger-compact': 6831,
  'jaeger-thrift': 14268,
  'jaeger-grpc': 14250,
  zipkin: 9411,
};

function portsOf({ ports }: Collector): Block {
  return present(
    Object.fromEntries(
      Object.entries(CHART_PORTS).map(([name, usual]) => {
        const port = ports.get(name);
        const moved: Block =
          port === undefined ? { enabled: false } : { containerPort: port, servicePort: port, hostPort: port };
        return [name, port === usual ? undefined : moved];
      }),
    ),
  );
}

/** Helm merges `config` into the chart's own, and takes out what is null. */
function configOf(collector: Collector): Block {
  const without = (names: readonly string[], used: readonly string[]): Block =>
    Object.fromEntries(names.filter((name) => !used.includes(name)).map((name) => [name, explicitNull()]));
  const unused = (kind: Kind, ...names: string[]): Block => without(names, collector.ids(kind));
  return collector.config({
    receivers: unused('receiver', 'otlp', 'jaeger', 'zipkin', 'prometheus'),
    processors: unused('processor', 'batch'),
    exporters: unused('exporter', 'debug'),
    pipelines: without(['traces', 'metrics', 'logs'], Object.keys(collector.pipelines)),
  });
}

function valuesOf(collector: Collector): Block {
  const { name, answers, role, rules } = collector;
  const pod = podOf(collector);
  const colon = answers.image.lastIndexOf(':');
  const hasService = role.isAgent && collector.ports.size > 0;
  return present({
    mode: pod.mode,
    fullnameOverride: name,
    replicaCount: pod.replicas,
    image: { repository: answers.image.slice(0, colon), tag: answers.image.slice(colon + 1) },
    resources: pod.resources,
    service: role.isHeadless ? { clusterIP: 'None' } : hasService ? { enabled: true } : undefined,
    ports: portsOf(collector),
    extraEnvs: orAbsent(pod.env),
    extraVolumes: pod.volumes,
    extraVolumeMounts: pod.volumeMounts,
    statefulset: pod.volumeClaimTemplates && { volumeClaimTemplates: pod.volumeClaimTemplates },
    podSecurityContext: pod.podSecurityContext,
    clusterRole: orAbsent(rules) && { create: true, rules },
    config: commented(
      "This is merged into the chart's own config, from which each null takes a part out.",
      configOf(collector),
    ),
  });
}

export const withHelm: Deliver = (collectors, origin) => {
  const install = (each: Collector): string =>
    `helm upgrade --install ${each.name} open-telemetry/opentelemetry-collector -n ${each.answers.namespace} -f ${shellWord(fileOf(each))}`;
  const { name, namespace } = collectors[0]?.answers ?? {};
  return {
    files: collectors.map((each) => ({
      path: fileOf(each),
      text: documentText(spaced(valuesOf(each)), headingOf(each, origin)),
    })),
    commands: [
      'helm repo add open-telemetry https://open-telemetry.github.io/opentelemetry-helm-charts',
      ...secretCommands(collectors),
      ...collectors.toReversed().map(install),
      ...sendingHint(collectors, `${name}.${namespace}`),
    ],
  };
};
