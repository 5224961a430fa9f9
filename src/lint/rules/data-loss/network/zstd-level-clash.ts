import type { Component } from '../../../../config/component.js';
import type { Setting } from '../../../../config/setting.js';
import { defineRule } from '../../../rule.js';
import { applies } from '../flow/when.js';

function differingKey(left: Setting, right: Setting): string | undefined {
  return Object.keys(left.schema.properties ?? {}).find((key) => {
    const values = [left.get(key).scalar(), right.get(key).scalar()];
    return !values.includes(undefined) && values[0] !== values[1];
  });
}

export const zstdLevelClash = defineRule({
  id: 'zstd-level-clash',
  category: 'data-loss',
  summary: 'Exporters that share a zstd level must give it the same settings.',
  check({ config, report }) {
    const firsts = new Map<string, { component: Component; block: Setting }>();
    for (const component of config.running) {
      for (const block of component.withFact('processWide')) {
        const fact = block.schema.facts?.processWide;
        const slot = fact && block.get(fact.by).scalar();
        if (!fact || slot === undefined || !applies(fact.when, component, config, block.parent)) continue;

        const id = `${block.schema.goType} ${slot}`;
        const first = firsts.get(id) ?? { component, block };
        firsts.set(id, first);
        const key = differingKey(first.block, block);
        if (key === undefined) continue;
        const [theirs, ours] = [first.block.get(key), block.get(key)];
        report({
          at: ours.isWritten ? ours : theirs,
          message: `${block.key} ${fact.by} ${block.get(fact.by).show()} has ${key} ${theirs.show()} in ${first.component.id} and ${ours.show()} in ${component.id}, and only one of them holds`,
          detail: `The Collector has one encoder for each ${fact.by}, which the exporter that starts last sets up.`,
          hint: `give both the same settings, or each its own ${fact.by}`,
        });
      }
    }
  },
});
