import type { Catalog, Schema } from '../../../src/catalog/types.js';
import { Tally } from '../tally.js';
import type { Base } from './bases.js';
import { formOf, generateValue } from './generate.js';
import { OTHER_TEXTS } from './loading.js';
import type { Tools } from './mutation.js';
import { Random } from './random.js';
import { set } from './settings.js';
import { isBlock, Raw, valueAt, type Path, type Tree } from './tree.js';
import { compare, trialOf, type Starts, type Trial } from './trial.js';
import * as values from './values.js';
import { settingName } from './vocabulary.js';

const BATCH = 2000;
/** How many generated values a block or list gets, of which a valid one opens the way to the settings inside it. */
const TRIES = 6;
const KNOWN_VALUES = 3;

/** A place in a valid config where a setting can be written. */
interface Spot {
  readonly base: Base;
  readonly path: Path;
  readonly schema: Schema;
  readonly isYamlDecoded: boolean;
}

/** Finds each setting of each subject once. */
class Spots {
  private readonly seen = new Map<Schema, Set<string>>();

  constructor(private readonly tools: Tools) {}

  newIn(base: Base): Spot[] {
    const { focus, schema } = base;
    return schema ? [...this.below({ base, path: focus, schema, isYamlDecoded: false })] : [];
  }

  private isNew(holder: Schema, name: string): boolean {
    const names = this.seen.get(holder) ?? new Set<string>();
    this.seen.set(holder, names);
    return names.size < names.add(name).size;
  }

  private *below(spot: Spot): Generator<Spot> {
    const { base, path, schema } = spot;
    const value = valueAt(base.tree, path);
    if (!Array.isArray(value) && !isBlock(value) && path !== base.focus) return;
    const form = formOf(schema, value, this.tools);
    const variant = schema.variants && isBlock(value) ? String(value[schema.variants.key]) : '';
    for (const [step, child, name] of childrenOf(form, value)) {
      const isYamlDecoded = spot.isYamlDecoded || form.decoder === 'yaml';
      const inner = { base, path: [...path, step], schema: child, isYamlDecoded };
      // The receivers of logs share their operators, which are many.
      const subject = path.includes('operators') ? 'operators' : base.subject;
      if (this.isNew(schema, `${subject} ${variant} ${name}`)) yield inner;
      yield* this.below(inner);
    }
  }
}

function childrenOf(form: Schema, value: Tree | undefined): [step: string | number, Schema, name: string][] {
  const { items, properties = {}, additionalProperties: other } = form;
  if (Array.isArray(value)) return items ? (value.length > 0 ? value : [null]).map((_, at) => [at, items, '[]']) : [];
  const keys = [...Object.keys(properties), ...Object.keys(isBlock(value) ? value : {})];
  return [...new Set(keys)].flatMap((key): [string, Schema, string][] => {
    const own = properties[key];
    return own ? [[key, own, key]] : other?.type || other?.anyOf ? [[key, other, '*']] : [];
  });
}

/** Settings of one shape go through the same code, in the Collector's decoder and in ours. */
function shapeOf({ schema, isYamlDecoded }: Spot): string {
  const { type, goType, format, optional, minimum, maximum, items, checks } = schema;
  const isPlainBlock = schema.properties !== undefined && !schema.checks && !schema.constraints && !schema.decoder;
  const parts = [type, isPlainBlock || goType, format, optional, minimum, maximum, isYamlDecoded];
  return JSON.stringify([parts, items?.goType ?? items?.type, checks?.map(({ use }) => use)]);
}

/** What every setting gets: the boundaries of its own type. */
function ownValues({ schema, path }: Spot, tools: Tools): readonly Tree[] {
  const name = settingName(path);
  if (schema.format === 'duration') return ['0s', '-1s', '1ns', '500ms', '240h', 30];
  if (schema.type === 'boolean') return [true, false];
  if (schema.type === 'integer' || schema.type === 'number')
    return [-2, -1, 0, 0.5, 1, 101, 65_536, ...values.HUGE_NUMBERS];
  if (schema.type === 'string') {
    const isAddress = /endpoint|address|url|broker|server|host/.test(name);
    const texts = isAddress ? [...values.ADDRESSES, ...values.ODD_ADDRESSES] : ['word', 'Two Words', '', ' ', '(', '0'];
    return [...texts, ...(schema.enum ?? tools.vocabulary.of(name).slice(0, KNOWN_VALUES))];
  }
  if (schema.type === undefined && schema.anyOf === undefined) return values.OTHER_TYPES;
  return [[], {}, ...Array.from({ length: TRIES }, () => generateValue(schema, name, 0, tools))];
}

const EVERY_VALUE = [values.OTHER_TYPES, values.HUGE_NUMBERS, values.ODD_VALUES].flat();

/** Writes boundary values into every setting that can be reached, and every odd value into one of each shape. */
export async function compareSweep(catalog: Catalog, { valid, vocabulary }: Starts, seed: number): Promise<Tally> {
  const tools = { catalog, vocabulary, random: new Random(seed) };
  const spots = new Spots(tools);
  const shapes = new Set<string>();
  const tally = new Tally('sweep', `Sweep, seed ${seed}`);
  const waiting = valid.flatMap((base) => spots.newIn(base));

  while (waiting.length > 0) {
    const trials: Trial[] = [];
    for (let spot; trials.length < BATCH && (spot = waiting.shift());) {
      const isNewShape = shapes.size < shapes.add(shapeOf(spot)).size;
      const all = [null, new Raw('2024-01-02'), ...ownValues(spot, tools), ...(isNewShape ? EVERY_VALUE : [])];
      for (const value of new Map(all.map((each) => [JSON.stringify(each), each])).values()) {
        trials.push(trialOf(spot.base, set(spot.base, spot.path, value), 'sweep'));
      }
      const texts = isNewShape ? OTHER_TEXTS : spot.schema.type === 'object' ? [''] : [];
      const reference = set(spot.base, spot.path, '${env:MUTATED}');
      for (const MUTATED of texts) trials.push(trialOf(spot.base, { ...reference, env: { MUTATED } }, 'sweep'));
    }
    for (const [trial, verdict, judgement] of await compare(trials, catalog)) {
      tally.add(trial, verdict, judgement);
      if (judgement.outcome === 'both accept') waiting.push(...spots.newIn(trial.base));
    }
  }
  return tally;
}
