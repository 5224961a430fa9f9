import { type Catalog, type ComponentType, KINDS, type Schema, SIGNALS } from '../../catalog/types.js';
import { Setting } from '../../config/setting.js';
import { defaultOf, LARGEST_INTEGER, typeNameOf } from '../explain/setting.js';
import { fullLayout, sampleNode } from '../layout.js';
import { typeLink } from '../links.js';
import { ANY_KEY, childPlace, formsOf, type Place, placeOf, variantsOf } from '../place.js';
import { choiceSchema, escapePattern, type JsonSchema, type Leniency, REFERENCE, scalarSchema } from './scalars.js';

const BLOCK = { type: ['object', 'string', 'null'], pattern: REFERENCE };
/** The Collector reads `a::b: 1` as `a: {b: 1}`. */
const PATH_KEY = '::';

/** `type/name`, but not `type/name::key`, which is a setting inside it. */
const namedIdPattern = (type: string): string => `^${escapePattern(type)}\\s*/(:?[^:])+:?$`;

const splitsOnCommas = (schema: Schema): boolean => !new Setting(schema, sampleNode('a,b')).isMisfit;

class Converter {
  readonly definitions: Record<string, JsonSchema> = {};
  private readonly namesByText = new Map<string, string>();
  private readonly names = new Set<string>();
  /** A block that is still being converted gets its name when it is met again, inside itself. */
  private readonly blocks = new Map<Schema, Map<string, { name?: string }>>();

  convert(place: Place, outer: Leniency): JsonSchema {
    const { schema } = place;
    const leniency = {
      isOpen: outer.isOpen || schema.open === true,
      isYaml: outer.isYaml || schema.decoder === 'yaml',
    };
    const isBlock = (schema.properties ?? schema.variants ?? schema.anyOf) !== undefined;
    return isBlock ? this.shared(place, leniency) : this.shapeOf(place, leniency);
  }

  shapeOf(place: Place, leniency: Leniency): JsonSchema {
    const { type, anyOf, variants, properties, items } = place.schema;
    if (anyOf !== undefined) return { anyOf: formsOf(place).map((form) => this.convert(form, leniency)) };
    if (variants !== undefined) return this.variantSchema(place, variants, leniency);
    if (type === 'object' || (type === undefined && properties !== undefined)) return this.blockSchema(place, leniency);
    if (type === undefined) return {};
    if (type !== 'array') return scalarSchema(place, leniency);

    const list = { items: items && this.convert(childPlace(place, ANY_KEY, items), leniency) };
    if (leniency.isOpen) return list;
    const takesText = !leniency.isYaml && splitsOnCommas(place.schema);
    return { type: ['array', 'string', 'null'], pattern: takesText ? undefined : REFERENCE, ...list };
  }

  /** A reference to the block's definition, which all blocks that come out the same share. */
  private shared(place: Place, leniency: Leniency): JsonSchema {
    const { schema, ...surroundings } = place;
    const key = JSON.stringify([surroundings, leniency]);
    const known = this.blocks.get(schema) ?? new Map<string, { name?: string }>();
    this.blocks.set(schema, known);
    let block = known.get(key);
    if (block === undefined) {
      known.set(key, (block = {}));
      const definition = this.shapeOf(place, leniency);
      const text = JSON.stringify(definition);
      block.name ??= this.namesByText.get(text) ?? this.newName(schema);
      this.namesByText.set(text, block.name);
      this.definitions[block.name] = definition;
    }
    return { $ref: `#/definitions/${(block.name ??= this.newName(schema))}` };
  }

  private newName({ goType = 'block' }: Schema): string {
    const stem = goType.replace(/[^\w.]+/g, '.');
    let name = stem;
    for (let count = 2; this.names.has(name); count++) name = `${stem}-${count}`;
    this.names.add(name);
    return name;
  }

  private property(place: Place, leniency: Leniency): JsonSchema {
    const converted = this.convert(place, leniency);
    // Beside a reference, draft 7 reads no other keyword.
    if (converted.$ref !== undefined) return converted;
    const { deprecated } = place.schema;
    const remark = deprecated && `. Deprecated${deprecated.use ? `: use ${deprecated.use}` : ''}`;
    const fallback = defaultOf(place);
    const description = typeNameOf(place) + (fallback === undefined ? '' : `, by default ${JSON.stringify(fallback)}`);
    return {
      description: description + (remark ?? ''),
      ...converted,
      default: fallback === LARGEST_INTEGER ? undefined : fallback,
    };
  }

  private blockSchema(place: Place, leniency: Leniency): JsonSchema {
    const { properties = {}, additionalProperties, propertyNames, keyedByType, readFrom, type } = place.schema;
    const others = additionalProperties && this.convert(childPlace(place, ANY_KEY, additionalProperties), leniency);
    const isPipelines = propertyNames?.format === 'pipeline-id' && others !== undefined;
    const entries: [string, JsonSchema][] = isPipelines
      ? SIGNALS.map((signal) => [signal, others])
      : Object.entries(properties).map(([key, child]) => [key, this.property(childPlace(place, key, child), leniency)]);
    const named = keyedByType || isPipelines ? entries.map(([key, child]) => [namedIdPattern(key), child]) : [];
    const guide = {
      properties: entries.length === 0 ? undefined : Object.fromEntries(entries),
      patternProperties: Object.fromEntries([...named, [PATH_KEY, {}]]) as JsonSchema,
    };
    if (leniency.isOpen || type === undefined) return guide;
    // A block that was read at another release may have more keys on the target.
    return { ...BLOCK, ...guide, additionalProperties: isPipelines ? false : (others ?? readFrom !== undefined) };
  }

  private variantSchema(
    place: Place,
    { key, default: fallback }: NonNullable<Schema['variants']>,
    leniency: Leniency,
  ): JsonSchema {
    const variants = variantsOf(place);
    const names = { values: variants.map(([name]) => name), ignoreCase: false, isCertain: !leniency.isOpen };
    const cases = variants.map(([name, variant]) => ({
      if: { type: 'object', properties: { [key]: { const: name } }, required: name === fallback ? [] : [key] },
      then: this.convert(variant, leniency),
    }));
    return { ...(leniency.isOpen ? {} : BLOCK), properties: { [key]: choiceSchema(names) }, allOf: cases };
  }
}

function describeType(type: ComponentType, name: string, catalog: Catalog): string {
  const signals = Object.keys(type.stability ?? {}).filter((signal) => signal !== 'extension');
  const what = name === type.name ? `The ${name} ${type.kind}` : `An older name of the ${type.name} ${type.kind}`;
  const use = signals.length === 0 ? '' : `, for ${signals.join(', ').replaceAll('_', ' ')}`;
  return `${what}${use}.${type.deprecated ? ' Deprecated.' : ''} ${typeLink(type, catalog) ?? ''}`.trimEnd();
}

/**
 * A JSON Schema (draft 7) for the configs of one Collector. It refuses only what that Collector does, and requires no
 * key, as a file may be one of several that are merged.
 */
export function editorSchema(catalog: Catalog): JsonSchema {
  const converter = new Converter();
  const strict = { isOpen: false, isYaml: false };
  const layout = placeOf(fullLayout(catalog));
  const sections = Object.entries(layout.schema.properties ?? {}).map(([key, schema]): [string, JsonSchema] => {
    const section = converter.shapeOf(childPlace(layout, key, schema), strict);
    const kind = KINDS.find((each) => `${each}s` === key);
    if (kind === undefined) return [key, section];
    const types = Object.entries(section.properties ?? {}).map(([name, body]): [string, JsonSchema] => {
      const type = catalog.find(kind, name);
      return [name, { description: type && describeType(type, name, catalog), allOf: [body] }];
    });
    return [key, { ...section, properties: Object.fromEntries(types) }];
  });
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: `OpenTelemetry Collector ${catalog.release} (${catalog.distribution})`,
    type: ['object', 'null'],
    properties: Object.fromEntries(sections),
    patternProperties: { [PATH_KEY]: {} },
    additionalProperties: false,
    definitions: converter.definitions,
  };
}
