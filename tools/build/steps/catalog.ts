import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { serializeStore } from '../../../src/catalog/store.js';
import { compose, readSources } from '../../catalog/compose.js';
import type { BuildFolders } from '../index.js';

export default function catalog({ root, dist }: BuildFolders): void {
  mkdirSync(dist, { recursive: true });
  writeFileSync(join(dist, 'catalog.jsonl'), serializeStore(compose(readSources(join(root, 'schemas')))));
}
