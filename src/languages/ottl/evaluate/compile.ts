import type { Call, Condition, Junction, Path, Value } from '../ast.js';
import { asInt, asString } from './conversions.js';
import type { Converter } from './converter.js';
import { calculate, compare, negate } from './operators.js';
import { STRUCTURE_CONVERTERS } from './structure-converters.js';
import { TEXT_CONVERTERS } from './text-converters.js';
import { TIME_CONVERTERS } from './time-converters.js';
import { VALUE_CONVERTERS } from './value-converters.js';
import { CannotEvaluate, Failure, isList, isMap, mismatch, type Datum } from './values.js';

export type Getter<Item> = (item: Item) => Datum;

/** What a condition can see of the items, such as spans, that it is asked about. */
export interface Context<Item> {
  /** The value at a path's dotted names. `keys` are those of its last field. Undefined where there is no such path. */
  path(names: readonly string[], keys: readonly Getter<Item>[]): Getter<Item> | undefined;
  readonly enums: ReadonlyMap<string, bigint>;
  /** Converters without arguments that look at the item itself. */
  readonly converters: ReadonlyMap<string, Getter<Item>>;
}

export const CONVERTERS: ReadonlyMap<string, Converter> = new Map(
  Object.entries({ ...STRUCTURE_CONVERTERS, ...TEXT_CONVERTERS, ...TIME_CONVERTERS, ...VALUE_CONVERTERS }),
);

/** Throws `CannotEvaluate` for what we do not know. The result throws a `Failure` where the Collector has an error. */
export function compileCondition<Item>(condition: Condition, context: Context<Item>): (item: Item) => boolean {
  switch (condition.kind) {
    case 'bool':
      return () => condition.value;
    case 'not': {
      const operand = compileCondition(condition.operand, context);
      return (item) => !operand(item);
    }
    case 'comparison': {
      const left = compileValue(condition.left, context);
      const right = compileValue(condition.right, context);
      return (item) => compare(condition.operator, left(item), right(item));
    }
    case 'call': {
      const call = compileValue(condition, context);
      return (item) => {
        const result = call(item);
        if (typeof result !== 'boolean') throw mismatch('a boolean', result);
        return result;
      };
    }
    default:
      return compileJunction(condition, context);
  }
}

function compileJunction<Item>(junction: Junction, context: Context<Item>): (item: Item) => boolean {
  const decisive = junction.kind === 'or';
  const operands = junction.operands.map((operand) => compileCondition(operand, context));
  // The Collector folds constants first, so `… or true` holds even where the left side would fail.
  if (constantOf(junction) === decisive) return () => decisive;
  return (item) => {
    for (const operand of operands) if (operand(item) === decisive) return decisive;
    return !decisive;
  };
}

function constantOf(condition: Condition): boolean | undefined {
  if (condition.kind === 'bool') return condition.value;
  if (condition.kind === 'call') return undefined;
  if (condition.kind === 'comparison') {
    const { operator, left, right } = condition;
    return 'value' in left && 'value' in right ? compare(operator, left.value, right.value) : undefined;
  }
  if (condition.kind === 'not') {
    const operand = constantOf(condition.operand);
    return operand === undefined ? undefined : !operand;
  }
  const decisive = condition.kind === 'or';
  const operands = condition.operands.map(constantOf);
  return operands.includes(decisive) ? decisive : operands.includes(undefined) ? undefined : !decisive;
}

function compileValue<Item>(value: Value, context: Context<Item>): Getter<Item> {
  const compile = (inner: Value): Getter<Item> => compileValue(inner, context);
  switch (value.kind) {
    case 'nil':
      return () => null;
    case 'enum': {
      const number = context.enums.get(value.name);
      if (number === undefined) throw new CannotEvaluate(`the symbol ${value.name}`);
      return () => number;
    }
    case 'path':
      return compilePath(value, context);
    case 'call': {
      const call = compileCall(value, context);
      const keys = value.keys.map(compile);
      return keys.length === 0 ? call : (item) => lookUp(call(item), keys, item, 'fail');
    }
    case 'signed': {
      const operand = compile(value.operand);
      return value.operator === '+' ? operand : (item) => negate(operand(item));
    }
    case 'math': {
      const first = compile(value.first);
      const steps = value.rest.map(({ operator, operand }) => ({ operator, operand: compile(operand) }));
      return (item) => steps.reduce((left, step) => calculate(step.operator, left, step.operand(item)), first(item));
    }
    case 'list': {
      const items = value.items.map(compile);
      return (item) => items.map((getter) => getter(item));
    }
    case 'map': {
      const entries = value.entries.map((entry) => [compile(entry.key), compile(entry.value)] as const);
      return (item) => new Map(entries.map(([key, getter]) => [asString(key(item)), getter(item)]));
    }
    case 'lambda':
      throw new CannotEvaluate('a lambda');
    default: {
      const literal = value.value;
      return () => literal;
    }
  }
}

function compilePath<Item>({ fields }: Path, context: Context<Item>): Getter<Item> {
  const names = fields.map((field) => field.name);
  const keys = fields.at(-1)?.keys.map((key) => compileValue(key, context)) ?? [];
  const hasInnerKeys = fields.slice(0, -1).some((field) => field.keys.length > 0);
  const getter = hasInnerKeys ? undefined : context.path(names, keys);
  if (getter === undefined) throw new CannotEvaluate(`the path ${names.join('.')}`);
  return getter;
}

/** Follows keys into maps and lists. A key that is missing gives nil in a path, and fails in a converter's result. */
export function lookUp<Item>(start: Datum, keys: readonly Getter<Item>[], item: Item, missing: 'nil' | 'fail'): Datum {
  let value = start;
  for (const key of keys) {
    let inner: Datum | undefined;
    if (isMap(value)) {
      inner = value.get(asString(key(item)));
      if (inner === undefined && missing === 'nil') return null;
    } else if (isList(value)) {
      inner = value[Number(asInt(key(item)))];
    } else {
      throw mismatch('a map or a list', value);
    }
    if (inner === undefined) throw new Failure('there is no such key or index');
    value = inner;
  }
  return value;
}

function compileCall<Item>(call: Call, context: Context<Item>): Getter<Item> {
  const name = call.name.text;
  const ofItem = context.converters.get(name);
  if (ofItem !== undefined && call.arguments.length === 0) return ofItem;
  const converter = CONVERTERS.get(name);
  if (converter === undefined) throw new CannotEvaluate(`the function ${name}`);

  const values = argumentsInOrder(call, converter);
  const [first] = values;
  if (name === 'Coalesce' && first?.kind === 'list') {
    return firstNotNil(first.items.map((value) => compileValue(value, context)));
  }
  const getters = values.map((value) => (value === undefined ? () => null : compileValue(value, context)));
  const [target] = getters;
  const isOfTargetAlone = values.slice(1).every((value) => value === undefined || value.kind === 'string');
  if (target === undefined || !isOfTargetAlone) return (item) => converter.call(...getters.map((get) => get(item)));
  const others = values.slice(1).map((value) => (value?.kind === 'string' ? value.value : null));
  const apply = remembering((value) => converter.call(value, ...others));
  return (item) => apply(target(item));
}

function argumentsInOrder(call: Call, { parameters }: Converter): (Value | undefined)[] {
  const names = parameters.map((parameter) => parameter.replace('?', ''));
  const values: (Value | undefined)[] = names.map(() => undefined);
  const wrong = new CannotEvaluate(`${call.name.text} with other arguments than (${names.join(', ')})`);
  call.arguments.forEach(({ name, value }, position) => {
    const index = name === undefined ? position : names.indexOf(name.text);
    if (!(index in values) || value.kind === 'function') throw wrong;
    values[index] = value;
  });
  if (parameters.some((parameter, index) => values[index] === undefined && !parameter.endsWith('?'))) throw wrong;
  return values;
}

/** Later values are not evaluated, so they cannot fail. */
function firstNotNil<Item>(getters: readonly Getter<Item>[]): Getter<Item> {
  return (item) => {
    for (const getter of getters) {
      const value = getter(item);
      if (value !== null) return value;
    }
    return null;
  };
}

const REMEMBERED_TEXTS = 4096;

/** The same few names and attribute values come again and again, and patterns are slow to match. */
function remembering(apply: (value: Datum) => Datum): (value: Datum) => Datum {
  const results = new Map<string, Datum>();
  return (value) => {
    if (typeof value !== 'string') return apply(value);
    let result = results.get(value);
    if (result === undefined) {
      if (results.size >= REMEMBERED_TEXTS) results.clear();
      results.set(value, (result = apply(value)));
    }
    return result;
  };
}
