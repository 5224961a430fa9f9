import type { Temporality } from '../../../../catalog/facts/data-flow.js';
import type { Component } from '../../../../config/component.js';
import type { Config } from '../../../../config/config.js';
import { addItem, allOf, type FixRecipe, setValue } from '../../../fix.js';
import { defineRule } from '../../../rule.js';
import { type Arrival, type Flow, follow, showWay, type Way } from '../flow/follow.js';
import { applies, isOpaque, mayMention } from '../flow/when.js';

/** Metrics of the kind that is followed. `isAll`: there are no others, so whatever is picked among them is one. */
type Made = { readonly maker: Component; readonly isAll: boolean } | undefined;

function madeBy(maker: Component | undefined, temporality: Temporality, onlyHistograms: boolean, config: Config): Made {
  const fact = maker?.facts.emits?.[temporality];
  if (!maker || !fact || !applies(fact.when, maker, config)) return undefined;
  return onlyHistograms && !applies(fact.histograms, maker, config) ? undefined : { maker, isAll: !!fact.only };
}

function mayConvert(component: Component, temporality: Temporality): boolean {
  const { converts, convertsWith } = component.facts;
  if (converts === temporality || isOpaque(component)) return true;
  return (
    !!convertsWith && mayMention(component, (text) => convertsWith.some((word) => text.toLowerCase().includes(word)))
  );
}

function flowOf(temporality: Temporality, onlyHistograms: boolean, config: Config): Flow<Made> {
  return {
    start: (receiver) => madeBy(receiver, temporality, onlyHistograms, config),
    through(made, component, { pipeline }) {
      const own = madeBy(component, temporality, onlyHistograms, config);
      if (own !== undefined || component === undefined || pipeline.signal !== 'metrics') return own;
      if (component.kind === 'connector' && component.facts.emits !== undefined) return undefined;
      return mayConvert(component, temporality) || (component.facts.selects && !made?.isAll) ? undefined : made;
    },
    rank: (made) => (made === undefined ? 0 : 1 + Number(made.isAll)),
  };
}

function entryOf(maker: Component, end: Way): Way {
  let way = end;
  while (way.use.component !== maker && way.previous !== undefined) way = way.previous;
  return way;
}

/** Only where the exporter has the pipeline to itself, as the others would get converted metrics too. */
function addConverter({ pipeline }: Arrival<Made>, type: string, config: Config): FixRecipe | undefined {
  if (pipeline.exporters.length > 1 || config.component('processor', type) !== undefined) return undefined;
  const batching = pipeline.processors.findIndex(({ component }) => component?.facts.batches);
  const isLast = batching === pipeline.processors.length - 1 && batching >= 0;
  return allOf(
    setValue({}, { safe: false, on: config.root.get('processors', type) }),
    addItem(type, { safe: false, on: pipeline.setting.get('processors'), index: isLast ? batching : undefined }),
  );
}

export const temporalityMismatch = defineRule({
  id: 'temporality-mismatch',
  category: 'data-loss',
  summary: 'Metrics must reach an exporter in a temporality that it takes.',
  check({ config, report }) {
    const kinds = new Set(config.running.flatMap(({ facts }) => facts.discards ?? []));
    for (const discards of kinds) {
      const { temporality, onlyHistograms = false, remedy } = discards;
      const converter = config.catalog.find('processor', remedy)?.name;
      const what = `${temporality} ${onlyHistograms ? 'histograms' : 'sums and histograms'}`;
      for (const arrival of follow(config, flowOf(temporality, onlyHistograms, config))) {
        const { component, pipeline, state: made, way } = arrival;
        if (made === undefined || component.facts.discards !== discards || pipeline.signal !== 'metrics') continue;
        report({
          at: way.use.setting,
          severity: made.isAll ? 'error' : 'warning',
          message: `${component.id} drops ${what}: ${showWay(way, entryOf(made.maker, way), 'makes them')}`,
          hint: `put the ${converter ?? remedy} processor before ${component.id}`,
          fix: converter === undefined ? undefined : addConverter(arrival, converter, config),
        });
      }
    }
  },
});
