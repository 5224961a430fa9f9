import { type Kind, KINDS } from '../../catalog/types.js';
import type { Component } from '../../config/component.js';
import type { Config } from '../../config/config.js';
import { PerConfig } from '../../config/per-config.js';
import { splitId } from '../../config/ids.js';
import { sectionOf } from '../../config/layout.js';
import type { Setting } from '../../config/setting.js';
import { writtenChildren, writtenSettings } from '../../config/walk.js';
import type { YamlNode } from '../../source/types.js';
import { allOf, editRecipe, type FixRecipe, noFix, removeSetting, renameKey, setValue } from '../fix.js';

interface Entry {
  readonly list: YamlNode;
  readonly item: YamlNode;
  readonly index: number;
}

/** Where a config names ids. It is made once, so that renaming every component takes linear time. */
interface Mentions {
  /** By `section id`. */
  readonly entries: Map<string, Entry[]>;
  readonly settings: Map<string, Setting[]>;
  readonly knownKinds: readonly Kind[];
}

const mentionsByConfig = new PerConfig<Mentions>();

/** A list, and those of earlier files that it replaced: another merge may use them. */
function versionsOf(list: YamlNode | undefined): YamlNode[] {
  return list === undefined ? [] : [list, ...versionsOf(list.replaces)];
}

function addTo<T>(map: Map<string, T[]>, key: string, value: T): void {
  if (map.get(key)?.push(value) === undefined) map.set(key, [value]);
}

function findMentions(config: Config): Mentions {
  const entries = new Map<string, Entry[]>();
  const lists = config.pipelines.flatMap(({ setting }) => writtenChildren(setting));
  for (const { key, node } of [config.root.get('service', 'extensions'), ...lists]) {
    for (const list of versionsOf(node)) {
      for (const [index, item] of list.kind === 'list' ? list.items.entries() : []) {
        if (item.kind === 'string') addTo(entries, `${key} ${splitId(item.value).text}`, { list, item, index });
      }
    }
  }
  const settings = new Map<string, Setting[]>();
  for (const setting of config.components.flatMap((component) => writtenSettings(component.settings))) {
    if (setting.node?.kind === 'string') addTo(settings, splitId(setting.node.value).text, setting);
  }
  return { entries, settings, knownKinds: KINDS.filter((kind) => config.isFragment || config.areUsesKnown(kind)) };
}

function mentionsIn(config: Config): Mentions {
  const mentions = mentionsByConfig.get(config) ?? findMentions(config);
  mentionsByConfig.set(config, mentions);
  return mentions;
}

function entriesNaming({ kind, id }: Component, config: Config): Entry[] {
  const sections = kind === 'connector' ? ['receivers', 'exporters'] : [sectionOf(kind)];
  return sections.flatMap((section) => mentionsIn(config).entries.get(`${section} ${id}`) ?? []);
}

/** The settings that hold a component's id. One that the catalog does not describe may hold an extension's. */
function idsInSettings({ kind, id }: Component, config: Config): Setting[] {
  const isExtension = kind === 'extension';
  if (!isExtension && config.component('extension', id) !== undefined) return [];
  return (mentionsIn(config).settings.get(id) ?? []).filter(({ schema }) => {
    if (schema.facts?.extension !== undefined) return isExtension;
    return schema.format === 'component-id' || (isExtension && schema.type === undefined);
  });
}

function unknownUses({ kind }: Component, config: Config): FixRecipe[] {
  return mentionsIn(config).knownKinds.includes(kind) ? [] : [noFix('a list that may name it comes from a variable')];
}

/** Gives a component another id, everywhere that the config names it. */
export function renameEverywhere(component: Component, id: string, config: Config, safe: boolean): FixRecipe {
  return allOf(
    renameKey(id, { safe, on: component.settings }),
    ...unknownUses(component, config),
    ...entriesNaming(component, config).map(({ item }) =>
      editRecipe({ safe }, () => ({ op: 'set', node: item, path: [], value: id })),
    ),
    ...idsInSettings(component, config).map((on) => setValue(id, { safe, on })),
  );
}

/** Takes a component out of its section and out of the lists that name it. */
export function removeEverywhere(component: Component, config: Config, safe: boolean): FixRecipe {
  return allOf(
    removeSetting({ safe, on: component.settings }),
    ...unknownUses(component, config),
    ...entriesNaming(component, config).map(({ list, index }) =>
      editRecipe({ safe }, () => ({ op: 'remove', node: list, child: index })),
    ),
  );
}

/** `type/name` with the old id's name. Where that is taken, the old type goes into the name. */
export function freeId(type: string, oldId: string, isTaken: (id: string) => boolean): string {
  const old = splitId(oldId);
  const plain = old.name === '' ? type : `${type}/${old.name}`;
  if (!isTaken(plain)) return plain;
  const marked = `${type}/${[old.type, old.name].filter(Boolean).join('_')}`;
  let id = marked;
  for (let count = 2; isTaken(id); count++) id = `${marked}_${count}`;
  return id;
}
