import type { Component, Pipeline, Use } from '../../../../config/component.js';
import type { Config } from '../../../../config/config.js';
import { graphOf, type Junction } from '../../../../config/graph.js';

/** The entries that data has passed, the last one first. */
export interface Way {
  readonly use: Use;
  readonly pipeline: Pipeline;
  readonly previous?: Way;
}

/** What is known of the data that reaches an entry of a pipeline. `way` ends at that entry. */
export interface Arrival<State> {
  readonly component: Component;
  readonly pipeline: Pipeline;
  readonly state: State;
  readonly way: Way;
}

export interface Flow<State> {
  /** What leaves a receiver. */
  start(receiver: Component | undefined, pipeline: Pipeline): State;
  /** What leaves a processor or a connector. `way` ends there. */
  through(state: State, component: Component | undefined, way: Way): State;
  /** Where ways meet, the state of the highest rank goes on. */
  rank(state: State): number;
}

interface Carried<State> {
  readonly state: State;
  readonly way: Way;
}

/** Follows data from the receivers to every processor, connector and exporter, in one pass over the pipelines. */
export function follow<State>(config: Config, flow: Flow<State>, pipelines = graphOf(config).order): Arrival<State>[] {
  const graph = graphOf(config);
  const arrivals: Arrival<State>[] = [];
  const leaving = new Map<Junction, Carried<State>>();
  const higher = (best: Carried<State> | undefined, next: Carried<State>): Carried<State> =>
    best === undefined || flow.rank(next.state) > flow.rank(best.state) ? next : best;
  const arrive = ({ state, way: previous }: Carried<State>, use: Use, pipeline: Pipeline): Way => {
    const way = { use, pipeline, previous };
    if (use.component !== undefined) arrivals.push({ component: use.component, pipeline, state, way });
    return way;
  };

  for (const pipeline of pipelines) {
    const received = pipeline.receivers
      .filter(({ component }) => component?.kind !== 'connector' || component.type?.stability === undefined)
      .map((use) => ({ state: flow.start(use.component, pipeline), way: { use, pipeline } }));
    const connected = graph.before(pipeline).flatMap((junction) => leaving.get(junction) ?? []);
    let carried = [...received, ...connected].reduce<Carried<State> | undefined>(higher, undefined);
    if (carried === undefined) continue;

    if (pipeline.setting.get('processors').isUnknown) {
      carried = { state: flow.through(carried.state, undefined, carried.way), way: carried.way };
    }
    for (const use of pipeline.processors) {
      const way = arrive(carried, use, pipeline);
      carried = { state: flow.through(carried.state, use.component, way), way };
    }
    const junctions = new Map(graph.after(pipeline).map((junction) => [junction.connector, junction]));
    for (const use of pipeline.exporters) {
      const way = arrive(carried, use, pipeline);
      const junction = use.component && junctions.get(use.component);
      if (junction === undefined) continue;
      const state = flow.through(carried.state, use.component, way);
      leaving.set(junction, higher(leaving.get(junction), { state, way }));
    }
  }
  return arrivals;
}

/** The first of each group of items that have the same key. */
export function firstBy<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[] {
  const seen = new Set<unknown>();
  return items.filter((item) => !seen.has(keyOf(item)) && seen.add(keyOf(item)));
}

/** Arrivals by the component that they reach. */
export function byComponent<State>(arrivals: readonly Arrival<State>[]): Map<Component, Arrival<State>[]> {
  const groups = new Map<Component, Arrival<State>[]>();
  for (const arrival of arrivals) {
    if (groups.get(arrival.component)?.push(arrival) === undefined) groups.set(arrival.component, [arrival]);
  }
  return groups;
}

/** How many entries are shown before the end of a way. */
const MOST_SHOWN = 8;

function nameOf({ use }: Way): string {
  return use.setting.node?.substitution?.isPrivate || use.id === undefined ? use.setting.show() : use.id;
}

/** A way as `otlp → batch (drops X-Tenant) → otlp_http`, with a note at `culprit`. A long one is shown in part. */
export function showWay(end: Way, culprit: Way, note: string): string {
  const names: string[] = [];
  let isCulpritShown = false;
  const add = (way: Way): void => {
    const isCulprit = way.use === culprit.use;
    isCulpritShown ||= isCulprit;
    names.unshift(isCulprit ? `${nameOf(way)} (${note})` : nameOf(way));
  };
  let way: Way | undefined = end;
  for (; way !== undefined && names.length < MOST_SHOWN; way = way.previous) add(way);
  if (way !== undefined) names.unshift('…');
  if (!isCulpritShown) add(culprit);
  return names.join(' → ');
}
