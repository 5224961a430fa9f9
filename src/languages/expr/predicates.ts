import { ExprRuntimeError } from './errors.js';
import { asBool, asNumber, compare, type ExprValue, toText } from './values.js';

/** A predicate's body, given `#`, `#index` and `#acc`. */
export type Predicate = (item: ExprValue, index: number, accumulator?: ExprValue) => ExprValue;
type PredicateFunction = (items: readonly ExprValue[], predicate: Predicate, third?: ExprValue) => ExprValue;

const test = (predicate: Predicate) => (item: ExprValue, index: number) => asBool(predicate(item, index));
const found = (index: number): number | null => (index < 0 ? null : index);

/** 1 for `asc`, and -1 for `desc`. */
export function direction(order: ExprValue = 'asc'): number {
  if (order !== 'asc' && order !== 'desc') throw new ExprRuntimeError('the order must be "asc" or "desc"');
  return order === 'asc' ? 1 : -1;
}

export const PREDICATE_FUNCTIONS: Readonly<Record<string, PredicateFunction>> = {
  all: (items, predicate) => items.every(test(predicate)),
  any: (items, predicate) => items.some(test(predicate)),
  none: (items, predicate) => !items.some(test(predicate)),
  one: (items, predicate) => items.filter(test(predicate)).length === 1,
  count: (items, predicate) => items.filter(test(predicate)).length,
  filter: (items, predicate) => items.filter(test(predicate)),
  map: (items, predicate) => items.map((item, index) => predicate(item, index)),
  sum: (items, predicate) => items.reduce<number>((total, item, index) => total + asNumber(predicate(item, index)), 0),
  find: (items, predicate) => items.find(test(predicate)) ?? null,
  findLast: (items, predicate) => items.findLast(test(predicate)) ?? null,
  findIndex: (items, predicate) => found(items.findIndex(test(predicate))),
  findLastIndex: (items, predicate) => found(items.findLastIndex(test(predicate))),
  groupBy(items, predicate) {
    const groups = new Map<string, ExprValue[]>();
    items.forEach((item, index) => {
      const key = toText(predicate(item, index));
      const group = groups.get(key);
      if (group) group.push(item);
      else groups.set(key, [item]);
    });
    return Object.fromEntries(groups);
  },
  sortBy(items, predicate, order) {
    const sign = direction(order);
    const keyed = items.map((item, index) => ({ item, key: predicate(item, index) }));
    return keyed.sort((left, right) => sign * compare(left.key, right.key)).map(({ item }) => item);
  },
  reduce(items, predicate, initial) {
    const step = (accumulator: ExprValue, item: ExprValue, index: number): ExprValue =>
      predicate(item, index, accumulator);
    if (initial !== undefined) return items.reduce(step, initial);
    if (items.length === 0) throw new ExprRuntimeError('reduce of an empty array needs an initial value');
    return items.reduce(step);
  },
};
