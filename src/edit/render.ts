import type { Json } from '../source/types.js';
import { Refusal } from './refusal.js';
import { asLiteral, assertWritable, canBePlain, doubleQuoted, quoted } from './scalar.js';
import { DEFAULT_STYLE, type Style } from './style.js';

/** A value in block style: the rest of its key's or dash's line, and lines indented relative to that key or dash. */
export interface BlockText {
  readonly head: string;
  readonly body: readonly string[];
}

/** The value of an entry that moves, which keeps the text that it has. */
export class Verbatim {
  constructor(
    readonly block: BlockText,
    readonly commentsAbove: readonly string[],
    /** Absent where brackets cannot hold it without loss. */
    readonly flow: string | undefined,
  ) {}
}

export type Value = Json | Verbatim | readonly Value[] | { readonly [key: string]: Value };

export interface RenderStyle extends Style {
  /** False where the lines that follow would become part of a literal block. */
  readonly allowsLiteral?: boolean;
  /** The line break and indentation for moved text that takes several lines inside brackets. */
  readonly continuation?: string;
  /** Each item of a list takes one line. */
  readonly flowItems?: boolean;
}

const LONGEST_FLOW_LIST = 60;

export const isList = (value: Value): value is readonly Value[] => Array.isArray(value);
export const isMap = (value: Value): value is { readonly [key: string]: Value } =>
  typeof value === 'object' && value !== null && !isList(value) && !(value instanceof Verbatim);
export const isScalar = (value: Value): value is string | number | boolean | null =>
  typeof value !== 'object' || value === null;

export const indented = (lines: readonly string[], columns: number): string[] =>
  lines.map((line) => (line === '' ? '' : ' '.repeat(columns) + line));

/** `value` below the keys of `path`. */
export function nested<T extends Value>(path: readonly (string | number)[], value: T): T | Record<string, Value> {
  return path.reduceRight<T | Record<string, Value>>((inner, key) => ({ [key]: inner }), value);
}

export function scalarText(value: string | number | boolean | null, style: Style, isInFlow: boolean): string {
  assertWritable(value);
  if (typeof value !== 'string') return String(value);
  if (style.jsonIndent !== undefined) return doubleQuoted(value);
  if (canBePlain(value, isInFlow)) return value;
  return quoted(value, /["\\]/.test(value) && !value.includes("'") ? "'" : style.quote);
}

export const flowSeparator = (style: Style): string => (style.isMinified ? ',' : ', ');

export function flowEntry(key: string, value: Value, style: Style, margin?: string): string {
  return `${scalarText(key, style, true)}:${style.isMinified ? '' : ' '}${flowText(value, style, margin)}`;
}

/** On one line; or, for indented JSON, on lines that begin with `margin`, a line break and the present indentation. */
export function flowText(value: Value, style: RenderStyle, margin?: string): string {
  if (isScalar(value)) return scalarText(value, style, true);
  if (value instanceof Verbatim) {
    if (value.flow === undefined) throw new Refusal('its comments or anchors would be lost in a flow-style map');
    return value.flow.replaceAll('\n', margin ?? style.continuation ?? '\n');
  }
  const inner = margin !== undefined && style.jsonIndent ? margin + style.jsonIndent : undefined;
  const parts = isList(value)
    ? value.map((item) => flowText(item, style, inner))
    : Object.entries(value).map(([key, item]) => flowEntry(key, item, style, inner));
  const [open, close] = isList(value) ? '[]' : '{}';
  if (parts.length === 0) return `${open}${close}`;
  if (inner !== undefined) return `${open}${inner}${parts.join(`,${inner}`)}${margin}${close}`;
  const padding = style.padsBraces && !isList(value) ? ' ' : '';
  return `${open}${padding}${parts.join(flowSeparator(style))}${padding}${close}`;
}

/** The lines of a map or list that has content. */
function collectionLines(value: Value, style: RenderStyle): string[] {
  if (isList(value)) return value.flatMap((item) => itemLines(item, style));
  return isMap(value) ? Object.entries(value).flatMap(([key, item]) => entryLines(key, item, style)) : [];
}

function isShortWordList(value: Value, style: Style): boolean {
  const isWord = (item: Value): boolean => isScalar(item) && !/\s/.test(String(item));
  return isList(value) && value.every(isWord) && flowText(value, style).length <= LONGEST_FLOW_LIST;
}

export function blockText(value: Value, style: RenderStyle, after: 'key' | 'dash'): BlockText {
  if (value instanceof Verbatim) return value.block;
  if (value === null) return { head: after === 'key' ? '' : ' null', body: [] };
  if (isScalar(value)) {
    const text = scalarText(value, style, false);
    const literal = style.allowsLiteral && String(value).includes('\n') ? asLiteral(String(value)) : undefined;
    if (!literal) return { head: ` ${text}`, body: [] };
    return { head: ` ${literal.header}`, body: indented(literal.lines, after === 'key' ? style.indent : 2) };
  }
  const isFlow = (style.flowItems && after === 'dash') || (style.hasFlowLists && isShortWordList(value, style));
  if (isFlow || Object.keys(value).length === 0) {
    return { head: ` ${flowText(value, style)}`, body: [] };
  }
  const lines = collectionLines(value, style);
  if (after === 'dash') return { head: ` ${lines[0]}`, body: indented(lines.slice(1), 2) };
  return { head: '', body: indented(lines, isList(value) ? style.listIndent : style.indent) };
}

export function entryLines(key: string, value: Value, style: RenderStyle): string[] {
  const { head, body } = blockText(value, style, 'key');
  const comments = value instanceof Verbatim ? value.commentsAbove : [];
  return [...comments, `${scalarText(key, style, false)}:${head}`, ...body];
}

export function itemLines(value: Value, style: RenderStyle): string[] {
  const { head, body } = blockText(value, style, 'dash');
  return [`-${head}`, ...body];
}

export function documentLines(value: Value, style: RenderStyle): string[] {
  const lines = collectionLines(value, style);
  return lines.length > 0 ? lines : [flowText(value, style)];
}

/** A new YAML document that Go reads back as exactly this value. A null in a map is an empty body: `batch:`. */
export function toYaml(value: Json, options: Pick<RenderStyle, 'flowItems'> = {}): string {
  return `${documentLines(value, { ...DEFAULT_STYLE, ...options, allowsLiteral: true }).join('\n')}\n`;
}
