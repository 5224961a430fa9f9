import type { Literal, Schema } from '../../catalog/types.js';
import type { Setting } from '../../config/setting.js';

/** Names through which a condition can reach beyond the keys that it spells out. */
const OUTWARD = ['self', 'value', 'key', 'parent', 'root', 'pipelineSignals'];

/**
 * Remembers where a condition is false on defaults alone. Most blocks write none of the keys that most conditions
 * read, so a run over many files need not evaluate those again.
 */
export class FalseOnDefaults {
  private readonly names: readonly string[] | undefined;
  private readonly known = new WeakMap<Schema, Set<Literal | undefined>>();

  constructor(condition: string) {
    const names: readonly string[] = [
      ...new Set([...(condition.match(/\w+/g) ?? []), ...(condition.match(/[\w./-]+/g) ?? [])]),
    ];
    this.names = OUTWARD.some((name) => names.includes(name)) ? undefined : names;
  }

  isKnownAt(block: Setting): boolean {
    return this.known.get(block.schema)?.has(block.strongestDefault) === true && this.readsOnlyDefaults(block);
  }

  rememberAt(block: Setting): void {
    if (!this.readsOnlyDefaults(block)) return;
    const defaults = this.known.get(block.schema) ?? new Set<Literal | undefined>();
    this.known.set(block.schema, defaults.add(block.strongestDefault));
  }

  private readsOnlyDefaults({ node, isSet }: Setting): boolean {
    if (this.names === undefined || !isSet) return false;
    if (node === undefined || node.kind === 'null') return true;
    return node.kind === 'map' && !this.names.some((name) => node.entries.has(name));
  }
}
