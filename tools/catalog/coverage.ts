import { fileURLToPath } from 'node:url';
import { type Catalog, type Kind, KINDS, type Schema } from '../../src/catalog/types.js';
import { readGenerated } from './generated.js';

/** Go types, or the paths of settings without one, that the overlays have yet to describe. */
export interface Coverage {
  /** They decode themselves, so that any value is accepted. */
  open: string[];
  /** They have a `Validate`, and no refusal at all in the catalog. */
  unported: string[];
  /** Components, as `kind/id`, whose settings are not known at all. */
  unread: string[];
}

/** Over all that a config can reach on the catalog's target, or from the components that `only` lets through. */
export function coverage(catalog: Catalog, only: (kind: Kind, id: string) => boolean = () => true): Coverage {
  const read = readGenerated(fileURLToPath(new URL('../../schemas', import.meta.url)));
  const definitions = Object.assign({}, ...read.map((each) => each.definitions));
  const open = new Set<string>();
  const unread = new Set<string>();
  const validating = new Set<string>();
  const ported = new Set<string>();
  const seen = new Set<Schema>();

  const visit = (schema: Schema, path: string): void => {
    if (seen.has(schema)) return;
    seen.add(schema);
    if (schema.open) open.add(schema.goType ?? path);
    const children = childrenOf(schema);
    for (const name of [schema.goType ?? [], schema.embeds ?? []].flat()) {
      if (definitions[name]?.validate && !schema.unvalidated) validating.add(name);
      if (isPorted(schema) || children.some(([, child]) => refuses(child))) ported.add(name);
    }
    for (const [key, child] of children) visit(child, `${path}::${key}`);
  };
  for (const kind of KINDS) {
    for (const type of new Set(catalog.names(kind).flatMap((name) => catalog.find(kind, name) ?? []))) {
      if (!only(kind, type.id)) continue;
      if (type.schema.open && !type.schema.goType) unread.add(`${kind}/${type.id}`);
      else visit(type.schema, `${kind}/${type.id}`);
    }
  }
  visit(catalog.telemetry(), 'service::telemetry');
  return {
    open: [...open].sort(),
    unported: [...validating].filter((name) => !ported.has(name)).sort(),
    unread: [...unread].sort(),
  };
}

function childrenOf(schema: Schema): [string, Schema][] {
  const unnamed = [schema.items, schema.additionalProperties, schema.propertyNames, ...(schema.anyOf ?? [])];
  return [
    ...Object.entries({ ...schema.properties, ...schema.variants?.cases }),
    ...unnamed.flatMap((child): [string, Schema][] => (child ? [['*', child]] : [])),
  ];
}

function refuses({ constraints, checks, required }: Schema): boolean {
  return [constraints, checks, required].some((list) => list !== undefined && list.length > 0);
}

/** An empty list of constraints says that its `Validate` was read, and refuses nothing more on this target. */
function isPorted(schema: Schema): boolean {
  return refuses(schema) || schema.enum !== undefined || schema.constraints !== undefined;
}
