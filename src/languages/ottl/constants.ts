import type { Literal, Node, Range } from './ast.js';

/** A value that the Collector works out while it parses. */
export type Constant =
  Literal | (Range & { readonly kind: 'list' | 'map'; readonly items: readonly Constant[]; readonly value?: never });

/** Arithmetic is never a constant, but a sign or parentheses may be. An enum counts as the integer `enumValue` gives. */
export function constantOf(node: Node, enumValue: (name: string) => number | undefined): Constant | undefined {
  const { start, end } = node;
  switch (node.kind) {
    case 'string':
    case 'nil':
    case 'int':
    case 'float':
    case 'bool':
    case 'bytes':
      return node;
    case 'enum': {
      const value = enumValue(node.name);
      return value === undefined ? undefined : { kind: 'int', value: BigInt(value), start, end };
    }
    case 'math':
      return node.rest.length === 0 ? constantOf(node.first, enumValue) : undefined;
    case 'signed':
      if (node.operator === '+') return constantOf(node.operand, enumValue);
      if (node.operand.kind === 'int') return { kind: 'int', value: -node.operand.value, start, end };
      return node.operand.kind === 'float' ? { kind: 'float', value: -node.operand.value, start, end } : undefined;
    case 'list':
    case 'map': {
      if (node.kind === 'map' && node.entries.some(({ key }) => key.kind !== 'string')) return undefined;
      const values = node.kind === 'list' ? node.items : node.entries.map((entry) => entry.value);
      const items = values.map((value) => constantOf(value, enumValue));
      return items.every((item) => item !== undefined) ? { kind: node.kind, items, start, end } : undefined;
    }
    default:
      return undefined;
  }
}

/** Whether a list holds a map, at any depth of lists. The Collector cannot turn such a literal into a slice. */
export function holdsMap(constant: Constant): boolean {
  return constant.kind === 'list' && constant.items.some((item) => item.kind === 'map' || holdsMap(item));
}

/** Go's `strconv.ParseFloat`. A hexadecimal number is read as NaN. */
export function parseGoFloat(text: string): number | undefined {
  if (/^[-+]?inf(inity)?$/i.test(text)) return text.startsWith('-') ? -Infinity : Infinity;
  if (/^(nan|[-+]?0x[\da-f_]*(\.[\da-f_]*)?p[-+]?\d+)$/i.test(text)) return NaN;
  const plain = text.replace(/(?<=\d)_(?=\d)/g, '');
  const value = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(plain) ? Number(plain) : Infinity;
  return Number.isFinite(value) ? value : undefined;
}

const isGoInt = (text: string): boolean => /^[-+]?\d+$/.test(text) && BigInt.asIntN(64, BigInt(text)) === BigInt(text);
const isGoBool = (text: string): boolean => /^([01tfTF]|true|false|TRUE|FALSE|True|False)$/.test(text);

interface GetterType {
  readonly wants: string;
  accepts(constant: Constant): boolean;
}

const only = (kind: Constant['kind'] | undefined, wants: string): GetterType => ({
  wants,
  accepts: (constant) => constant.kind === kind,
});

const convertible = (wants: string, isReadable: (text: string) => boolean): GetterType => ({
  wants,
  accepts: (constant) =>
    constant.kind === 'string' ? isReadable(constant.value) : !['list', 'map', 'bytes'].includes(constant.kind),
});

/** What each type of parameter makes of a constant. The types that are not here take any. */
export const GETTER_TYPES: Readonly<Record<string, GetterType>> = {
  StringGetter: only('string', 'a string'),
  IntGetter: only('int', 'an integer'),
  FloatGetter: only('float', 'a number with a decimal point'),
  BoolGetter: only('bool', 'true or false'),
  PMapGetter: only('map', 'a map'),
  TimeGetter: only(undefined, 'a time, such as Time(…) gives'),
  DurationGetter: only(undefined, 'a duration, such as Duration("1s") gives'),
  PSliceGetter: { wants: 'a list without maps', accepts: (list) => list.kind === 'list' && !holdsMap(list) },
  IntLikeGetter: convertible('something that reads as an integer', isGoInt),
  FloatLikeGetter: convertible('something that reads as a number', (text) => parseGoFloat(text) !== undefined),
  BoolLikeGetter: convertible('something that reads as true or false', isGoBool),
  ByteSliceLikeGetter: { wants: 'bytes or a scalar', accepts: ({ kind }) => kind !== 'list' && kind !== 'map' },
};
