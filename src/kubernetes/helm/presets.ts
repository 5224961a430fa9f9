/** What the chart's presets add to a config, to its ClusterRole and to its container. */
import { splitId } from '../../config/ids.js';
import { compileExpr, ExprRuntimeError, type ExprValue } from '../../languages/expr/index.js';
import { mapChildren, mergeNodes, nodeAt, toJson } from '../../source/nodes.js';
import type { Json, YamlNode } from '../../source/types.js';
import { entriesAt, isTrueAt, keyOf, textAt, textsAt } from '../nodes.js';
import { beneath, changedAt, nested, supplied, type Supplier } from '../supplied.js';
import { chart, type ChartGrant, type Step } from './chart.js';

export interface ActiveStep extends Step {
  readonly supplier: Supplier;
}

/** The steps that some values turn on, in order. A switch that is no boolean turns nothing on. */
export function activeSteps(values: YamlNode, isAlternate: boolean): ActiveStep[] {
  const scope = { mode: null, ...(toJson(values) as Record<string, ExprValue>), isAlternate };
  const holds = (condition: string): boolean => {
    try {
      return compileExpr(condition)(scope) === true;
    } catch (error) {
      if (error instanceof ExprRuntimeError) return false;
      throw error;
    }
  };
  const activate = (step: Step, by = step.by ?? ''): ActiveStep[] => {
    if (!holds(step.when)) return [];
    const supplier = { name: by, at: keyOf(nodeAt(values, ...by.split('.')) ?? values) };
    return [{ ...step, supplier }, ...(step.then ?? []).flatMap((inner) => activate(inner, by))];
  };
  return chart().steps.flatMap((step) => activate(step));
}

/** Its items no longer stand where the file has them, so no fix may count on their places. */
function withItems(list: YamlNode, items: readonly YamlNode[]): YamlNode {
  return { ...list, kind: 'list', isFlow: false, isFrozen: true, items };
}

function added(tree: YamlNode, path: string[], values: readonly Json[], supplier: Supplier, end: 'front' | 'back') {
  return changedAt(beneath(tree, nested(path, []), supplier, tree.span), path, (list) => {
    if (list.kind !== 'list' && list.kind !== 'null') return list;
    const own = list.kind === 'list' ? list.items : [];
    const fresh = values
      .filter((value) => typeof value !== 'string' || !textsAt(list).includes(value))
      .map((value) => supplied(value, supplier, list.span));
    if (fresh.length === 0) return list;
    return withItems(list, end === 'front' ? [...fresh, ...own] : [...own, ...fresh]);
  });
}

function removed(tree: YamlNode, path: readonly string[]): YamlNode {
  return changedAt(tree, path.slice(0, -1), (holder) => {
    if (holder.kind !== 'list') return changedAt(holder, path.slice(-1), () => undefined);
    const kept = holder.items.filter((item) => textAt(item) !== path.at(-1));
    return kept.length === holder.items.length ? holder : withItems(holder, kept);
  });
}

function objectsOf(collects: readonly ChartGrant[], modes: readonly string[]): Json[] {
  return collects.flatMap(({ groups: [group] = [], resources }) =>
    resources.flatMap((name) => modes.map((mode) => ({ name, mode, ...(group && { group }) }))),
  );
}

function applied(config: YamlNode, step: ActiveStep, values: YamlNode): YamlNode {
  const { supplier, processes, collects } = step;
  let tree = (step.remove ?? []).reduce((each, path) => removed(each, path.split('::')), config);
  if (step.config !== undefined) tree = beneath(tree, step.config, supplier, tree.span);
  for (const [path, items] of Object.entries(step.append ?? {})) {
    tree = added(tree, path.split('::'), items, supplier, 'back');
  }
  if (collects !== undefined) {
    const modes = isTrueAt(values, 'presets', 'kubernetesObjects', 'watch') ? ['pull', 'watch'] : ['pull'];
    tree = added(tree, ['receivers', 'k8sobjects', 'objects'], objectsOf(collects, modes), supplier, 'back');
  }
  for (const pipeline of processes?.in ?? []) {
    const path = ['service', 'pipelines', pipeline, 'processors'];
    const id = processes?.id ?? '';
    const hasNewName = textsAt(tree, ...path).includes(chart().renames.processors?.[id] ?? id);
    if (hasNewName || entriesAt(tree, ...path.slice(0, -1)).length === 0) continue;
    tree = added(tree, path, [id], supplier, 'front');
  }
  return tree;
}

/** Makes one component of those whose ids differ only in an old and a new name, under the name that the user defined. */
function unified(tree: YamlNode, own: YamlNode, section: string, [oldName, newName]: [string, string]): YamlNode {
  const spelling = (id: string): string => {
    const { type } = splitId(id);
    if (type !== oldName && type !== newName) return id;
    const modern = newName + id.slice(type.length);
    return nodeAt(own, section, modern) === undefined ? oldName + id.slice(type.length) : modern;
  };
  const defined = changedAt(tree, [section], (components) => {
    if (components.kind !== 'map') return components;
    const entries = new Map<string, YamlNode>();
    for (const [id, body] of components.entries) {
      const earlier = entries.get(spelling(id));
      // A preset's entry comes after the user's, and lies beneath it.
      const merged = earlier?.kind === 'map' && body.kind === 'map' ? mergeNodes(body, earlier) : undefined;
      const both = merged?.kind === 'map' && earlier?.kind === 'map' ? { ...earlier, entries: merged.entries } : body;
      entries.set(spelling(id), earlier?.kind === 'null' ? { ...both, keySpan: earlier.keySpan } : both);
    }
    return { ...components, entries };
  });
  const respelt = (list: YamlNode): YamlNode => {
    const ids = textsAt(list);
    if (list.kind !== 'list' || ids.every((id) => spelling(id) === id)) return list;
    const items = list.items.map((item) =>
      item.kind === 'string' ? { ...item, value: spelling(item.value), isFrozen: true } : item,
    );
    const isFirst = (item: YamlNode, index: number) =>
      items.findIndex((each) => textAt(each) === textAt(item)) === index;
    return withItems(list, items.filter(isFirst));
  };
  return changedAt(defined, ['service', 'pipelines'], (pipelines) =>
    mapChildren(pipelines, (pipeline) => changedAt(pipeline, [section], respelt)),
  );
}

export function withPresets(config: YamlNode, steps: readonly ActiveStep[], values: YamlNode): YamlNode {
  let tree = steps.reduce((each, step) => applied(each, step, values), config);
  if (!isTrueAt(values, 'rewriteDeprecatedComponentNames')) return tree;
  for (const [section, names] of Object.entries(chart().renames)) {
    for (const pair of Object.entries(names)) tree = unified(tree, config, section, pair);
  }
  return tree;
}

/** The components that a user cannot rename without getting two, as `receivers::id`. */
export function presetIds(steps: readonly ActiveStep[], values: YamlNode): Set<string> {
  const renames = isTrueAt(values, 'rewriteDeprecatedComponentNames') ? chart().renames : {};
  const ids = steps.flatMap(({ config, collects }) => {
    const sections = Object.entries((collects ? { receivers: { k8sobjects: {} } } : config) ?? {});
    return sections.flatMap(([section, components]) =>
      Object.keys(components ?? {}).flatMap((id) => (renames[section]?.[id] ? [] : `${section}::${id}`)),
    );
  });
  return new Set(ids);
}
