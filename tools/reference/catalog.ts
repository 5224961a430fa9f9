import { loadCatalog } from '../../src/catalog/index.js';
import type { Catalog, Target } from '../../src/catalog/types.js';
import { packagePath } from '../../src/package-path.js';
import buildCatalog from '../build/steps/catalog.js';
import buildConditions from '../build/steps/conditions.js';
import buildMigrations from '../build/steps/migrations.js';
import buildOttlTables from '../build/steps/ottl-tables.js';

let isBuilt = false;

/** The catalog as schemas/ has it now, not as the last build left it. */
export function freshCatalog(target?: Target): Catalog {
  const folders = { root: packagePath('.'), dist: packagePath('dist') };
  if (!isBuilt) for (const build of [buildCatalog, buildConditions, buildMigrations, buildOttlTables]) build(folders);
  isBuilt = true;
  return loadCatalog(target);
}
