import { loadCatalog } from '../../src/catalog/index.js';
import type { Catalog, Target } from '../../src/catalog/types.js';
import { packagePath } from '../../src/package-path.js';
import buildCatalog from '../build/steps/catalog.js';

let isBuilt = false;

/** The catalog as schemas/ has it now, not as the last build left it. */
export function freshCatalog(target?: Target): Catalog {
  if (!isBuilt) buildCatalog({ root: packagePath('.'), dist: packagePath('dist') });
  isBuilt = true;
  return loadCatalog(target);
}
