import type { Span, YamlNode } from '../source/types.js';
import { entriesAt, itemsAt, textAt } from './nodes.js';

const LAST_APPLIED = 'kubectl.kubernetes.io/last-applied-configuration';

/** What a manifest holds that is never shown: a Secret's data, a variable's value, and kubectl's copy of both. */
export function privateSpans(node: YamlNode | undefined): Span[] {
  const isSecret = textAt(node, 'kind') === 'Secret';
  const inEntries = entriesAt(node).flatMap(([key, value]) => {
    if (key === LAST_APPLIED) return [value.span];
    if (isSecret && (key === 'data' || key === 'stringData')) return entriesAt(value).map(([, data]) => data.span);
    if (key !== 'env' && key !== 'extraEnvs') return privateSpans(value);
    return itemsAt(value).flatMap((variable) =>
      entriesAt(variable).flatMap(([name, { span }]) => (name === 'value' ? span : [])),
    );
  });
  return [...inEntries, ...itemsAt(node).flatMap(privateSpans)];
}
