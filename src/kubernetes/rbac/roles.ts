/** From needs to the rules of a role, and back. */
import { stringify } from 'yaml';
import type { Grant } from '../types.js';
import type { Need } from './needs.js';

export interface PolicyRule {
  readonly apiGroups: readonly string[];
  readonly resources: readonly string[];
  readonly resourceNames?: readonly string[];
  readonly verbs: readonly string[];
}

const VERBS = ['get', 'list', 'watch', 'create', 'update'];

function hasResource({ resources }: Grant, resource: string | undefined): boolean {
  const subresource = resource?.split('/')[1];
  return resources.some((each) => each === '*' || each === resource || (subresource && each === `*/${subresource}`));
}

/** Whether a grant would allow it, were it in the right namespace. What is not known is taken to fit. */
export function covers(grant: Grant, need: Need, verb: string): boolean {
  const has = (list: readonly string[], value: string): boolean => list.includes('*') || list.includes(value);
  const { names } = need;
  const hasNames =
    grant.names.length === 0 || !names || (names.length > 0 && names.every((name) => grant.names.includes(name)));
  return (
    (need.group === '*' || has(grant.groups, need.group)) &&
    (hasResource(grant, need.resource) || (need.alternative !== undefined && hasResource(grant, need.alternative))) &&
    has(grant.verbs, verb) &&
    hasNames
  );
}

function reaches({ within }: Grant, need: Need): boolean {
  if (within === undefined) return true;
  const wanted = need.within?.namespace;
  return (
    need.within !== undefined && (within.namespace === undefined || wanted === undefined || within.namespace === wanted)
  );
}

/** The verbs of a need that no grant allows. */
export function missingVerbs(need: Need, grants: readonly Grant[]): string[] {
  return need.verbs.filter((verb) => !grants.some((grant) => covers(grant, need, verb) && reaches(grant, need)));
}

/** The fewest rules that grant the needs and nothing more, in a fixed order. */
export function rulesFor(needs: readonly Need[]): PolicyRule[] {
  const verbsByTarget = new Map<string, Set<string>>();
  for (const { group, resource, names = [], verbs } of needs) {
    if (resource === undefined) continue;
    const key = JSON.stringify([group, resource, names]);
    verbsByTarget.set(key, new Set([...(verbsByTarget.get(key) ?? []), ...verbs]));
  }

  const rules = new Map<string, PolicyRule>();
  for (const key of [...verbsByTarget.keys()].sort()) {
    const [group, resource, names] = JSON.parse(key) as [string, string, string[]];
    const forAll = names.length > 0 ? verbsByTarget.get(JSON.stringify([group, resource, []])) : undefined;
    const verbs = VERBS.filter((verb) => verbsByTarget.get(key)?.has(verb) && !forAll?.has(verb));
    if (verbs.length === 0) continue;
    const shape = JSON.stringify([group, names, verbs]);
    const resources = [...(rules.get(shape)?.resources ?? []), resource];
    rules.set(shape, { apiGroups: [group], resources, ...(names.length > 0 && { resourceNames: names }), verbs });
  }
  return [...rules.values()];
}

/** A rule on one line, as YAML. */
export function ruleText(rule: PolicyRule): string {
  return stringify(rule, {
    collectionStyle: 'flow',
    flowCollectionPadding: false,
    lineWidth: 0,
    version: '1.1',
  }).trim();
}
