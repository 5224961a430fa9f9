import type { Literal, Schema } from '../../catalog/types.js';
import type { Setting } from '../../config/setting.js';

/** Names through which a condition can reach beyond the keys that it spells out. */
const OUTWARD = ['self', 'value', 'key', 'parent', 'root', 'pipelineSignals'];

/** Remembering pays off only over many files, so it starts after this many evaluations. */
const FIRST_REMEMBERED = 20;

/**
 * Remembers where a condition is false on defaults alone. Most blocks write none of the keys that most conditions
 * read, so a run over many files need not evaluate those again.
 */
export class FalseOnDefaults {
  private evaluations = 0;
  /** Undefined while nothing is remembered. */
  private names: readonly string[] | undefined;
  private known: WeakMap<Schema, Set<Literal | undefined>> | undefined;

  constructor(private readonly condition: string) {}

  isKnownAt(block: Setting): boolean {
    return this.known?.get(block.schema)?.has(block.strongestDefault) === true && this.readsOnlyDefaults(block);
  }

  rememberAt(block: Setting): void {
    if (++this.evaluations === FIRST_REMEMBERED) this.names = namesIn(this.condition);
    if (this.names === undefined || !this.readsOnlyDefaults(block)) return;
    this.known ??= new WeakMap();
    const defaults = this.known.get(block.schema) ?? new Set<Literal | undefined>();
    this.known.set(block.schema, defaults.add(block.strongestDefault));
  }

  private readsOnlyDefaults({ node, isSet }: Setting): boolean {
    if (this.names === undefined || !isSet) return false;
    if (node === undefined || node.kind === 'null') return true;
    return node.kind === 'map' && !this.names.some((name) => node.entries.has(name));
  }
}

/** All that may be a key which the condition reads. Undefined where it may read others too. */
function namesIn(condition: string): string[] | undefined {
  const names = [...new Set([...(condition.match(/\w+/g) ?? []), ...(condition.match(/[\w./-]+/g) ?? [])])];
  return OUTWARD.some((name) => names.includes(name)) ? undefined : names;
}
