import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Resolver } from '../../../src/catalog/resolve.js';
import { serializeStore } from '../../../src/catalog/store.js';
import type { Store, StoredDefinition } from '../../../src/catalog/stored.js';
import { settleTarget } from '../../../src/catalog/target.js';
import { compose, readSources, storeOf } from '../../catalog/compose.js';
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

export default function catalog({ root, dist }: BuildFolders): void {
  const contents = compose(readSources(join(root, 'schemas')));
  const { summary, components } = contents;
  const store = storeOf(contents);
  const resolver = new Resolver(store, settleTarget(store, {}).scope);
  const writer = new SchemaWriter();
  const lines = new Map([summary.telemetry, ...components].map((each) => [each, writer.add(resolver.root(each))]));
  const { text, extents } = writer.finish();
  const withResolved = <T extends StoredDefinition>(each: T): T => ({
    ...each,
    resolved: extents[lines.get(each) as number],
    variesByDistribution: namesDistributions(each, store) || undefined,
  });

  writeFileSync(
    join(dist, 'catalog.jsonl'),
    serializeStore(
      {
        ...contents,
        summary: { ...summary, telemetry: withResolved(summary.telemetry) },
        components: components.map(withResolved),
      },
      text,
    ),
  );
}
