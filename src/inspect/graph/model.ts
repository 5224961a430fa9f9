import type { Kind, Signal } from '../../catalog/types.js';
import type { Component, Pipeline, Use } from '../../config/component.js';
import type { Config } from '../../config/config.js';
import { carries } from '../../config/graph.js';
import type { Setting } from '../../config/setting.js';
import { entryName } from '../entry-name.js';

export interface Entry {
  /** The component's id, or the `${…}` that gives it. */
  readonly id: string;
  readonly kind: Kind;
  /** `undefined`: no component has this id. `unknown`: a variable gives it, or a fragment leaves it to another file. */
  readonly state: 'defined' | 'undefined' | 'unknown';
}

export interface PipelineView {
  readonly id: string;
  readonly signal?: Signal;
  readonly receivers: readonly Entry[];
  readonly processors: readonly Entry[];
  readonly exporters: readonly Entry[];
}

/** A connector carries data from each pipeline of `from` to each of `to`. One of them is empty where it leads nowhere. */
export interface Link {
  readonly connector: string;
  readonly from: readonly string[];
  readonly to: readonly string[];
}

/** What `otelcfg graph --format json` prints, and what every picture is drawn from. */
export interface Topology {
  readonly version: 1;
  /** In the file's order, but each after those that feed it. */
  readonly pipelines: readonly PipelineView[];
  readonly links: readonly Link[];
  readonly extensions: readonly Entry[];
  /** Defined, and never run. */
  readonly unused: readonly Omit<Entry, 'state'>[];
}

function entriesOf(list: Setting, uses: readonly Use[], kind: Kind, config: Config): Entry[] {
  const { node } = list;
  if (node?.kind === 'unknown') return [{ id: node.substitution?.written ?? '', kind, state: 'unknown' }];
  const mayBeElsewhere = config.isFragment || config.root.get(`${kind}s`).node?.kind === 'unknown';
  return uses.map((use) => {
    const isUnknown = mayBeElsewhere || use.setting.node?.kind === 'unknown';
    const state = use.component ? 'defined' : isUnknown ? 'unknown' : 'undefined';
    return { id: use.component?.id ?? entryName(use), kind: use.component?.kind ?? kind, state };
  });
}

/** One link for each set of pipelines that get the same data, so `forward` does not seem to turn logs into traces. */
function linksOf(connector: Component): Link[] {
  const byTargets = new Map<string, { from: string[]; to: string[] }>();
  const bySignal = new Map<Signal | undefined, { from: string[]; to: string[] }>();
  for (const input of connector.inputs) {
    let link = bySignal.get(input.signal);
    if (link === undefined) {
      const to = connector.outputs.filter((output) => carries(connector, input, output) !== false).map(({ id }) => id);
      link = byTargets.get(JSON.stringify(to)) ?? { from: [], to };
      byTargets.set(JSON.stringify(to), link);
      bySignal.set(input.signal, link);
    }
    link.from.push(input.id);
  }
  const links = [...byTargets.values()];
  const fed = new Set(links.flatMap(({ to }) => to));
  const unfed = connector.outputs.map(({ id }) => id).filter((id) => !fed.has(id));
  if (unfed.length > 0) links.push({ from: [], to: unfed });
  return links.map((link) => ({ connector: connector.id, ...link }));
}

/** A pipeline comes as soon as all that feed it have, which keeps the lines between them short. */
function inFlowOrder(pipelines: readonly Pipeline[], links: readonly Link[]): Pipeline[] {
  const byId = new Map(pipelines.map((pipeline) => [pipeline.id, pipeline]));
  const leaving = new Map(pipelines.map(({ id }): [string, Link[]] => [id, []]));
  const waiting = new Map<string | Link, number>(links.map((link) => [link, link.from.length]));
  const count = (key: string | Link, step: number): number | undefined =>
    waiting.set(key, (waiting.get(key) ?? 0) + step).get(key);
  for (const link of links.filter(({ from }) => from.length > 0)) {
    for (const id of link.from) leaving.get(id)?.push(link);
    for (const id of link.to) count(id, 1);
  }

  const placed = new Set<string>();
  const ids = [...byId.keys()];
  // What is left after the first round is in a cycle, or behind one.
  for (const start of [...ids.filter((id) => !waiting.has(id)), ...ids]) {
    const stack = [start];
    for (let id; (id = stack.pop()) !== undefined;) {
      if (placed.has(id)) continue;
      placed.add(id);
      const complete = (leaving.get(id) ?? []).filter((link) => count(link, -1) === 0);
      stack.push(...complete.flatMap(({ to }) => to.filter((next) => count(next, -1) === 0)).reverse());
    }
  }
  return [...placed].flatMap((id) => byId.get(id) ?? []);
}

export function topologyOf(config: Config): Topology {
  const links = config.components.filter(({ kind }) => kind === 'connector').flatMap(linksOf);
  const pipelines = inFlowOrder(config.pipelines, links).map((pipeline) => {
    const list = (kind: 'receiver' | 'processor' | 'exporter'): Entry[] =>
      entriesOf(pipeline.setting.get(`${kind}s`), pipeline[`${kind}s`], kind, config);
    const { id, signal } = pipeline;
    return { id, signal, receivers: list('receiver'), processors: list('processor'), exporters: list('exporter') };
  });
  const idle = config.components.filter((component) => !config.isRunning(component));
  const knownKinds = [...new Set(idle.map(({ kind }) => kind))].filter((kind) => config.areUsesKnown(kind));
  return {
    version: 1,
    pipelines,
    links,
    extensions: entriesOf(config.root.get('service', 'extensions'), config.extensions, 'extension', config),
    unused: idle.filter(({ kind }) => knownKinds.includes(kind)).map(({ kind, id }) => ({ id, kind })),
  };
}
