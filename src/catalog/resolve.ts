import { holds, type Scope } from './conditions.js';
import { type Draft, Drafter, type Layer } from './draft.js';
import { conditionsOf, type Keys, keysOf } from './keys.js';
import { formatRelease, parseRelease } from './release.js';
import { type Recipes, schemaObject } from './schema-object.js';
import type { RawSchema, Store, StoredDefinition } from './stored.js';
import type { Schema } from './types.js';

/** How the block around a setting is decoded, which its children take over. */
interface Decoding {
  readonly ignoresUnknown: boolean;
  readonly yaml: boolean;
  /** The factory that gives it its defaults was not read. */
  readonly defaultsUnread: boolean;
}

type Building = Record<string, unknown>;

const STRICT: Decoding = { ignoresUnknown: false, yaml: false, defaultsUnread: false };
const ANY_VALUE = schemaObject({});

/** Turns stored definitions into the schemas of one target. A schema's children are resolved when first read. */
export class Resolver {
  private readonly drafter: Drafter;
  private readonly ids = new Map<RawSchema, number>();
  private readonly schemas = new Map<string, Schema>();

  constructor(
    store: Store,
    private readonly scope: Scope,
  ) {
    this.drafter = new Drafter(store, scope);
  }

  root(stored: StoredDefinition): Schema {
    const layers = this.drafter.layersOf(stored);
    return layers.length > 0 ? this.resolve(layers, STRICT) : { open: true };
  }

  private resolve(layers: readonly Layer[], outer: Decoding): Schema {
    let identity = `${Number(outer.ignoresUnknown)}${Number(outer.yaml)}${Number(outer.defaultsUnread)}`;
    for (const { schema } of layers) {
      if (!this.ids.has(schema)) this.ids.set(schema, this.ids.size);
      identity += ` ${this.ids.get(schema)}`;
    }
    let schema = this.schemas.get(identity);
    if (!schema) {
      schema = this.build(this.drafter.fold(layers), outer);
      this.schemas.set(identity, schema);
    }
    return schema;
  }

  private build(draft: Draft, outer: Decoding): Schema {
    const { keywords } = draft;
    const decoding = decodingOf(draft, outer);
    const schema: Building = {};
    for (const keyword in keywords) {
      const value = keywords[keyword];
      const isUnset = value === undefined || value === null || (value === false && keyword !== 'default');
      if (!isUnset && keyword !== 'readFrom' && keyword !== 'absent' && keyword !== 'required') schema[keyword] = value;
    }
    if (decoding.yaml) schema.decoder = 'yaml';
    if (decoding.defaultsUnread) schema.defaultUnknown = true;

    const recipes: Recipes = {};
    const mayBe = (type: string): boolean => schema.type === undefined || schema.type === type;
    const addChild = (keyword: 'items' | 'additionalProperties' | 'propertyNames'): void => {
      const layers = draft[keyword];
      if (layers) recipes[keyword] = () => this.resolve(layers, decoding);
    };
    if (mayBe('array')) addChild('items');
    if (mayBe('object')) {
      addChild('additionalProperties');
      addChild('propertyNames');
      this.addKeys(schema, recipes, draft, decoding);
    }
    const { anyOf, variants } = draft;
    if (anyOf) recipes.anyOf = () => anyOf.map((form) => this.resolve([form], decoding));
    if (variants) {
      recipes.variants = () => {
        const cases: Building = Object.create(null);
        for (const [name, layers] of Object.entries(variants.cases)) {
          if (layers.length > 0 && holds(conditionsOf(layers), this.scope)) {
            defineLazily(cases, name, () => this.resolve(layers, decoding));
          }
        }
        return { key: variants.key, default: variants.default ?? undefined, cases };
      };
    }
    return schemaObject(schema, Object.keys(recipes).length > 0 ? recipes : undefined);
  }

  private addKeys(schema: Building, recipes: Recipes, draft: Draft, decoding: Decoding): void {
    const { required, absent, readFrom } = draft.keywords;
    if (!draft.properties) {
      if (required) recipes.required = () => required;
      return;
    }
    let sorted: Keys | undefined;
    const keys = (): Keys => (sorted ??= keysOf(draft, this.scope));

    recipes.properties = () => {
      // Without a prototype, as it is indexed by whatever key a user wrote.
      const properties: Building = Object.create(null);
      for (const [key, layers] of keys().present) properties[key] = this.resolve(layers, decoding);
      return properties;
    };
    if (Array.isArray(required)) recipes.required = () => required.filter((key) => !keys().absent.has(key));

    if (draft.additionalProperties) return;
    if (decoding.ignoresUnknown && !schema.keyedByType) {
      recipes.additionalProperties = () => ANY_VALUE;
      return;
    }
    recipes.absent = () => {
      const declared = Object.entries(absent ?? {}).filter(([key]) => !keys().present.has(key));
      const entries = [...keys().absent, ...declared];
      return entries.length > 0 ? Object.assign(Object.create(null), Object.fromEntries(entries)) : undefined;
    };
    const release = readFrom === undefined ? draft.release : parseRelease(String(readFrom));
    if (release !== undefined && release !== this.scope.release) schema.readFrom = formatRelease(release);
  }
}

/** confmap's leniency reaches down into every block, until one starts a decoder of its own. */
function decodingOf({ keywords }: Draft, outer: Decoding): Decoding {
  const startsAfresh = keywords.unmarshal !== undefined || keywords.optional === 'block';
  return {
    ignoresUnknown: Boolean(keywords.ignoresUnknown ?? (outer.ignoresUnknown && !startsAfresh)),
    yaml: keywords.decoder === undefined ? outer.yaml : keywords.decoder === 'yaml',
    defaultsUnread: Boolean(keywords.defaultsUnread ?? outer.defaultsUnread),
  };
}

function defineLazily(object: object, key: string, compute: () => unknown): void {
  let value: unknown;
  Object.defineProperty(object, key, { enumerable: true, get: () => (value ??= compute()) });
}
