import { KINDS, type Catalog, type Schema } from '../../src/catalog/types.js';
import { linkedNames } from '../reference/index.js';

function partsOf(schema: Schema): Schema[] {
  const { properties, variants, anyOf = [], items, additionalProperties } = schema;
  const parts = [...Object.values(properties ?? {}), ...Object.values(variants?.cases ?? {}), ...anyOf];
  return [...parts, items, additionalProperties].filter((part) => part !== undefined);
}

/** The Go types that decode themselves and that no overlay describes, so that any value passes. */
export function openTypes(catalog: Catalog): { linked: string[]; others: string[] } {
  const seen = new Set<Schema>();
  const names = new Set<string>();
  const visit = (schema: Schema, owner: string): void => {
    if (seen.has(schema)) return;
    seen.add(schema);
    if (schema.open) names.add(schema.goType ?? owner);
    for (const part of partsOf(schema)) visit(part, schema.goType ?? owner);
  };
  const visitTypes = (namesOf: typeof linkedNames): void => {
    for (const kind of KINDS) {
      for (const name of namesOf(kind)) visit(catalog.find(kind, name)?.schema ?? {}, `${kind}/${name}`);
    }
  };

  visit(catalog.telemetry(), 'service::telemetry');
  visitTypes(linkedNames);
  const linked = [...names];
  visitTypes((kind) => catalog.names(kind));
  return { linked: linked.toSorted(), others: [...names].slice(linked.length).sort() };
}
