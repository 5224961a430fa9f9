import type { Kind } from '../../../catalog/types.js';
import type { Component, Use } from '../../../config/component.js';
import type { Config } from '../../../config/config.js';
import { missingExtensions } from '../../../config/extensions.js';
import type { Setting } from '../../../config/setting.js';
import type { YamlNode } from '../../../source/types.js';

/** A list of the service that took the place of an earlier file's. */
export interface ReplacedList {
  readonly list: Setting;
  /** What earlier lists named, is still defined, and this one lacks. */
  readonly dropped: readonly Component[];
  /** Those of them that now run nowhere. Never empty. */
  readonly switchedOff: readonly Component[];
}

function earlierIds({ replaces }: YamlNode): string[] {
  if (replaces === undefined) return [];
  const items = replaces.kind === 'list' ? replaces.items : [];
  return [...earlierIds(replaces), ...items.flatMap((item) => (item.kind === 'string' ? [item.value] : []))];
}

/** A later file that empties a component's settings means to be rid of it. */
const isBlanked = ({ settings: { node } }: Component): boolean =>
  node?.kind === 'null' && node.replaces?.kind === 'map';

function replacedList(list: Setting, uses: readonly Use[], kind: Kind, config: Config): ReplacedList[] {
  if (list.node?.replaces === undefined || !config.areUsesKnown(kind)) return [];
  const mayConnect = kind === 'receiver' || kind === 'exporter';
  const named = (id: string): Component[] => {
    const component = (mayConnect ? config.component('connector', id) : undefined) ?? config.component(kind, id);
    return component === undefined || isBlanked(component) ? [] : [component];
  };
  const kept = new Set(uses.map((use) => use.component));
  const dropped = [...new Set(earlierIds(list.node).flatMap(named))].filter((component) => !kept.has(component));
  // One that a component needs is `extension-reference`, which is the graver finding.
  const needed = new Set(missingExtensions(config).map((reference) => reference.extension));
  const switchedOff = dropped.filter((component) => !config.isRunning(component) && !needed.has(component));
  return switchedOff.length > 0 ? [{ list, dropped, switchedOff }] : [];
}

export function replacedLists(config: Config): ReplacedList[] {
  return [
    ...replacedList(config.root.get('service', 'extensions'), config.extensions, 'extension', config),
    ...config.pipelines.flatMap((pipeline) =>
      (['receiver', 'processor', 'exporter'] as const).flatMap((kind) =>
        replacedList(pipeline.setting.get(`${kind}s`), pipeline[`${kind}s`], kind, config),
      ),
    ),
  ];
}
