import type { Component, Use } from '../../../config/component.js';
import { addItem, allOf, type FixRecipe, removeSetting } from '../../fix.js';
import { defineRule } from '../../rule.js';

const dropsData = (processor?: Component): boolean =>
  Boolean(processor?.facts.samples ?? processor?.facts.dropsMatches);

/** Moves a processor to where the item at `index` is now. */
function move({ id, setting }: Use, index: number): FixRecipe | undefined {
  if (id === undefined || setting.node?.substitution) return undefined;
  return allOf(removeSetting({ safe: false }), addItem(id, { safe: false, index, on: setting.parent }));
}

export const processorOrder = defineRule({
  id: 'processor-order',
  category: 'advice',
  summary: 'The memory limiter goes first, and batching after whatever drops data.',
  check({ config, report }) {
    for (const { processors } of config.pipelines) {
      const limiter = processors.find(({ component }) => component?.facts.limitsMemory);
      const ahead = processors[0]?.component;
      if (limiter !== undefined && ahead !== undefined && !ahead.facts.limitsMemory) {
        report({
          at: limiter.setting,
          message: `${limiter.component?.id} comes after ${ahead.id}, which takes memory for data before it can be refused`,
          hint: 'move it to the front',
          fix: move(limiter, 0),
        });
      }

      const last = processors.findLastIndex(({ component }) => dropsData(component));
      const batcher = processors.slice(0, Math.max(last, 0)).find(({ component }) => component?.facts.batches);
      const isBatchedAgain = processors.slice(last + 1).some(({ component }) => component?.facts.batches);
      if (batcher === undefined || isBatchedAgain) continue;
      const dropper = processors[last]?.component?.id;
      report({
        at: batcher.setting,
        message: `${batcher.component?.id} comes before ${dropper}, which thins out its batches`,
        hint: `move it after ${dropper}`,
        fix: move(batcher, last + 1),
      });
    }
  },
});
