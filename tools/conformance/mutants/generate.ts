import { combine } from '../../../src/config/fit.js';
import type { Schema } from '../../../src/catalog/types.js';
import type { Mutation, Tools } from './mutation.js';
import { set } from './settings.js';
import { isBlock, valueAt, type Block, type Path, type Tree } from './tree.js';
import { ADDRESSES, DURATIONS, NUMBERS, WORDS } from './values.js';
import { settingName } from './vocabulary.js';

const MAX_DEPTH = 5;

/** The one form of a schema that a value has, or any form where there is no value yet. */
export function formOf(schema: Schema, value: Tree | undefined, tools: Tools): Schema {
  if (schema.anyOf) {
    const type = Array.isArray(value) ? 'array' : isBlock(value) ? 'object' : undefined;
    const form = schema.anyOf.find((each) => type && each.type === type) ?? tools.random.pick(schema.anyOf);
    return formOf(combine(schema, form, 'anyOf'), value, tools);
  }
  if (!schema.variants) return schema;
  const { key, cases } = schema.variants;
  const name = isBlock(value) ? String(value[key] ?? schema.variants.default) : tools.random.pick(Object.keys(cases));
  const properties = { ...schema.properties, ...cases[name]?.properties, [key]: { enum: [name] } };
  return { ...cases[name], type: 'object', properties, required: [key, ...(cases[name]?.required ?? [])] };
}

function generateScalar(schema: Schema, name: string, { random, vocabulary }: Tools): Tree {
  if (schema.enum) return random.pick(schema.enum);
  if (schema.type === 'boolean') return !random.oneIn(3);
  const isNumber = schema.type === 'integer' || schema.type === 'number';
  const seen = vocabulary.of(name).filter((value) => !schema.type || typeof value === (isNumber ? 'number' : 'string'));
  if (seen.length > 0 && !random.oneIn(3)) return random.pick(seen);
  if (schema.format === 'duration') return random.pick(DURATIONS);
  if (isNumber) return random.pick(NUMBERS);
  return random.pick(/endpoint|address|url/.test(name) ? ADDRESSES : WORDS);
}

/** A value of the right shape, which may still break a constraint. */
export function generateValue(anyForm: Schema, name: string, depth: number, tools: Tools): Tree {
  const { random } = tools;
  const schema = formOf(anyForm, undefined, tools);
  const inner = (child: Schema, key: string): Tree => generateValue(child, key, depth + 1, tools);
  if (schema.type === 'array') {
    const length = depth > MAX_DEPTH ? 0 : random.pick([0, 1, 1, 1, 1, 2]);
    return Array.from({ length }, () => inner(schema.items ?? {}, name));
  }
  if (schema.type !== 'object') return generateScalar(schema, name, tools);
  if (depth > MAX_DEPTH) return {};

  const properties = Object.entries(schema.properties ?? {});
  if (properties.length === 0 && schema.additionalProperties) return { word: inner(schema.additionalProperties, name) };
  const block: Block = {};
  for (const [key, child] of properties) {
    const isWanted = schema.required?.includes(key) || random.below(properties.length) < 2;
    if (isWanted) block[key] = inner(child, key);
  }
  return block;
}

/** Walks down the written settings and their schema, and writes a new value somewhere on the way. */
export const generated: Mutation = (base, tools) => {
  const { random } = tools;
  let path: Path = base.focus;
  let schema = base.schema ?? random.pick<Schema>([]);
  for (;;) {
    const value = valueAt(base.tree, path);
    const form = formOf(schema, value, tools);
    let step: string | number;
    if (Array.isArray(value) && form.items) {
      step = random.below(value.length + 1);
      schema = form.items;
    } else if (isBlock(value) || path === base.focus) {
      const written = Object.entries(isBlock(value) ? value : {}).filter(([, child]) => typeof child === 'object');
      const goesDeeper = written.length > 0 && (!form.properties || random.oneIn(2));
      step = goesDeeper ? random.pick(written)[0] : random.pick(Object.keys(form.properties ?? {}));
      schema = form.properties?.[step] ?? form.additionalProperties ?? random.pick<Schema>([]);
    } else {
      return set(base, path, generateValue(schema, settingName(path), 0, tools));
    }
    path = [...path, step];
  }
};
