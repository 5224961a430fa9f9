/** Edits worked out from the difference between a tree and a value, so that what already agrees is not touched. */
import { diffArrays } from 'diff';
import { nodeAt, writtenText } from '../source/nodes.js';
import type { Json, ListNode, YamlNode } from '../source/types.js';
import type { Edit } from './types.js';

export type JsonMap = { readonly [key: string]: Json };

export const isJsonList = (value: Json | undefined): value is readonly Json[] => Array.isArray(value);
export const isJsonMap = (value: Json | undefined): value is JsonMap =>
  typeof value === 'object' && value !== null && !isJsonList(value);

/** Whether the node has this value already. A `${…}` reference and a `$$` are compared as they are written. */
export function hasValue(node: YamlNode | undefined, value: Json | undefined): boolean {
  if (node === undefined) return false;
  if (typeof value === 'string' && writtenText(node) === value) return true;
  switch (node.kind) {
    case 'map':
      return (
        isJsonMap(value) &&
        node.entries.size === Object.keys(value).length &&
        Object.entries(value).every(([key, item]) => hasValue(node.entries.get(key), item))
      );
    case 'list':
      return (
        isJsonList(value) &&
        node.items.length === value.length &&
        node.items.every((item, index) => hasValue(item, value[index]))
      );
    case 'null':
      return value === null;
    case 'unknown':
    case 'timestamp':
      return false;
    case 'string':
      // A reference that already gives this text may stay, unless the text would itself be expanded.
      return node.value === value && !/\$[${]/.test(value);
    default:
      return node.value === value;
  }
}

/** Whether the value is a new version of the item, so that the item's comments are still about it. */
function isSameItem(item: YamlNode, value: Json): boolean {
  if (item.kind !== 'map' || !isJsonMap(value)) return hasValue(item, value);
  const [identity] = item.entries.has('name') ? ['name'] : item.entries.keys();
  return identity === undefined ? hasValue(item, value) : hasValue(item.entries.get(identity), value[identity]);
}

function listEdits(list: ListNode, values: readonly Json[]): Edit[] {
  const comparator = (old: number, wanted: number): boolean => {
    const item = list.items[old];
    return item !== undefined && isSameItem(item, values[wanted] ?? null);
  };
  const edits: Edit[] = [];
  let [index, wanted] = [0, 0];
  for (const { added, removed, count } of diffArrays([...list.items.keys()], [...values.keys()], { comparator })) {
    for (let step = 0; step < count; step++) {
      const [item, value = null] = [list.items[index], values[wanted]];
      if (added) edits.push({ op: 'insert', node: list, value, index });
      else if (removed) edits.push({ op: 'remove', node: list, child: index });
      else if (item) edits.push(...replacementEdits(item, [], value));
      if (!added) index++;
      if (!removed) wanted++;
    }
  }
  return edits;
}

/** The smallest edits that give `path` below `node` this value. */
export function replacementEdits(node: YamlNode, path: readonly string[], value: Json): Edit[] {
  const old = nodeAt(node, ...path);
  if (hasValue(old, value)) return [];
  const isOwn = old !== undefined && !old.isShared && !old.substitution;
  if (isOwn && old.kind === 'list' && isJsonList(value) && old.items.length > 0) return listEdits(old, value);
  if (isOwn && old.kind === 'map' && isJsonMap(value)) {
    const stale = [...old.entries.keys()].filter((key) => !Object.hasOwn(value, key));
    return [
      ...Object.entries(value).flatMap(([key, item]) => replacementEdits(node, [...path, key], item)),
      ...stale.map((child): Edit => ({ op: 'remove', node: old, child })),
    ];
  }
  return [{ op: 'set', node, path, value }];
}

export interface MergeOptions {
  /** `replace`, as the Collector merges (the default); or `append` the items that the list lacks. */
  readonly lists?: 'replace' | 'append';
  /** `keep` adds only what is missing. The default is `replace`. */
  readonly existing?: 'replace' | 'keep';
}

/** Edits that merge `value` into `node`. Once they are applied, the same merge gives none. */
export function mergeEdits(node: YamlNode, value: Json, options: MergeOptions = {}): Edit[] {
  const merge = (path: readonly string[], wanted: Json): Edit[] => {
    const old = nodeAt(node, ...path);
    if (old?.kind === 'map' && isJsonMap(wanted)) {
      return Object.entries(wanted).flatMap(([key, item]) => merge([...path, key], item));
    }
    if (old?.kind === 'list' && isJsonList(wanted) && options.lists === 'append') {
      const lacking = wanted.filter((item) => !old.items.some((present) => hasValue(present, item)));
      return lacking.map((item) => ({ op: 'insert', node: old, value: item }));
    }
    // `batch:` asks only that the component is there.
    const isSettled = options.existing === 'keep' ? old?.kind !== 'null' : wanted === null && old?.kind === 'map';
    return old && isSettled ? [] : replacementEdits(node, path, wanted);
  };
  return merge([], value);
}
