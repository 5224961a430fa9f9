import { isMapping } from '../../src/catalog/draft.js';
import { formatRelease, type Release } from '../../src/catalog/release.js';
import type { RawSchema, Reading, Readings } from '../../src/catalog/stored.js';
import { type Definitions, Shapes } from './shapes.js';

interface Read {
  readings?: Readings;
}

type Tree = Record<string, unknown>;

/**
 * Makes the readings of several releases into one catalog: each learns the keys that only the others have, and what
 * was read only at an older release is adapted to the shared blocks of the newer ones.
 */
export function relateReadings(definitions: Record<string, Read>, roots: Read[], releases: Release[]): void {
  for (const each of Object.values(definitions))
    each.readings &&= withCasesElsewhere(withKeysElsewhere(each.readings, definitions));

  for (const release of releases) {
    const newer = new Shapes(definitions, release);
    const usual = usualDefaults(roots, newer);
    const adapted = [...Object.values(definitions), ...roots].flatMap((each) => {
      const reading = newer.reading(each.readings);
      if (!reading || reading.release >= release) return [];
      const schema = new Adapter(new Shapes(definitions, reading.release), newer, usual).schema(reading.schema);
      return JSON.stringify(schema) === JSON.stringify(reading.schema)
        ? []
        : [{ each, reading: { ...reading, schema } }];
    });
    for (const { each, reading } of adapted) each.readings = { ...each.readings, [release]: reading };
  }
}

function withKeysElsewhere(readings: Readings, definitions: Definitions): Readings {
  const all = Object.values(readings).map((reading) => ({
    reading,
    members: new Shapes(definitions, reading.release).members(reading.schema),
  }));
  const related = all.map(({ reading, members }): [Release, Reading] => {
    const others = all.flatMap((other) =>
      [...other.members]
        .filter(([key]) => !members.has(key))
        .map(([key, { schema }]) => [key, { release: other.reading.release, schema }] as const),
    );
    return [reading.release, others.length > 0 ? { ...reading, elsewhere: Object.fromEntries(others) } : reading];
  });
  return Object.fromEntries(related);
}

/** A variant that only one reading has may be in any release up to the reading that lacks it. */
function withCasesElsewhere(readings: Readings): Readings {
  const related = Object.values(readings).map((reading): [Release, Reading] => {
    const { release, schema } = reading;
    if (!schema.variants) return [release, reading];
    const others = Object.values(readings).flatMap((other) => {
      const span = other.release < release ? { until: formatRelease(release) } : { since: formatRelease(release + 1) };
      return Object.entries(other.schema.variants?.cases ?? {}).map(([name, each]) => [name, { ...each, ...span }]);
    });
    const cases = { ...Object.fromEntries(others), ...schema.variants.cases };
    return [release, { ...reading, schema: { ...schema, variants: { ...schema.variants, cases } } }];
  });
  return Object.fromEntries(related);
}

/** For each key of each definition, as `name key`, the default that most of the components that set one give it. */
function usualDefaults(roots: Read[], shapes: Shapes): Map<string, unknown> {
  const votes = new Map<string, string[]>();
  const visit = (schema: RawSchema, tree: unknown): void => {
    if (!isMapping(tree)) return;
    for (const [key, member] of shapes.members(schema)) {
      if (tree[key] === undefined) continue;
      const name = `${member.owner} ${key}`;
      votes.set(name, [...(votes.get(name) ?? []), JSON.stringify(tree[key])]);
      visit(member.schema, tree[key]);
    }
  };
  for (const { readings } of roots) {
    const schema = readings?.[shapes.release]?.schema;
    if (schema) visit(schema, schema.default);
  }
  const winner = (values: string[]) => {
    const count = (value: string) => values.filter((other) => other === value).length;
    return JSON.parse(values.reduce((best, value) => (count(value) > count(best) ? value : best)));
  };
  return new Map([...votes].map(([name, values]) => [name, winner(values)]));
}

/** Does to an older component what upstream must have done to it when the shared blocks changed. */
class Adapter {
  constructor(
    private readonly older: Shapes,
    private readonly newer: Shapes,
    private readonly usual: Map<string, unknown>,
  ) {}

  schema(schema: RawSchema): RawSchema {
    const adapted: Tree = { ...schema };
    if (this.becameOptional(schema)) adapted.optional = 'block';
    if (schema.properties) {
      const entries = Object.entries(schema.properties).map(([key, child]) => [key, child && this.schema(child)]);
      adapted.properties = Object.fromEntries(entries);
    }
    if (isMapping(schema.default)) adapted.default = this.tree(schema.default, schema, schema, []);
    return adapted;
  }

  /** A block loses its own `enabled` when it is wrapped in a configoptional, which brings one. */
  private becameOptional(schema: RawSchema): boolean {
    return (
      Boolean(schema.$ref) && this.older.members(schema).has('enabled') && !this.newer.members(schema).has('enabled')
    );
  }

  private tree(tree: Tree, before: RawSchema, after: RawSchema, within: unknown[]): Tree {
    if (after.$ref && within.includes(after.$ref)) return tree;
    const had = this.older.members(before);
    const has = this.newer.members(after);
    const adapted = Object.fromEntries(Object.entries(tree).filter(([key]) => has.has(key) || !had.has(key)));
    // A block that was off often had no defaults, where the optional one has them all.
    const isOff = this.becameOptional(before) && !tree.enabled;
    if (isOff) adapted.$off = true;

    for (const [key, { owner, schema }] of has) {
      const old = had.get(key)?.schema;
      const usual = this.usual.get(`${owner} ${key}`);
      if (!old || (isOff && tree[key] === undefined)) {
        if (usual !== undefined) adapted[key] = usual;
        continue;
      }
      const value = tree[key];
      if (value !== undefined && !isMapping(value)) continue;
      const inner = this.tree(value ?? {}, old, schema, [...within, after.$ref]);
      if (value) adapted[key] = inner;
      else if (Object.keys(inner).length > 0) adapted[key] = old.optional ? { ...inner, $off: true } : inner;
    }
    return adapted;
  }
}
