import type { Release } from '../../catalog/release.js';
import { Config } from '../../config/config.js';
import { type Diagnostic, diagnosticOf } from '../diagnostic.js';
import { deprecatedComponent, deprecatedOttl, deprecatedSetting, renamedMetric } from '../rules/deprecated/index.js';
import type { RuleInfo } from '../types.js';
import { componentSteps } from './components.js';
import { metricSteps } from './metrics.js';
import { ottlSteps } from './ottl.js';
import { mayBeOutdated } from './refusals.js';
import { settingSteps } from './settings.js';
import type { Step } from './types.js';
import { variableSteps } from './variables.js';
import { weakTypeSteps } from './weak-types.js';

export interface Outdated extends Diagnostic, Pick<Step, 'isRemoved' | 'caveat' | 'hold'> {}

/** All that is outdated in a config, what the target refuses included. */
export async function outdatedIn(checked: Config, from?: Release): Promise<Outdated[]> {
  if (checked.root.node === undefined) return [];
  // Validation has made the refused values of the checked config unknown.
  const config = new Config(checked.root.node, checked.catalog, checked.isFragment);
  const byRule: [RuleInfo, Step[]][] = [
    [deprecatedComponent, componentSteps(config, 'all')],
    [
      deprecatedSetting,
      [...settingSteps(config, 'all'), ...variableSteps(config, from), ...weakTypeSteps(config, from)],
    ],
    [deprecatedOttl, await ottlSteps(config, 'all')],
    [renamedMetric, metricSteps(config, 'all')],
  ];
  return byRule.flatMap(([rule, steps]) =>
    steps.map((step) => ({
      ...diagnosticOf(rule, step),
      isRemoved: step.isRemoved,
      caveat: step.caveat,
      hold: step.hold,
    })),
  );
}

/** Gives each refusal of something that was removed the fix of its migration. */
export async function withMigrations(diagnostics: readonly Diagnostic[], config: Config): Promise<Diagnostic[]> {
  const removed = (await outdatedIn(config)).filter(({ isRemoved }) => isRemoved);
  const byPath = new Map(removed.map((outdated) => [outdated.finding.path, outdated]));
  return diagnostics.map((diagnostic) => {
    const outdated = mayBeOutdated(diagnostic) ? byPath.get(diagnostic.finding.path) : undefined;
    if (outdated === undefined) return diagnostic;
    const { fix, obstacle, finding } = outdated;
    const hint = finding.hint ?? diagnostic.finding.hint;
    return {
      ...diagnostic,
      fix,
      obstacle,
      finding: { ...diagnostic.finding, ...(hint && { hint }), fixable: fix !== undefined },
    };
  });
}
