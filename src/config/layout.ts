import { schemaObject } from '../catalog/schema-object.js';
import { type Catalog, type Kind, KINDS, type Schema } from '../catalog/types.js';
import { nodeAt } from '../source/nodes.js';
import type { YamlNode } from '../source/types.js';
import { splitId } from './ids.js';

export const sectionOf = (kind: Kind): string => `${kind}s`;

/** Splunk's section of named stores, which `${name:…}` reads from. */
export const CONFIG_SOURCES = 'config_sources';

const ID = schemaObject({ type: 'string', format: 'component-id' });
const IDS = schemaObject({ type: 'array', items: ID });
const UNKNOWN_TYPE = schemaObject({ type: 'object', additionalProperties: {} });

const PIPELINES = schemaObject({
  type: 'object',
  propertyNames: { type: 'string', format: 'pipeline-id' },
  additionalProperties: schemaObject({
    type: 'object',
    properties: { receivers: IDS, processors: IDS, exporters: IDS },
  }),
});

/** A section's schema names only the types that it uses, so that no other is loaded. */
function sectionSchema(section: YamlNode | undefined, kind: Kind, catalog: Catalog): Schema {
  const properties = Object.create(null) as Record<string, Schema>;
  for (const id of section?.kind === 'map' ? section.entries.keys() : []) {
    const { type } = splitId(id);
    properties[type] ??= catalog.find(kind, type)?.schema ?? UNKNOWN_TYPE;
  }
  return schemaObject({ type: 'object', keyedByType: true, propertyNames: ID, properties });
}

/** The schema of a whole config. */
export function layoutOf(root: YamlNode, catalog: Catalog): Schema {
  const properties: Record<string, Schema> = {};
  for (const kind of KINDS) properties[sectionOf(kind)] = sectionSchema(nodeAt(root, sectionOf(kind)), kind, catalog);
  properties.service = schemaObject({
    type: 'object',
    properties: { extensions: IDS, pipelines: PIPELINES, telemetry: catalog.telemetry() },
  });
  const hasOthers = root.kind === 'map' && [...root.entries.keys()].some((key) => !Object.hasOwn(properties, key));
  const vendors = hasOthers ? catalog.vendorSections() : {};
  return schemaObject({ type: 'object', properties: { ...properties, ...vendors.properties }, absent: vendors.absent });
}
