/** What `otelcfg rbac` prints. */
import { stringify } from 'yaml';
import type { Json } from '../../source/types.js';
import { printable, printableLine } from '../../text/escape.js';
import type { Need } from './needs.js';
import { type PolicyRule, rulesFor } from './roles.js';

export interface Account {
  readonly namespace: string;
  readonly name: string;
}

export interface RoleManifests {
  readonly clusterRole: { readonly rules: readonly PolicyRule[] } & Readonly<Record<string, unknown>>;
  readonly clusterRoleBinding?: Json;
}

const API_GROUP = 'rbac.authorization.k8s.io';

export function manifestsFor(needs: readonly Need[], name: string, account?: Account): RoleManifests {
  const head = (kind: string) => ({ apiVersion: `${API_GROUP}/v1`, kind, metadata: { name } });
  const clusterRole = { ...head('ClusterRole'), rules: rulesFor(needs) };
  if (account === undefined) return { clusterRole };
  const roleRef = { apiGroup: API_GROUP, kind: 'ClusterRole', name };
  const subjects = [{ kind: 'ServiceAccount', name: account.name, namespace: account.namespace }];
  return { clusterRole, clusterRoleBinding: { ...head('ClusterRoleBinding'), roleRef, subjects } };
}

export function describeNeed({ component, at, group, resource, verbs, names, within, isCertain, reason }: Need): Json {
  return {
    component: `${component.kind}s::${component.id}`,
    path: at.path.join('::'),
    apiGroup: group,
    resource: resource ?? null,
    resourceNames: names ?? [],
    verbs,
    scope: within ? 'namespace' : 'cluster',
    ...(within?.namespace !== undefined && { namespace: within.namespace }),
    certain: isCertain,
    reason,
  };
}

/** Where the role is wider or narrower than it should be, for want of knowledge. */
export function remarksOn(needs: readonly Need[]): string[] {
  if (needs.length === 0) return ['this config asks nothing of the Kubernetes API, so the role has no rules'];
  const remarks = needs.flatMap(({ component, resource, group, alternative }) => {
    if (resource === undefined)
      return `a variable names a resource that ${component.id} collects: add its rule yourself`;
    if (group === '*') return `the API group of ${resource} is not known: set group beside it in ${component.id}`;
    return alternative
      ? `from Kubernetes 1.33 on, ${alternative} can take the place of ${resource}, and allows far less`
      : [];
  });
  return [...new Set(remarks)];
}

function reasonsFor(rule: PolicyRule, needs: readonly Need[]): string[] {
  const served = needs.filter(
    ({ group, resource = '', names = [], verbs }) =>
      rule.apiGroups.includes(group) &&
      rule.resources.includes(resource) &&
      verbs.some((verb) => rule.verbs.includes(verb)) &&
      (rule.resourceNames === undefined || names.join() === rule.resourceNames.join()),
  );
  const lines = served.map(({ component, resource, reason, within, isCertain }) => {
    const scope = within ? `, only in ${within.namespace ? `the namespace ${within.namespace}` : 'one namespace'}` : '';
    return [`${component.id} ${isCertain ? 'needs' : 'may need'}`, resource ?? '', `${reason}${scope}`] as const;
  });
  const resourcesBy = (who: string, why: string): string =>
    [...new Set(lines.filter((line) => line[0] === who && line[2] === why).map((line) => line[1]))].join(', ');
  return [...new Set(lines.map(([who, , why]) => printableLine(`${who} ${resourcesBy(who, why)} ${why}`)))];
}

const FORMAT = { flowCollectionPadding: false, lineWidth: 0, version: '1.1' } as const;

/** The manifests as YAML, with a comment on each rule that says who needs it. */
export function manifestsText({ clusterRole, clusterRoleBinding }: RoleManifests, needs: readonly Need[]): string {
  const { rules, ...head } = clusterRole;
  const lines = rules.flatMap((rule) => [
    ...reasonsFor(rule, needs).map((reason) => `  # ${reason}`),
    ...Object.entries(rule).map(([key, words], index) => {
      const list = stringify(words, { ...FORMAT, collectionStyle: 'flow' }).trim();
      return `${index === 0 ? '  - ' : '    '}${key}: ${printable(list)}`;
    }),
  ]);
  const role = `${stringify(head, FORMAT)}rules:${rules.length === 0 ? ' []' : ''}\n${lines.map((line) => `${line}\n`).join('')}`;
  return clusterRoleBinding ? `${role}---\n${stringify(clusterRoleBinding, FORMAT)}` : role;
}
