import type { Extent } from '../line-file.js';
import { type Recipes, schemaObject } from './schema-object.js';
import type { Schema } from './types.js';

// Resolving is a fifth of a short run, so the build does it once for the default target. This reads the result.

/** A schema as the build wrote it. What can be large, or lead back to it, is a line of its own. */
export interface WrittenSchema extends Omit<
  Schema,
  'properties' | 'additionalProperties' | 'propertyNames' | 'items' | 'anyOf' | 'variants' | 'absent'
> {
  readonly children?: {
    /** The line has a schema for each key. Most are short and alike: those stand as their JSON, and are made once. */
    readonly properties?: Extent;
    readonly additionalProperties?: WrittenSchema;
    readonly propertyNames?: WrittenSchema;
    readonly items?: WrittenSchema;
    readonly anyOf?: readonly WrittenSchema[];
    readonly variants?: { readonly key: string; readonly default?: string; readonly cases: Extent };
    readonly absent?: Extent;
  };
}

export class ResolvedSchemas {
  /** Both by the start of their line. */
  private readonly roots = new Map<number, Schema>();
  private readonly byKey = new Map<number, Readonly<Record<string, Schema>>>();

  private readonly byJson = new Map<string, Schema>();

  constructor(private readonly read: (line: Extent) => unknown) {}

  at(line: Extent): Schema {
    const schema = this.roots.get(line[0]) ?? this.schemaOf(this.read(line) as WrittenSchema);
    this.roots.set(line[0], schema);
    return schema;
  }

  private schemaOf(written: WrittenSchema): Schema {
    const { children } = written;
    if (children === undefined) return schemaObject(written);
    const { properties, additionalProperties, propertyNames, items, anyOf, variants, absent } = children;
    const recipes: Recipes = {
      properties: properties && (() => this.schemasAt(properties)),
      additionalProperties: additionalProperties && (() => this.schemaOf(additionalProperties)),
      propertyNames: propertyNames && (() => this.schemaOf(propertyNames)),
      items: items && (() => this.schemaOf(items)),
      anyOf: anyOf && (() => anyOf.map((form) => this.schemaOf(form))),
      variants: variants && (() => ({ ...variants, cases: this.schemasAt(variants.cases) })),
      required: () => written.required,
      absent: absent && (() => Object.assign(Object.create(null), this.read(absent))),
    };
    return schemaObject(written, recipes);
  }

  private schemasAt(line: Extent): Readonly<Record<string, Schema>> {
    const known = this.byKey.get(line[0]);
    if (known !== undefined) return known;
    const written = this.read(line) as Readonly<Record<string, WrittenSchema | string>>;
    // Without a prototype, as it is indexed by whatever key a user wrote.
    const schemas = Object.create(null) as Record<string, Schema>;
    for (const key in written) {
      const each = written[key] as WrittenSchema | string;
      schemas[key] = typeof each === 'string' ? (this.byJson.get(each) ?? this.addShared(each)) : this.schemaOf(each);
    }
    this.byKey.set(line[0], schemas);
    return schemas;
  }

  private addShared(json: string): Schema {
    const schema = this.schemaOf(JSON.parse(json) as WrittenSchema);
    this.byJson.set(json, schema);
    return schema;
  }
}
