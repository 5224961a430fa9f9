/** The user's `config` over the chart's, as Helm merges: maps key by key, a list whole, and a null removes. */
import { inlineSource } from '../../config/merge.js';
import { fromJson, mapChildren, nodeAt } from '../../source/nodes.js';
import type { Span, YamlNode } from '../../source/types.js';
import { entriesAt, keyOf, textAt, textsAt } from '../nodes.js';
import { beneath, changedAt, supplied, type Supplier, supplierOf } from '../supplied.js';
import { chart } from './chart.js';

export const DEFAULTS: Supplier = { name: "the chart's defaults", onNull: 'remove' };

/**
 * Whether a list looks meant as an addition to the chart's. One that only leaves some out, or that keeps one of the
 * chart's receivers, shows that its author knows better. The chart's only exporter is there to be replaced.
 */
function isMeantAsAddition(section: string, own: readonly string[], defaults: readonly string[]): boolean {
  if (section === 'exporters' || own.every((id) => defaults.includes(id))) return false;
  return section !== 'receivers' || !own.some((id) => defaults.includes(id));
}

export function overDefaults(config: YamlNode | undefined, near: Span): YamlNode {
  const defaults = fromJson(chart().config, { file: inlineSource('', DEFAULTS.name), start: 0, end: 0 });
  const lists = entriesAt(defaults, 'service', 'pipelines').flatMap(([id]) =>
    ['receivers', 'processors', 'exporters'].map((section) => ['service', 'pipelines', id, section]),
  );

  let tree = beneath(config?.kind === 'null' ? undefined : config, chart().config, DEFAULTS, near);
  for (const path of [['service', 'extensions'], ...lists]) {
    const section = path.at(-1) ?? '';
    tree = changedAt(tree, path, (list) => {
      if (supplierOf(list) === undefined) {
        const replaces = nodeAt(defaults, ...path);
        return isMeantAsAddition(section, textsAt(list), textsAt(replaces)) ? { ...list, replaces } : list;
      }
      // Where the chart's list names a component that a null removed, that null is at fault.
      return mapChildren(list, (item) => {
        const id = textAt(item) ?? '';
        const removal = nodeAt(config, section, id);
        const name = `${DEFAULTS.name}: this null removes it, and ${path.join('::')} still names it`;
        return removal?.kind === 'null' ? supplied(id, { name }, keyOf(removal)) : item;
      });
    });
  }
  return tree;
}
