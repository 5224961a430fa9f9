import { formatRelease, releaseOf } from '../../src/catalog/release.js';
import type { RawSchema, StoredDefinition } from '../../src/catalog/stored.js';

/** Whether a definition is of a Go package, or of one below it. */
export function isInPackage(definition: string, goPackage: string): boolean {
  return definition.startsWith(`${goPackage}.`) || definition.startsWith(`${goPackage}/`);
}

/** The patch that makes `release` a definition's `readFrom`, on the targets to which no reading is nearer. */
export function rereadPatch({ readings = {} }: StoredDefinition, release: string): RawSchema | undefined {
  const releases = Object.values(readings).map((reading) => reading.release);
  if (releases.length === 0) return { readFrom: release };
  const lastRead = Math.max(...releases);
  if (lastRead >= releaseOf(release)) return undefined;
  return { readFrom: release, since: formatRelease(Math.ceil((lastRead + releaseOf(release)) / 2)) };
}
