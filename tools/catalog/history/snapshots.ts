import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { type Release, releaseOf } from '../../../src/catalog/release.js';
import type { Kind, Stability } from '../../../src/catalog/types.js';

export interface Field {
  type?: string;
  open?: boolean;
  children?: Record<string, Field | null>;
}

export interface Sighting {
  kind: Kind;
  type: string;
  module: string;
  aliasOf?: string;
  stability?: Record<string, Stability>;
  fields?: Field;
}

/** Oldest first. */
export type Snapshots = Map<Release, Sighting[]>;

/** Reads contrib's names from a checkout of minuk-dev/otelcol-config-schemas, which has only some releases. */
export function readSnapshots(checkout: string): Snapshots {
  const folder = join(checkout, 'contrib');
  const files = new Map<Release, string>();
  // Where a release has both, the JSON file comes last and is kept: it is much quicker to read.
  for (const file of readdirSync(folder).sort().reverse()) files.set(releaseOf(file.replace(/\.\w+$/, '')), file);

  const snapshots = [...files].map(([release, file]): [Release, Sighting[]] => {
    const text = readFileSync(join(folder, file), 'utf8');
    const { components } = (file.endsWith('.json') ? JSON.parse(text) : parse(text)) as {
      components: Record<Kind, Record<string, Sighting>>;
    };
    const sightings = Object.entries(components).flatMap(([kind, types]) =>
      Object.values(types).map((sighting) => ({ ...sighting, kind: kind as Kind })),
    );
    return [release, sightings];
  });
  return new Map(snapshots.sort(([left], [right]) => left - right));
}
