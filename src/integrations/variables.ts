import type { Catalog, ComponentType, Kind, Schema } from '../catalog/types.js';
import { splitId } from '../config/ids.js';
import { Setting } from '../config/setting.js';
import type { YamlNode } from '../source/types.js';
import type { Declaration, ParameterType } from './declarations.js';
import type { Template } from './template.js';
import { splitTemplateText, variableOf } from './text.js';

/** The type that an id of a template has on the target, also where that knows it by another name. */
export function typeOf(catalog: Catalog, kind: Kind, id: string): ComponentType | undefined {
  const { type } = splitId(id);
  const found = catalog.find(kind, type);
  if (found !== undefined) return found;
  const other = catalog.find(kind, catalog.absence(kind, type)?.use ?? '');
  // What replaced a removed type is another component, with other settings.
  return other?.id === type ? other : undefined;
}

function parameterTypeOf({ type, format }: Schema): ParameterType | undefined {
  if (format === 'duration') return 'duration';
  return type === 'array' ? 'list' : type === 'object' ? 'map' : type;
}

function* usesIn(node: YamlNode, setting: Setting): Generator<Declaration> {
  if (node.kind === 'list') for (const [index, item] of node.items.entries()) yield* usesIn(item, setting.get(index));
  if (node.kind === 'map') for (const [key, value] of node.entries) yield* usesIn(value, setting.get(key));
  if (node.kind !== 'string') return;
  const parts = splitTemplateText(node.value);
  for (const name of parts.flatMap((part) => variableOf(part) ?? [])) {
    yield { name, type: parts.length === 1 ? parameterTypeOf(setting.schema) : 'string', isSecret: setting.isSecret };
  }
}

/** All parameters of a template: as declared, or else as the settings that they stand in suggest. */
export function parametersOf(template: Template, catalog: Catalog): Map<string, Declaration> {
  const parameters = new Map(template.declarations);
  for (const kind of ['receiver', 'processor', 'extension'] as const) {
    for (const [id, node] of template[`${kind}s`]) {
      for (const use of usesIn(node, new Setting(typeOf(catalog, kind, id)?.schema ?? {}, node))) {
        if (!parameters.has(use.name)) parameters.set(use.name, use);
      }
    }
  }
  return parameters;
}
