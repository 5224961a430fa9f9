import type { Pipeline } from '../../../../config/component.js';
import type { Config } from '../../../../config/config.js';
import { PerConfig } from '../../../../config/per-config.js';
import { graphOf, type Junction } from '../../../../config/graph.js';

const positionsByConfig = new PerConfig<Map<Pipeline, number>>();

/**
 * Some pipelines with all that feed them, or all that they feed, in the graph's order. A rule that follows data once
 * for each header or receiver keeps to these, so that unrelated pipelines cost it nothing.
 */
export function reachOf(pipelines: readonly Pipeline[], side: 'before' | 'after', config: Config): Pipeline[] {
  const graph = graphOf(config);
  const reached = new Set(pipelines);
  const crossed = new Set<Junction>();
  for (const pipeline of reached) {
    for (const junction of graph[side](pipeline).filter((each) => !crossed.has(each))) {
      crossed.add(junction);
      for (const next of side === 'before' ? junction.from : junction.to) reached.add(next);
    }
  }
  const positions = positionsByConfig.get(config) ?? new Map(graph.order.map((pipeline, index) => [pipeline, index]));
  positionsByConfig.set(config, positions);
  return [...reached].sort((left, right) => (positions.get(left) ?? 0) - (positions.get(right) ?? 0));
}
