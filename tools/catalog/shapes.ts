import { nearest, type Release } from '../../src/catalog/release.js';
import type { RawSchema, Reading, Readings } from '../../src/catalog/stored.js';
import type { Generated } from './generated.js';

export type Definitions = Readonly<Record<string, { readonly readings?: Readings }>>;

export interface Member {
  readonly schema: RawSchema;
  /** The definition that declares it. Absent in a struct without a name. */
  readonly owner?: string;
}

/** Every definition's readings, by name. */
export function definitionsOf(generated: Generated[]): Record<string, { readings?: Readings }> {
  const definitions: Record<string, { readings?: Readings }> = {};
  for (const { release, definitions: read } of generated) {
    for (const [name, schema] of Object.entries(read)) {
      definitions[name] = { readings: { ...definitions[name]?.readings, [release]: { release, schema } } };
    }
  }
  return definitions;
}

/** Generated schemas as one release has them, with no overlay. */
export class Shapes {
  constructor(
    private readonly definitions: Definitions,
    readonly release: Release,
  ) {}

  reading(readings: Readings = {}): Reading | undefined {
    return readings[nearest(Object.keys(readings).map(Number), this.release) ?? NaN];
  }

  /** The schema that a reference stands for, or else the schema itself. */
  body(schema: RawSchema): RawSchema {
    return schema.$ref ? (this.reading(this.definitions[schema.$ref]?.readings)?.schema ?? {}) : schema;
  }

  /** A struct's keys, with those of the structs that it embeds. */
  members(schema: RawSchema): Map<string, Member> {
    const { allOf, properties } = this.body(schema);
    const members = new Map((allOf ?? []).flatMap((embedded) => [...this.members(embedded)]));
    for (const [key, child] of Object.entries(properties ?? {})) {
      if (child) members.set(key, { schema: child, owner: schema.$ref ?? undefined });
    }
    return members;
  }
}
