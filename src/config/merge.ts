import { UserError } from '../errors.js';
import { mapChildren, mergeNodes } from '../source/nodes.js';
import type { SourceFile, YamlNode } from '../source/types.js';

/** Turns `a::b: 1` into `a: {b: 1}`. The Collector does so at every depth, but not inside a list. */
export function splitKeys(node: YamlNode): YamlNode {
  if (node.kind !== 'map') return node;
  const inner = mapChildren(node, splitKeys);
  if (inner.kind !== 'map' || ![...inner.entries.keys()].some((key) => key.includes('::'))) return inner;

  const entries = new Map<string, YamlNode>();
  for (const [key, value] of inner.entries) {
    const [first = key, ...rest] = key.split('::');
    const { keySpan } = value;
    const nested = rest.reduceRight<YamlNode>(
      (child, name) => ({
        kind: 'map',
        entries: new Map([[name, child]]),
        isFlow: false,
        isFrozen: true,
        span: keySpan ?? value.span,
        keySpan,
      }),
      value,
    );
    const existing = entries.get(first);
    entries.set(first, existing === undefined ? nested : mergeNodes(existing, nested));
  }
  return { ...inner, entries };
}

/** A document that is given on the command line. */
export function inlineSource(text: string, path: string): SourceFile {
  return { path, text, encoding: 'utf8', hasBom: false, isSynthetic: true };
}

/** `--set a.b=1` is the document `a::b: 1`. */
export function sourceOfSetFlag(flag: string, index: number): SourceFile {
  const equals = flag.indexOf('=');
  if (equals < 0) throw new UserError('--set takes KEY=VALUE, as in --set processors.batch.timeout=2s');
  const key = flag.slice(0, equals).replaceAll('.', '::').trim();
  return inlineSource(`${key}: ${flag.slice(equals + 1).trim()}`, `--set #${index + 1}`);
}
