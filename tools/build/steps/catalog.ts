import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { serializeStore } from '../../../src/catalog/store.js';
import { compose } from '../../catalog/compose.js';
import { readGenerated } from '../../catalog/generated.js';
import { readOverlays } from '../../catalog/overlays.js';
import type { BuildFolders } from '../index.js';

export default function catalog({ root, dist }: BuildFolders): void {
  const schemas = join(root, 'schemas');
  mkdirSync(dist, { recursive: true });
  writeFileSync(join(dist, 'catalog.jsonl'), serializeStore(compose(readGenerated(schemas), readOverlays(schemas))));
}
