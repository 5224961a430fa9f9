import { KINDS } from '../../catalog/types.js';
import type { Component, Pipeline, Use } from '../../config/component.js';
import type { Config } from '../../config/config.js';
import { canonicalId, Fingerprints } from './effective.js';
import { match, type Pair } from './match.js';

export const LISTS = ['receivers', 'processors', 'exporters'] as const;
export type ListName = (typeof LISTS)[number];

export const pathOf = ({ kind, id }: Component): string => `${kind}s::${id}`;

/** Where a variable gives a list, any component may be in it. */
function mayRun(config: Config): Set<Component> {
  const open = KINDS.filter((kind) => !config.areUsesKnown(kind));
  return new Set(config.components.filter((each) => config.isRunning(each) || open.includes(each.kind)));
}

/** Two configs, with each component and pipeline of the one beside what it becomes in the other. */
export class Rollout {
  readonly prints: Fingerprints;
  readonly components: readonly Pair<Component>[];
  /** Those that run on neither side. */
  readonly idle: readonly Pair<Component>[];
  readonly pipelines: readonly Pair<Pipeline>[];
  private readonly successors = new Map<Component, Component>();

  constructor(
    readonly before: Config,
    readonly after: Config,
  ) {
    this.prints = new Fingerprints(after.catalog);
    const typeOf = ({ kind, type, typeName }: Component): string => `${kind} ${type?.id ?? typeName}`;
    const [earlier, later] = [mayRun(before), mayRun(after)];
    this.components = match(
      [...earlier],
      [...later],
      [
        pathOf,
        ({ kind, id }) => `${kind} ${canonicalId(after.catalog, kind, id)}`,
        (each) => `${typeOf(each)} ${this.prints.of(each.settings)}`,
        (each) => `${typeOf(each)} ${each.pipelines.map(({ id }) => id).sort()}`,
      ],
    );
    for (const pair of this.components) if (pair.before && pair.after) this.successors.set(pair.before, pair.after);

    const runningPaths = new Set([...earlier, ...later].map(pathOf));
    const idleOf = ({ components }: Config): Component[] =>
      components.filter((each) => !runningPaths.has(pathOf(each)));
    this.idle = match(idleOf(before), idleOf(after), [({ kind, id }) => kind + canonicalId(after.catalog, kind, id)]);
    this.pipelines = match(before.pipelines, after.pipelines, [
      ({ id }) => id,
      (each) => JSON.stringify([each.signal, ...LISTS.map((list) => this.listPrint(each, list))]),
    ]);
  }

  /** What a component of the earlier config is in the later one. */
  successorOf(component: Component): Component | undefined {
    return this.successors.get(component);
  }

  /** The same on both sides for the same component, whatever it is called there. */
  usePrint({ component, setting }: Use): string {
    if (component === undefined) return this.prints.of(setting);
    return pathOf(this.successorOf(component) ?? component);
  }

  /** Of a pipeline's lists, only that of the processors has an order. */
  listPrint(pipeline: Pipeline, list: ListName): string {
    const setting = pipeline.setting.get(list);
    if (setting.isUnknown) return this.prints.of(pipeline.setting.node?.kind === 'map' ? setting : pipeline.setting);
    const prints = pipeline[list].map((use) => this.usePrint(use));
    return JSON.stringify(list === 'processors' ? prints : [...new Set(prints)].sort());
  }
}
