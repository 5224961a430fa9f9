import type { Need } from '../../../kubernetes/rbac/needs.js';
import { listOf } from '../../../text/suggest.js';
import { defineRule } from '../../rule.js';
import { withWorkload } from './with-workload.js';

/** Needs that one component has for one reason are one finding. */
function byCause(needs: readonly Need[]): Need[][] {
  const causes = new Map<string, Need[]>();
  for (const need of needs) {
    const key = `${need.component.kind} ${need.component.id} ${need.reason}`;
    causes.set(key, [...(causes.get(key) ?? []), need]);
  }
  return [...causes.values()];
}

const distinct = (words: readonly (string | undefined)[]): string[] => [
  ...new Set(words.flatMap((word) => word ?? [])),
];

export const missingRbac = defineRule({
  id: 'missing-rbac',
  category: 'data-loss',
  summary: "The service account's roles must grant what the components ask of the cluster.",
  check: withWorkload(async ({ config, workload, report }) => {
    const { needsOf } = await import('../../../kubernetes/rbac/needs.js');
    const { covers, missingVerbs, rulesFor, ruleText } = await import('../../../kubernetes/rbac/roles.js');
    const needs = config.isFragment ? [] : needsOf(config).filter(({ isCertain }) => isCertain);
    const access = needs.length > 0 ? workload.access() : undefined;
    if (access === undefined) return;

    const isMisplaced = (need: Need): boolean =>
      need.verbs.every((verb) => access.grants.some((grant) => covers(grant, need, verb)));
    const missing = needs
      .map((need) => ({ ...need, verbs: missingVerbs(need, access.grants) }))
      .filter((need) => need.verbs.length > 0 && (access.isClusterWide || need.within || isMisplaced(need)));
    for (const group of byCause(missing)) {
      const [first] = group;
      if (first === undefined) continue;
      const verbs = distinct(group.flatMap((need) => need.verbs));
      const resources = listOf(distinct(group.map((need) => need.resource)), 8);
      const scope = first.within
        ? `in the namespace ${first.within.namespace ?? 'that it names'}`
        : 'in the whole cluster';
      report({
        at: first.at,
        message: `${first.component.id} needs ${verbs.join(' and ')} on ${resources} ${first.reason}, which ${listOf(access.roles)} ${access.roles.length > 1 ? 'do' : 'does'} not grant`,
        detail: first.alternative && `From Kubernetes 1.33 on, ${first.alternative} does as well, and allows far less.`,
        hint: group.every(isMisplaced)
          ? `it is granted in one namespace only: bind the role ${scope}`
          : `add to ${access.addTo}: ${rulesFor(group).map(ruleText).join(', ')}`,
      });
    }
  }),
});
