/** What the roles among the checked files grant to a service account. */
import { nodeAt } from '../../source/nodes.js';
import type { YamlNode } from '../../source/types.js';
import type { Manifests, Resource } from '../manifests.js';
import { mayBeTogether, nearest, type Placed } from '../places.js';
import { itemsAt, textAt, textsAt } from '../nodes.js';
import type { Access, Grant } from '../types.js';

/** An account's name, or the end of one that starts with the name of a Helm release. */
type Account = string | { readonly endsWith: string };

const EVERYTHING: Grant = { groups: ['*'], resources: ['*'], verbs: ['*'], names: [] };

const hasUnknown = (node: YamlNode): boolean =>
  node.kind === 'unknown' || (node.kind === 'map' ? [...node.entries.values()] : itemsAt(node)).some(hasUnknown);

/** A role's `rules`. What a template decides could be anything. */
export function grantsIn(rules: YamlNode | undefined): Grant[] {
  if (rules !== undefined && hasUnknown(rules)) return [EVERYTHING];
  return itemsAt(rules).map((rule) => ({
    groups: textsAt(rule, 'apiGroups'),
    resources: textsAt(rule, 'resources'),
    verbs: textsAt(rule, 'verbs'),
    names: textsAt(rule, 'resourceNames'),
  }));
}

function binds(binding: Resource, account: Account, at: Placed): 'itself' | 'its group' | undefined {
  const isNamed = (name = ''): boolean =>
    typeof account === 'string' ? name === account : name.endsWith(account.endsWith);
  const isThere = (namespace: string | undefined): boolean => mayBeTogether({ file: binding.file, namespace }, at);
  let how: 'its group' | undefined;
  for (const subject of itemsAt(binding.root, 'subjects')) {
    const [kind, name = ''] = [textAt(subject, 'kind'), textAt(subject, 'name')];
    const [, plural, namespace, user] = /^system:serviceaccount(s?)(?::([^:]+))?(?::(.+))?$/.exec(name) ?? [];
    if (kind === 'ServiceAccount' && isNamed(name) && isThere(textAt(subject, 'namespace'))) return 'itself';
    if (kind === 'User' && plural === '' && isNamed(user) && isThere(namespace)) return 'itself';
    if (kind === 'Group' && (name === 'system:authenticated' || (plural === 's' && isThere(namespace))))
      how = 'its group';
  }
  return how;
}

function roleOf(binding: Resource, all: Manifests): Resource | undefined {
  const [kind = '', name = ''] = ['kind', 'name'].map((key) => textAt(binding.root, 'roleRef', key));
  if (kind === 'Role') return all.named(kind, name, binding);
  const roles = name === '' ? [] : all.find([kind], [name]).filter((role) => role.name === name);
  // An aggregated role gets its rules from others, which may be anywhere.
  return nearest(roles, binding.file).find((role) => nodeAt(role.root, 'aggregationRule') === undefined);
}

/**
 * Undefined where the files bind no role to the account, or bind one that they do not hold. `own` is what is granted
 * without a manifest.
 */
export function accessOf(account: Account, at: Placed | Resource, all: Manifests, own?: Access): Access | undefined {
  const bindings = all.find(['ClusterRoleBinding', 'RoleBinding']).filter((binding) => binds(binding, account, at));
  const direct = bindings.filter((binding) => binds(binding, account, at) === 'itself');
  const judged = direct.some(
    (binding) => !('kind' in at) || all.isMeantBy({ ...binding, namespace: at.namespace }, at),
  );
  if (own === undefined && !judged) return undefined;

  const grants = [...(own?.grants ?? [])];
  const roles = new Set(own?.roles);
  for (const binding of bindings) {
    const role = roleOf(binding, all);
    // OpenShift's security constraints let a pod do more on its node, and nothing more in the API.
    if (role === undefined && textAt(binding.root, 'roleRef', 'name')?.startsWith('system:openshift:scc:')) continue;
    if (role === undefined) return undefined;
    const within = binding.kind === 'RoleBinding' ? { namespace: binding.namespace } : undefined;
    grants.push(...grantsIn(nodeAt(role.root, 'rules')).map((grant) => ({ ...grant, within })));
    if (direct.includes(binding)) roles.add(`the ${role.kind} ${role.name}`);
  }
  const isClusterWide = own?.isClusterWide ?? direct.some(({ kind }) => kind === 'ClusterRoleBinding');
  const addTo = own?.addTo ?? 'its rules';
  return roles.size === 0 ? undefined : { grants, roles: [...roles], isClusterWide, addTo };
}
