import { type Kind, KINDS } from '../../../catalog/types.js';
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

const IN_PIPELINES = ['receiver', 'processor', 'exporter'] as const;

function earlierIds({ replaces }: YamlNode): string[] {
  if (replaces === undefined) return [];
  const items = replaces.kind === 'list' ? replaces.items : [];
  return [...earlierIds(replaces), ...items.flatMap((item) => (item.kind === 'string' ? [item.value] : []))];
}

/** A later file that empties a component's settings means to be rid of it. */
const isBlanked = ({ settings: { node } }: Component): boolean =>
  node?.kind === 'null' && node.replaces?.kind === 'map';

function droppedFrom(list: YamlNode, uses: readonly Use[], kind: Kind, config: Config): Component[] {
  const mayConnect = kind === 'receiver' || kind === 'exporter';
  const named = (id: string): Component[] => {
    const component = (mayConnect ? config.component('connector', id) : undefined) ?? config.component(kind, id);
    return component === undefined || isBlanked(component) ? [] : [component];
  };
  const kept = new Set(uses.map((use) => use.component));
  return [...new Set(earlierIds(list).flatMap(named))].filter((component) => !kept.has(component));
}

export function replacedLists(config: Config): ReplacedList[] {
  const lists = [
    { kind: 'extension' as const, list: config.root.get('service', 'extensions'), uses: config.extensions },
    ...config.pipelines.flatMap((pipeline) =>
      IN_PIPELINES.map((kind) => ({ kind, list: pipeline.setting.get(`${kind}s`), uses: pipeline[`${kind}s`] })),
    ),
  ].filter(({ list }) => list.node?.replaces !== undefined);
  if (lists.length === 0) return [];

  const judged = KINDS.filter((kind) => config.areUsesKnown(kind));
  // One that a component needs is `extension-reference`, which is the graver finding.
  const needed = new Set(missingExtensions(config).map((reference) => reference.extension));
  const isOff = (each: Component): boolean =>
    judged.includes(each.kind) && !config.isRunning(each) && !needed.has(each);
  return lists.flatMap(({ kind, list, uses }) => {
    const dropped = list.node ? droppedFrom(list.node, uses, kind, config) : [];
    const switchedOff = dropped.filter(isOff);
    return switchedOff.length > 0 ? [{ list, dropped, switchedOff }] : [];
  });
}
