import { type Catalog, KINDS, type Schema } from '../catalog/types.js';
import { layoutOf, sectionOf } from '../config/layout.js';
import { inlineSource } from '../config/merge.js';
import { fromJson } from '../source/nodes.js';
import type { Json, YamlNode } from '../source/types.js';

/** A node to ask the config model questions with. */
export const sampleNode = (value: Json): YamlNode => fromJson(value, { file: inlineSource('', ''), start: 0, end: 0 });

/** The schema of a config that has every type of the catalog in it. */
export function fullLayout(catalog: Catalog): Schema {
  const section = (names: readonly string[]): Json => Object.fromEntries(names.toSorted().map((name) => [name, null]));
  const sections = KINDS.map((kind): [string, Json] => [sectionOf(kind), section(catalog.names(kind))]);
  const ofVendors = Object.keys(catalog.vendorSections().properties ?? {}).map((key): [string, Json] => [key, null]);
  return layoutOf(sampleNode(Object.fromEntries([...sections, ...ofVendors])), catalog);
}
