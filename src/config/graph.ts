import type { Component, Pipeline } from './component.js';
import type { Config } from './config.js';
import { PerConfig } from './per-config.js';

/** Whether a connector carries data from one pipeline to another. Undefined: not known. */
export function carries(connector: Component, from: Pipeline, to: Pipeline): boolean | undefined {
  return from.signal && to.signal && connector.takes(`${from.signal}_to_${to.signal}`);
}

/** A connector as it works for one incoming signal. With these, edges grow with the pipelines, not with their pairs. */
export interface Junction {
  readonly connector: Component;
  readonly from: readonly Pipeline[];
  readonly to: readonly Pipeline[];
}

/** A way back to where it started: each pipeline exports to the connector beside it, which feeds the next. */
export type Cycle = readonly { readonly pipeline: Pipeline; readonly connector: Component }[];

export interface PipelineGraph {
  /** Each pipeline after all that feed it, as far as cycles allow. */
  readonly order: readonly Pipeline[];
  /** The connectors that a pipeline exports to, and those that feed it. */
  after(pipeline: Pipeline): readonly Junction[];
  before(pipeline: Pipeline): readonly Junction[];
  /** No two share a pipeline. */
  readonly cycles: readonly Cycle[];
}

function junctionsOf(connector: Component): Junction[] {
  const signals = new Set(connector.inputs.map((pipeline) => pipeline.signal));
  return [...signals].map((signal) => {
    const from = connector.inputs.filter((pipeline) => pipeline.signal === signal);
    const to = connector.outputs.filter((output) => from[0] && carries(connector, from[0], output));
    return { connector, from, to };
  });
}

type Vertex = Pipeline | Junction;

/** Depth first, on a stack of its own: a chain of pipelines can be longer than the call stack is deep. */
function search(
  pipelines: readonly Pipeline[],
  after: PipelineGraph['after'],
): Pick<PipelineGraph, 'order' | 'cycles'> {
  const finished: Pipeline[] = [];
  const cycles: Cycle[] = [];
  const seen = new Set<Vertex>();
  const depthOf = new Map<Vertex, number>();
  const stack: { vertex: Vertex; next: Iterator<Vertex, undefined> }[] = [];
  let deepestInCycle = -1;

  const enter = (vertex: Vertex): void => {
    seen.add(vertex);
    depthOf.set(vertex, stack.length);
    stack.push({ vertex, next: ('connector' in vertex ? vertex.to : after(vertex)).values() });
  };
  const closeCycle = (depth: number): void => {
    const way = stack.slice(depth).map((frame) => frame.vertex);
    cycles.push(
      way.flatMap((pipeline, index) => {
        const junction = way[(index + 1) % way.length];
        return 'setting' in pipeline && junction && 'connector' in junction
          ? [{ pipeline, connector: junction.connector }]
          : [];
      }),
    );
    deepestInCycle = stack.length - 1;
  };

  for (const start of pipelines) {
    if (!seen.has(start)) enter(start);
    for (let top = stack.at(-1); top !== undefined; top = stack.at(-1)) {
      const next = top.next.next().value;
      if (next === undefined) {
        stack.pop();
        depthOf.delete(top.vertex);
        deepestInCycle = Math.min(deepestInCycle, stack.length - 1);
        if ('setting' in top.vertex) finished.push(top.vertex);
      } else if (!seen.has(next)) enter(next);
      else if ((depthOf.get(next) ?? -1) > deepestInCycle) closeCycle(depthOf.get(next) ?? 0);
    }
  }
  return { order: finished.reverse(), cycles };
}

const graphs = new PerConfig<PipelineGraph>();

/** How connectors join a config's pipelines. */
export function graphOf(config: Config): PipelineGraph {
  let graph = graphs.get(config);
  if (graph !== undefined) return graph;

  const leaving = new Map(config.pipelines.map((pipeline): [Pipeline, Junction[]] => [pipeline, []]));
  const entering = new Map(config.pipelines.map((pipeline): [Pipeline, Junction[]] => [pipeline, []]));
  for (const junction of config.components.filter((each) => each.kind === 'connector').flatMap(junctionsOf)) {
    for (const pipeline of junction.from) leaving.get(pipeline)?.push(junction);
    for (const pipeline of junction.to) entering.get(pipeline)?.push(junction);
  }
  const after = (pipeline: Pipeline): readonly Junction[] => leaving.get(pipeline) ?? [];
  graph = { after, before: (pipeline) => entering.get(pipeline) ?? [], ...search(config.pipelines, after) };
  graphs.set(config, graph);
  return graph;
}
