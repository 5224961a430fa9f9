import type { Catalog, Constraint, Literal, Schema } from '../../src/catalog/types.js';
import { Config } from '../../src/config/config.js';
import { ANY, combine } from '../../src/config/fit.js';
import { Setting } from '../../src/config/setting.js';
import { holds } from '../../src/lint/validation/expr-view.js';
import { sourceFromText } from '../../src/source/file.js';
import { fromJson } from '../../src/source/nodes.js';

const NOWHERE = { file: sourceFromText('', ''), start: 0, end: 0 };
const EMPTY_BLOCK = fromJson({}, NOWHERE);

/** Names through which a condition reads beyond its own setting. */
const OUTWARD = ['key', 'parent', 'root', 'pipelineSignals'];
const ITSELF = ['self', 'value'];
/** Stands among the keys that a condition reads, if it reads the setting as a whole. */
const ANYTHING = '*';

/** Every word of a condition, those in its strings too: `written('tls::ca_file')` reads `tls`. */
const namesIn = (condition: string): string[] => [
  ...new Set([...(condition.match(/\w+/g) ?? []), ...(condition.match(/[\w./-]+/g) ?? [])]),
];

const inheritedBy = ({ defaults, schema }: Setting): Literal[] => defaults.filter((each) => each !== schema.default);

/**
 * Sets `wokenBy` on the constraints that are false on defaults wherever they stand. It tries each at every
 * place below the roots, as a block's defaults depend on where it is used.
 */
export function markQuietConstraints(roots: readonly Schema[], catalog: Catalog): void {
  const config = new Config(EMPTY_BLOCK, catalog, false);
  const keysRead = new Map<Constraint, Set<string>>();
  const loud = new Set<Constraint>();
  const seen = new Map<Schema, Set<string>>();

  function tryAt(setting: Setting): void {
    const { constraints = [], properties, open } = setting.schema;
    for (const constraint of constraints) {
      const names = namesIn(constraint.when);
      const isOwn = (name: string): boolean => properties?.[name] !== undefined;
      const looksOutward = OUTWARD.some((name) => names.includes(name) && !isOwn(name));
      const readsItself = ITSELF.some((name) => names.includes(name) && !isOwn(name));
      const read = keysRead.get(constraint) ?? new Set();
      keysRead.set(constraint, read);
      for (const name of names) if (open || setting.schemaOf(name) !== undefined) read.add(name);
      if (readsItself) read.add(ANYTHING);

      const isOnDefaults = setting.isSet && !(readsItself && setting.isWritten);
      if (looksOutward || (isOnDefaults && holds(constraint.when, { setting, component: undefined, config }))) {
        loud.add(constraint);
      }
    }
  }

  function visit(schema: Schema, inherited: readonly Literal[]): void {
    const known = seen.get(schema) ?? new Set();
    if (known.size === known.add(JSON.stringify(inherited)).size) return;
    seen.set(schema, known);
    for (const form of schema.anyOf ?? []) visit(combine(schema, form, 'anyOf'), inherited);
    for (const variant of Object.values(schema.variants?.cases ?? {})) {
      visit(combine(schema, variant, 'variants'), inherited);
    }
    for (const inner of [schema.items, schema.additionalProperties]) if (inner) visit(inner, []);

    const unwritten = new Setting(schema, undefined, undefined, '', inherited);
    const empty = new Setting(schema, fromJson(null, NOWHERE), undefined, '', inherited);
    const block = schema.type === 'object' ? new Setting(schema, EMPTY_BLOCK, undefined, '', inherited) : unwritten;
    [unwritten, empty, block].forEach(tryAt);
    const keys = [...Object.keys(block.schema.properties ?? {}), ...block.entries().map(({ key }) => key)];
    for (const key of keys) {
      const child = block.get(key);
      tryAt(child);
      visit(block.schemaOf(key) ?? ANY, inheritedBy(child));
    }
    if (schema.items) for (const item of unwritten.items()) visit(schema.items, inheritedBy(item));
  }

  for (const root of roots) visit(root, []);
  for (const [constraint, read] of keysRead) {
    if (!loud.has(constraint)) Object.assign(constraint, { wokenBy: read.has(ANYTHING) ? 'anything' : [...read] });
  }
}
