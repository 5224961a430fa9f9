import type { YamlNode } from '../source/types.js';
import { didYouMean } from '../text/suggest.js';
import { type Fault, keySpanOf } from './problem.js';

type Entries = ReadonlyMap<string, YamlNode>;

/** The entries of what must be a map, or nothing. */
export function entriesOf(node: YamlNode | undefined, path: readonly string[], fault: Fault): Entries {
  if (node?.kind === 'map') return node.entries;
  if (node && node.kind !== 'null') fault(node, path, `${path.at(-1) ?? 'a template'} must be a map`);
  return new Map();
}

/** The entries of a map that may have only these keys. */
export function entriesWithKeys(
  node: YamlNode | undefined,
  path: readonly string[],
  keys: readonly string[],
  fault: Fault,
): Entries {
  const entries = entriesOf(node, path, fault);
  for (const [key, value] of entries) {
    if (keys.includes(key)) continue;
    const message = `${path.at(-1) ?? 'a template'} has no key ${JSON.stringify(key)}`;
    fault({ kind: 'null', span: keySpanOf(value) }, [...path, key], message, didYouMean(key, keys));
  }
  return entries;
}
