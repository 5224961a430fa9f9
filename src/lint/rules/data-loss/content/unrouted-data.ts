import type { Component } from '../../../../config/component.js';
import type { Config } from '../../../../config/config.js';
import type { Condition } from '../../../../languages/ottl/ast.js';
import { ottlOf } from '../../../ottl/index.js';
import { defineRule } from '../../../rule.js';
import { alternativesOf, coverOf } from './exhaustive.js';

const ALWAYS: Condition = { kind: 'bool', value: true, start: 0, end: 0 };

/** `name != ""` is how people write "all": a metric or a span has a name. */
function asksForName(condition: Condition): boolean {
  if (condition.kind !== 'comparison' || condition.operator !== '!=') return false;
  const { left, right } = condition;
  const path = left.kind === 'path' ? left.fields.map(({ name }) => name).join('.') : '';
  return /^(?:metric\.|span\.)?name$/.test(path) && right.kind === 'string' && right.value === '';
}

/** Whether some route plainly takes whatever the others leave, or one that is unknown might. */
async function mayRouteAll(router: Component, config: Config): Promise<boolean> {
  if (router.settingsInEffect().some((setting) => setting.isUnknown)) return true;
  const alternatives = (await ottlOf(router, config)).flatMap((source) => {
    const { tree } = source;
    return alternativesOf(source, tree.kind === 'statement' ? (tree.where ?? ALWAYS) : (tree as Condition));
  });
  return alternatives.some(({ condition }) => asksForName(condition)) || coverOf(alternatives) !== undefined;
}

export const unroutedData = defineRule({
  id: 'unrouted-data',
  category: 'data-loss',
  summary: 'Data that matches no route needs somewhere to go.',
  async check({ config, report }) {
    for (const router of config.isFragment ? [] : config.running) {
      for (const fallback of router.withFact('defaultRoute')) {
        if (fallback.length() !== 0 || (await mayRouteAll(router, config))) continue;
        report({
          at: fallback,
          part: 'key',
          message: `${router.id} has no ${fallback.key}, so it drops what no route matches`,
          hint: `name a pipeline in ${fallback.key}; one that exports to nop shows that dropping is meant`,
        });
      }
    }
  },
});
