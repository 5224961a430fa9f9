import type { Constraint } from '../../catalog/types.js';
import type { Setting } from '../../config/setting.js';
import { writtenChildren } from '../../config/walk.js';
import { formatDuration } from '../../go/duration.js';
import { nodeAt } from '../../source/nodes.js';
import { resolvePlainScalar } from '../../source/scalars.js';
import type { Json, NumberNode, YamlNode } from '../../source/types.js';
import type { Mask } from './mask.js';

/** A value as it may be shown: masked, with references as they are written, and a literal `$` doubled. */
export type Shown =
  | { readonly kind: 'map'; readonly entries: ReadonlyMap<string, Shown> }
  | { readonly kind: 'list'; readonly items: readonly Shown[]; readonly isDefault?: boolean }
  | {
      readonly kind: 'scalar';
      readonly value: string | number | boolean | null;
      /** Its YAML, where the value alone does not keep its type or all its digits: `1.0`, a date. */
      readonly source?: string;
      readonly isDefault?: boolean;
    };

/** A lone `$` before punctuation or the end, as in a pattern, is text as it stands. */
const escapeDollars = (text: string): string => text.replace(/\$+(?=[\w{])|\${2,}/g, (run) => run + run);

/** The node as it is in the file, before the decoder splits it at commas or makes text of it. */
export function writtenNode({ parent, key, node }: Setting): YamlNode | undefined {
  return parent?.node?.kind === 'map' ? nodeAt(parent.node, key) : node;
}

export function numberSource({ span, value, isFloat }: NumberNode): string {
  const text = span.file.text.slice(span.start, span.end);
  const read = resolvePlainScalar(text);
  if (read?.kind === 'number' && Object.is(read.value, value) && read.isFloat === isFloat) return text;
  return isFloat && Number.isInteger(value) ? value.toFixed(1) : String(value);
}

/** Settings that `${file:…}` brings in are part of the config. Any other file may be a secret. */
function isIncludedBlock(setting: Setting, node: YamlNode): boolean {
  const isBlock = (node.kind === 'map' || node.kind === 'list') && setting.schema.type !== undefined;
  return isBlock && !setting.isMisfit && /^\$\{file:[^$]*\}$/.test(node.substitution?.written ?? '');
}

/** The `${…}` text that stands for a setting in output, if any does. */
export function referenceOf(setting: Setting): string | undefined {
  const node = writtenNode(setting);
  return node === undefined || isIncludedBlock(setting, node) ? undefined : node.substitution?.written;
}

/** The keys of a block that have a default, or may have one further down. */
export function keysWithDefaults(block: Setting): string[] {
  const { properties = {}, keyedByType } = block.schema;
  const declared = Object.entries(keyedByType ? {} : properties)
    .filter(([, child]) => child.default !== undefined || (child.properties && child.optional === undefined))
    .map(([key]) => key);
  return [...new Set([...block.entries().map((entry) => entry.key), ...declared])];
}

/** Code of its own reads an open block, and may go by which keys are written. */
const takesDefaults = (block: Setting): boolean =>
  block.isSet && !block.isUnknown && block.schema.type === 'object' && !block.schema.open && !block.schema.variants;

/** Some defaults give way when another key is written, and the Collector refuses a config that writes both. */
function givesWay(setting: Setting): boolean {
  let path = setting.key;
  for (let block = setting.parent; block !== undefined; path = `${block.key}::${path}`, block = block.parent) {
    const { node } = block;
    const isOtherKey = (word: string): boolean => nodeAt(node, word) !== undefined && !path.startsWith(`${word}::`);
    const clashes = ({ when }: Constraint): boolean =>
      when.includes('written(') && when.includes(`"${path}"`) && when.split(/\W+/).some(isOtherKey);
    if (block.schema.constraints?.some(clashes)) return true;
  }
  return false;
}

function canBeSpeltOut(setting: Setting): boolean {
  const { schema, parent, key } = setting;
  if (setting.isWritten || parent?.schemaOf(key) === undefined || schema.deprecated !== undefined) return false;
  // A YAML library runs a block's checks only if it is written, so even its defaults alone can be refused.
  if (setting.isYamlDecoded && schema.type === 'object') return false;
  // Go's largest integer, which stands for "no limit", does not survive as a number here.
  return Math.abs(setting.number() ?? 0) <= Number.MAX_SAFE_INTEGER && !givesWay(setting);
}

function defaultEntries(block: Setting): [string, Shown][] {
  if (!takesDefaults(block)) return [];
  return keysWithDefaults(block).flatMap((key): [string, Shown][] => {
    const child = block.get(key);
    const shown = canBeSpeltOut(child) ? showDefault(child) : undefined;
    return shown === undefined ? [] : [[key, shown]];
  });
}

const isInDefaultList = ({ parent }: Setting): boolean =>
  parent !== undefined && !parent.isWritten && (parent.schema.type === 'array' || isInDefaultList(parent));

/** What stands at a setting that is not written. Undefined where nothing does. */
export function showDefault(setting: Setting): Shown | undefined {
  if (!setting.isSet) return undefined;
  if (setting.schema.type === 'array') {
    const items = setting.items().flatMap((item) => showDefault(item) ?? []);
    return items.length === 0 ? undefined : { kind: 'list', items, isDefault: true };
  }
  const value = setting.scalar();
  if (value === undefined) {
    const entries = new Map(defaultEntries(setting));
    // A list that is written replaces the default one, so an empty block that is in it must be written too.
    const isNeeded = setting.schema.optional !== undefined && isInDefaultList(setting);
    return entries.size === 0 && !isNeeded ? undefined : { kind: 'map', entries };
  }
  if (setting.schema.format === 'duration') {
    return { kind: 'scalar', value: formatDuration(Number(value)), isDefault: true };
  }
  return { kind: 'scalar', value: typeof value === 'string' ? escapeDollars(value) : value, isDefault: true };
}

function showScalar(setting: Setting, node: YamlNode, mask: Mask): Shown {
  if (!('value' in node)) return { kind: 'scalar', value: null };
  const text = node.kind === 'number' ? numberSource(node) : String(node.value);
  const masked = mask.apply(text, setting, node);
  if (node.kind === 'string' || masked !== text) return { kind: 'scalar', value: escapeDollars(masked) };
  return { kind: 'scalar', value: node.value, source: node.kind === 'boolean' ? undefined : text };
}

/** What is written at a setting, and on request the defaults that are in effect below it. */
export function showWritten(setting: Setting, mask: Mask, withDefaults = false): Shown {
  const node = writtenNode(setting);
  if (node === undefined) return { kind: 'scalar', value: null };
  const reference = referenceOf(setting);
  if (reference !== undefined) return { kind: 'scalar', value: mask.apply(reference, setting, node) };

  const show = (child: Setting): Shown => showWritten(child, mask, withDefaults);
  if (node.kind === 'list') return { kind: 'list', items: writtenChildren(setting).map(show) };
  if (node.kind !== 'map' && node.kind !== 'null') return showScalar(setting, node, mask);

  const entries = new Map(writtenChildren(setting).map((child) => [child.key, show(child)]));
  if (withDefaults) for (const [key, shown] of defaultEntries(setting)) entries.set(key, shown);
  return node.kind === 'null' && entries.size === 0 ? { kind: 'scalar', value: null } : { kind: 'map', entries };
}

export function shownJson(shown: Shown): Json {
  if (shown.kind === 'list') return shown.items.map(shownJson);
  if (shown.kind === 'map') return Object.fromEntries([...shown.entries].map(([key, each]) => [key, shownJson(each)]));
  const { value, source = null } = shown;
  // JSON has no infinity, and its readers round long integers.
  const isLossy = typeof value === 'number' && !(Math.abs(value) <= Number.MAX_SAFE_INTEGER);
  return isLossy ? (source ?? value) : value;
}
