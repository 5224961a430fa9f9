import type { Json, Span, YamlNode } from './types.js';

/** The node at a path of map keys and list indexes. */
export function nodeAt(node: YamlNode | undefined, ...path: readonly (string | number)[]): YamlNode | undefined {
  let current = node;
  for (const step of path) {
    if (current?.kind === 'map') current = current.entries.get(String(step));
    else current = current?.kind === 'list' && typeof step === 'number' ? current.items[step] : undefined;
  }
  return current;
}

/** As the Collector merges: two maps key by key; anything else, a null too, replaces what was there. */
export function mergeNodes(earlier: YamlNode, later: YamlNode): YamlNode {
  if (earlier.kind !== 'map' || later.kind !== 'map') return { ...later, replaces: earlier };
  const entries = new Map(earlier.entries);
  for (const [key, value] of later.entries) {
    const existing = entries.get(key);
    entries.set(key, existing === undefined ? value : mergeNodes(existing, value));
  }
  return { ...earlier, entries, overlays: [...(earlier.overlays ?? []), later] };
}

/** A string as the file has it, before `${…}` and `$$` were expanded. */
export function writtenText(node: YamlNode | undefined): string | undefined {
  if (node?.substitution) return node.substitution.written;
  if (node?.kind !== 'string') return undefined;
  return node.escaped ?? node.value;
}

/** The plain value. What is unknown stands as it was written. */
export function toJson(node: YamlNode): Json {
  switch (node.kind) {
    case 'map':
      return Object.fromEntries([...node.entries].map(([key, value]) => [key, toJson(value)]));
    case 'list':
      return node.items.map(toJson);
    case 'null':
      return null;
    case 'unknown':
      return node.substitution?.written ?? null;
    default:
      return node.value;
  }
}

/** A tree for a value that is written nowhere, with every node at one span. */
export function fromJson(value: Json, span: Span): YamlNode {
  const at = { span, isFrozen: true };
  if (value === null) return { ...at, kind: 'null' };
  if (typeof value === 'string') return { ...at, kind: 'string', value, style: 'double' };
  if (typeof value === 'boolean') return { ...at, kind: 'boolean', value };
  if (typeof value === 'number') return { ...at, kind: 'number', value, isFloat: !Number.isInteger(value) };
  if (Array.isArray(value)) {
    return { ...at, kind: 'list', isFlow: true, items: value.map((item: Json) => fromJson(item, span)) };
  }
  const entries = new Map(Object.entries(value).map(([key, item]) => [key, fromJson(item, span)]));
  return { ...at, kind: 'map', isFlow: true, entries };
}

/** The same collection with `change` applied to each child. It is the same object where no child changed. */
export function mapChildren(node: YamlNode, change: (child: YamlNode, key: string) => YamlNode): YamlNode {
  if (node.kind === 'list') {
    const items = node.items.map((item, index) => change(item, String(index)));
    return items.every((item, index) => item === node.items[index]) ? node : { ...node, items };
  }
  if (node.kind !== 'map') return node;
  let entries: Map<string, YamlNode> | undefined;
  node.entries.forEach((value, key) => {
    const changed = change(value, key);
    if (changed !== value) (entries ??= new Map(node.entries)).set(key, changed);
  });
  return entries === undefined ? node : { ...node, entries };
}

type Place = Pick<YamlNode, 'span' | 'keySpan' | 'aliasSpan' | 'isShared' | 'isFrozen' | 'replaces'>;

/** Where a node stands, for another that takes its place. */
export function placeOf({ span, keySpan, aliasSpan, isShared, isFrozen, replaces }: YamlNode): Place {
  return { span, keySpan, aliasSpan, isShared, isFrozen, replaces };
}
