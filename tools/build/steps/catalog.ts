import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Resolver } from '../../../src/catalog/resolve.js';
import { serializeStore } from '../../../src/catalog/store.js';
import type { StoredDefinition } from '../../../src/catalog/stored.js';
import { settleTarget } from '../../../src/catalog/target.js';
import { compose, readSources, storeOf } from '../../catalog/compose.js';
import { SchemaWriter } from '../../catalog/resolved.js';
import type { BuildFolders } from '../index.js';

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
  });

  mkdirSync(dist, { recursive: true });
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
