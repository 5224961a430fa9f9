import type { Component } from '../../config/component.js';
import type { Config } from '../../config/config.js';
import { splitId } from '../../config/ids.js';
import { sectionOf } from '../../config/layout.js';
import type { Setting } from '../../config/setting.js';
import { writtenSettings } from '../../config/walk.js';
import type { YamlNode } from '../../source/types.js';
import { allOf, editRecipe, type FixRecipe, noFix, removeSetting, renameKey, setValue } from '../fix.js';

const names = (node: YamlNode | undefined, id: string): boolean =>
  node?.kind === 'string' && splitId(node.value).text === id;

/** The lists of `service` that can name a component. */
function listsFor({ kind }: Component, config: Config): Setting[] {
  if (kind === 'extension') return [config.root.get('service', 'extensions')];
  const keys = kind === 'connector' ? ['receivers', 'exporters'] : [sectionOf(kind)];
  return config.pipelines.flatMap(({ setting }) => keys.map((key) => setting.get(key)));
}

/** The settings of other components that hold its id. One that the catalog does not describe may be such a setting. */
function idsInSettings(component: Component, config: Config): Setting[] {
  const isExtension = component.kind === 'extension';
  if (!isExtension && config.component('extension', component.id) !== undefined) return [];
  return config.components
    .flatMap(({ settings }) => writtenSettings(settings))
    .filter(({ node, schema }) => {
      if (!names(node, component.id)) return false;
      if (schema.facts?.extension !== undefined) return isExtension;
      return schema.format === 'component-id' || (isExtension && schema.type === undefined);
    });
}

/** A list, and those of earlier files that it replaced: another merge may use them. */
function versionsOf(list: YamlNode | undefined): YamlNode[] {
  return list === undefined ? [] : [list, ...versionsOf(list.replaces)];
}

function entriesNaming(component: Component, config: Config): { list: YamlNode; item: YamlNode; index: number }[] {
  return listsFor(component, config)
    .flatMap(({ node }) => versionsOf(node))
    .flatMap((list) => (list.kind === 'list' ? list.items.map((item, index) => ({ list, item, index })) : []))
    .filter(({ item }) => names(item, component.id));
}

function unknownUses({ kind }: Component, config: Config): FixRecipe[] {
  const isKnown = config.isFragment || config.areUsesKnown(kind);
  return isKnown ? [] : [noFix('a list that may name it comes from a variable')];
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
