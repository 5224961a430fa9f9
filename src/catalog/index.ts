import { packagePath } from '../package-path.js';
import { createCatalog } from './catalog.js';
import { openStore } from './store.js';
import type { Store } from './stored.js';
import type { Catalog, Target } from './types.js';

let store: Store | undefined;
const catalogs = new Map<string, Catalog>();

/** What the target Collector accepts. Equal targets give the same object, and so do the schemas inside it. */
export function loadCatalog(target: Target = {}): Catalog {
  store ??= openStore(packagePath('dist/catalog.jsonl'));
  const key = JSON.stringify(target);
  let catalog = catalogs.get(key);
  if (!catalog) {
    catalog = createCatalog(store, target);
    catalogs.set(key, catalog);
  }
  return catalog;
}
