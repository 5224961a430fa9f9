import { distributionNames, loadCatalog } from '../catalog/index.js';
import { formatRelease, OLDEST_TARGET, parseRelease } from '../catalog/release.js';
import type { Catalog, Target } from '../catalog/types.js';
import { UserError } from '../errors.js';
import { flagValues } from './containers.js';
import { hosts } from './tables.js';
import type { Workload } from './types.js';

/** What an image's name says. Someone's own build has its own components and its own numbers, so it says nothing. */
export function targetOfImage(image: string): Pick<Target, 'distribution' | 'collectorVersion'> {
  const [, repository = '', tag = ''] = /^([^@]*?)(?::([^:/@]*))?(?:@.*)?$/.exec(image) ?? [];
  const [, distribution] = Object.entries(hosts().images).find(([name]) => `/${repository}`.endsWith(`/${name}`)) ?? [];
  if (distribution === undefined || !distributionNames().includes(distribution)) return {};
  const release = /^v?0\./.test(tag) ? parseRelease(tag) : undefined;
  return { distribution, collectorVersion: release ? formatRelease(Math.max(release, OLDEST_TARGET)) : undefined };
}

/** The Collector that a workload runs. What the user has said of the target wins over the image. */
export function catalogFor(workload: Workload | undefined, given: Target): Catalog {
  if (workload === undefined) return loadCatalog(given);
  const image = targetOfImage(workload.image ?? '');
  const listsComponents = (given.builderConfig ?? given.componentsFile) !== undefined;
  const target: Target = {
    ...given,
    distribution: given.distribution ?? (listsComponents ? undefined : image.distribution),
    collectorVersion: given.collectorVersion ?? (listsComponents ? undefined : image.collectorVersion),
  };
  const gates = flagValues(workload.args, 'feature-gates').flatMap((list) => list.split(','));
  const usable = gates.filter((gate) => tryCatalog({ ...target, featureGates: [gate] }) !== undefined);
  return tryCatalog({ ...target, featureGates: [...usable, ...(given.featureGates ?? [])] }) ?? loadCatalog(given);
}

/** A manifest can hold what would be a bad flag, and that must not stop the run. */
function tryCatalog(target: Target): Catalog | undefined {
  try {
    return loadCatalog(target);
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}
