import type { Component } from '../../../../config/component.js';
import type { Config } from '../../../../config/config.js';
import { defineRule } from '../../../rule.js';
import { type Arrival, byComponent, follow, showWay, type Way } from '../flow/follow.js';
import { applies, mayApply } from '../flow/when.js';

/** The sampler that spans have passed. `isRecorded`: each sampler on the way wrote its rate into them. */
type Sampled = { readonly sampler: Way; readonly isRecorded: boolean } | undefined;

function arrivalsAtCounters(config: Config): Map<Component, Arrival<Sampled>[]> {
  const arrivals = follow<Sampled>(config, {
    start: () => undefined,
    through(sampled, component, way) {
      if (way.pipeline.signal !== 'traces') return undefined;
      if (!component || !applies(component.facts.samples, component, config)) return sampled;
      if (sampled?.isRecorded === false) return sampled;
      return { sampler: way, isRecorded: mayApply(component.facts.recordsSamplingRate, component, config) };
    },
    rank: (sampled) => (sampled === undefined ? 2 : Number(sampled.isRecorded)),
  });
  return byComponent(
    arrivals.filter(
      ({ component, pipeline }) =>
        pipeline.signal === 'traces' && applies(component.facts.countsSpans, component, config),
    ),
  );
}

export const metricsAfterSampling = defineRule({
  id: 'metrics-after-sampling',
  category: 'data-loss',
  summary: 'Metrics that count spans must see them before a sampler does.',
  check({ config, report }) {
    if (!config.running.some(({ facts }) => facts.countsSpans) || !config.areUsesKnown('connector')) return;
    const counters = arrivalsAtCounters(config);
    // Where one of a type counts all spans, another of that type is there to count what was kept.
    const seeAll = new Set(
      [...counters].flatMap(([{ type }, ways]) => (ways.some(({ state }) => !state) ? type?.id : [])),
    );
    for (const [counter, arrivals] of counters) {
      const weighs = applies(counter.facts.weighsSpans, counter, config);
      const skewed = arrivals.find(({ state }) => !(weighs && state?.isRecorded));
      if (skewed?.state === undefined || seeAll.has(counter.type?.id)) continue;
      report({
        at: skewed.way.use.setting,
        message: `${counter.id} counts only the spans that are kept: ${showWay(skewed.way, skewed.state.sampler, 'samples')}`,
        hint: `export to ${counter.id} from a traces pipeline that has no sampler`,
      });
    }
  },
});
