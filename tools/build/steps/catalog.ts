import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createCatalog } from '../../../src/catalog/catalog.js';
import { Resolver } from '../../../src/catalog/resolve.js';
import { type Contents, serializeStore } from '../../../src/catalog/store.js';
import type { Store, StoredDefinition } from '../../../src/catalog/stored.js';
import { settleTarget } from '../../../src/catalog/target.js';
import type { Extent } from '../../../src/line-file.js';
import { compose, readSources, storeOf } from '../../catalog/compose.js';
import { markQuietConstraints } from '../../catalog/quiet-constraints.js';
import { SchemaWriter } from '../../catalog/resolved.js';
import type { BuildFolders } from '../index.js';

/** Whether a condition on the distribution stands in it, or in any definition that it leads to. */
function namesDistributions({ readings, patches }: StoredDefinition, store: Store, seen = new Set<string>()): boolean {
  const text = JSON.stringify([readings, patches]);
  if (text.includes('"distributions":')) return true;
  return [...text.matchAll(/"\$ref":"([^"]+)"/g)].some(
    ([, name]) => !seen.has(name) && namesDistributions(store.definition(name) ?? {}, store, seen.add(name)),
  );
}

/** The lines of the default target's schemas, and where those of the telemetry and of each component are. */
function resolve(contents: Contents): { text: string; extents: Extent[] } {
  // A copy, as the marks on its constraints hold for the default target alone.
  const copy = structuredClone(contents);
  const store = storeOf(copy);
  const resolver = new Resolver(store, settleTarget(store, {}).scope);
  const roots = [copy.summary.telemetry, ...copy.components].map((each) => resolver.root(each));
  markQuietConstraints(roots, createCatalog(store, {}));
  const writer = new SchemaWriter();
  const lines = roots.map((schema) => writer.add(schema));
  const { text, extents } = writer.finish();
  return { text, extents: lines.map((line) => extents[line]) };
}

export default function catalog({ root, dist }: BuildFolders): void {
  const contents = compose(readSources(join(root, 'schemas')));
  const store = storeOf(contents);
  const { text, extents } = resolve(contents);
  const withResolved = <T extends StoredDefinition>(stored: T, index: number): T => ({
    ...stored,
    resolved: extents[index],
    variesByDistribution: namesDistributions(stored, store) || undefined,
  });
  const summary = { ...contents.summary, telemetry: withResolved(contents.summary.telemetry, 0) };
  const components = contents.components.map((each, index) => withResolved(each, index + 1));
  writeFileSync(join(dist, 'catalog.jsonl'), serializeStore({ ...contents, summary, components }, text));
}
