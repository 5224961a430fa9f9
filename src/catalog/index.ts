import { statSync } from 'node:fs';
import { packagePath } from '../package-path.js';
import { createCatalog } from './catalog.js';
import { openStore } from './store.js';
import type { Store } from './stored.js';
import type { Catalog, Target } from './types.js';

let opened: Store | undefined;
const catalogs = new Map<string, Catalog>();

function store(): Store {
  return (opened ??= openStore(packagePath('dist/catalog.jsonl')));
}

/** What the target Collector accepts. Equal targets give the same object, and so do the schemas inside it. */
export function loadCatalog(target: Target = {}): Catalog {
  const {
    distribution = 'any',
    collectorVersion,
    builderConfig,
    componentsFile,
    featureGates = [],
    customComponents = [],
  } = target;
  const files = [builderConfig, componentsFile].map((path) => path && [path, revisionOf(path)]);
  const key = JSON.stringify([distribution, collectorVersion, files, featureGates, customComponents]);
  let catalog = catalogs.get(key);
  if (!catalog) {
    catalog = createCatalog(store(), target);
    catalogs.set(key, catalog);
  }
  return catalog;
}

/** What a target's `distribution` can be. */
export function distributionNames(): string[] {
  return ['any', ...Object.keys(store().summary.distributions)];
}

/** Tells a long-running process that the file has changed. */
function revisionOf(path: string): string | undefined {
  try {
    const stats = statSync(path);
    // A pipe can be read only once.
    return stats.isFile() ? `${stats.ino} ${stats.size} ${stats.mtimeMs}` : undefined;
  } catch {
    // Reading it gives the error.
    return undefined;
  }
}
