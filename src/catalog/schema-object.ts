import type { Schema } from './types.js';

// Every rule reads schemas, and V8 reads objects of one shape several times faster than objects of many. So each
// schema has every keyword, if only as undefined, and the lazy ones share their getters.

const LAZY_KEYWORDS = [
  'properties',
  'additionalProperties',
  'propertyNames',
  'items',
  'anyOf',
  'variants',
  'required',
  'absent',
] as const;
export type LazyKeyword = (typeof LAZY_KEYWORDS)[number];

/** How to work out the keywords that lead to other schemas, which is done when they are first read. */
export type Recipes = Partial<Record<LazyKeyword, () => unknown>>;

const RECIPES = Symbol('recipes');
const RESULTS = Symbol('results');

interface Lazy {
  [RECIPES]: Recipes;
  [RESULTS]: unknown[];
}

const NOT_YET = Symbol('not yet');

const GETTERS: PropertyDescriptorMap = Object.fromEntries(
  LAZY_KEYWORDS.map((keyword, index) => {
    function get(this: Lazy): unknown {
      const results = this[RESULTS];
      if (results[index] === NOT_YET) results[index] = this[RECIPES][keyword]?.();
      return results[index];
    }
    return [keyword, { enumerable: true, get }];
  }),
);

type Eager = Omit<Schema, LazyKeyword>;

function eagerPart(from: Eager): Record<keyof Eager, unknown> {
  return {
    type: from.type,
    goType: from.goType,
    embeds: from.embeds,
    format: from.format,
    keyedByType: from.keyedByType,
    enum: from.enum,
    ignoreCase: from.ignoreCase,
    isStruct: from.isStruct,
    bits: from.bits,
    minimum: from.minimum,
    maximum: from.maximum,
    default: from.default,
    optional: from.optional,
    secret: from.secret,
    open: from.open,
    decoder: from.decoder,
    readFrom: from.readFrom,
    defaultUnknown: from.defaultUnknown,
    deprecated: from.deprecated,
    constraints: from.constraints,
    checks: from.checks,
    unvalidated: from.unvalidated,
    facts: from.facts,
    isInert: from.isInert,
  };
}

export function schemaObject(keywords: Schema, recipes?: Recipes): Schema {
  const schema = eagerPart(keywords);
  if (recipes === undefined) {
    const { properties, additionalProperties, propertyNames, items, anyOf, variants, required, absent } = keywords;
    return Object.assign(schema, {
      properties,
      additionalProperties,
      propertyNames,
      items,
      anyOf,
      variants,
      required,
      absent,
    }) as Schema;
  }
  Object.defineProperty(schema, RECIPES, { value: recipes });
  Object.defineProperty(schema, RESULTS, { value: LAZY_KEYWORDS.map(() => NOT_YET) });
  return Object.defineProperties(schema, GETTERS) as Schema;
}
