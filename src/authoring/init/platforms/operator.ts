import { memoryLimits } from '../../../sizing/memory.js';
import { shellWord } from '../../../text/escape.js';
import { type Block, documentText, present } from '../../document.js';
import { serviceName } from '../answers.js';
import type { Collector } from '../collector.js';
import { type Deliver, fileOf, headingOf, sendingHint } from './delivery.js';
import { fromField, podOf, secretCommands } from './pod.js';

function resourceOf(collector: Collector): Block {
  const { name, answers, ports } = collector;
  const { mode, replicas, env, ...pod } = podOf(collector);
  const goLimit = { name: 'GOMEMLIMIT', value: `${memoryLimits(collector.memoryBytes).goMemLimitMib}MiB` };
  // The Operator finds the ports of the usual receivers by itself.
  const isArrow = collector.ids('receiver').includes('otelarrow');
  return {
    apiVersion: 'opentelemetry.io/v1beta1',
    kind: 'OpenTelemetryCollector',
    metadata: { name, namespace: answers.namespace },
    spec: present({
      mode,
      replicas,
      image: answers.image,
      ports: isArrow ? [...ports.values()].map((port) => ({ name: 'otelarrow', port })) : undefined,
      env: [fromField('MY_POD_IP', 'status.podIP'), goLimit, ...env],
      ...pod,
      config: collector.config(),
    }),
  };
}

/** The Operator makes the service account, and no role for it. */
function rolesOf({ name, answers, rules }: Collector): Block[] {
  if (rules.length === 0) return [];
  const apiGroup = 'rbac.authorization.k8s.io';
  const { namespace } = answers;
  const account = serviceName(answers, name);
  const [apiVersion, metadata] = [`${apiGroup}/v1`, { name: `${account}-${namespace}` }];
  const binding = {
    roleRef: { apiGroup, kind: 'ClusterRole', name: metadata.name },
    subjects: [{ kind: 'ServiceAccount', name: account, namespace }],
  };
  return [
    { apiVersion, kind: 'ClusterRole', metadata, rules },
    { apiVersion, kind: 'ClusterRoleBinding', metadata, ...binding },
  ];
}

export const withOperator: Deliver = (collectors, origin) => {
  const documents = collectors.flatMap((each, index) => [
    documentText(resourceOf(each), index === 0 ? headingOf(each, origin) : each.role.summary),
    ...rolesOf(each).map((role) => documentText(role)),
  ]);
  return {
    files: collectors.slice(0, 1).map((first) => ({ path: fileOf(first), text: documents.join('---\n') })),
    commands: collectors
      .slice(0, 1)
      .flatMap((first) => [
        ...secretCommands(collectors),
        `kubectl apply -f ${shellWord(fileOf(first))}`,
        ...sendingHint(collectors, `${serviceName(first.answers, first.name)}.${first.answers.namespace}`),
      ]),
  };
};
