import { loadCatalog } from '../../src/catalog/index.js';
import type { Catalog, Target } from '../../src/catalog/types.js';
import { packagePath } from '../../src/package-path.js';
import buildCatalog from '../build/steps/catalog.js';
import buildMigrations from '../build/steps/migrations.js';

let isBuilt = false;

/** The catalog as schemas/ has it now, not as the last build left it. */
export function freshCatalog(target?: Target): Catalog {
  const folders = { root: packagePath('.'), dist: packagePath('dist') };
  if (!isBuilt) for (const build of [buildCatalog, buildMigrations]) build(folders);
  isBuilt = true;
  return loadCatalog(target);
}
