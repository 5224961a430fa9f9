import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { StoredDistribution } from '../../../src/catalog/stored.js';
import type { Generated } from '../generated.js';
import { type ComponentHistory, componentHistory, distributionHistory, livesOf } from './components.js';
import { type GateHistory, gateHistory } from './gates.js';
import { type KeyHistory, keyHistory } from './keys.js';
import { readManifests } from './manifests.js';
import { readSnapshots } from './snapshots.js';

/** The files of schemas/history. */
export interface History {
  components: Record<string, ComponentHistory>;
  distributions: Record<string, StoredDistribution>;
  keys: KeyHistory;
  gates: GateHistory;
}

/** The paths of three clones. */
export interface Sources {
  releases: string;
  core: string;
  names: string;
}

export function learnHistory(sources: Sources, generated: Generated[]): History {
  const manifests = readManifests(sources.releases);
  const lives = livesOf(readSnapshots(sources.names));
  return {
    components: Object.fromEntries([...lives].map(([key, life]) => [key, componentHistory(life, manifests)])),
    distributions: Object.fromEntries([...manifests].map(([name, releases]) => [name, distributionHistory(releases)])),
    keys: keyHistory(lives, generated),
    gates: gateHistory(sources.core),
  };
}

export function readHistory(schemas: string): History {
  const json = (name: keyof History) => {
    const path = join(schemas, 'history', `${name}.json`);
    return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {};
  };
  return {
    components: json('components'),
    distributions: json('distributions'),
    keys: json('keys'),
    gates: json('gates'),
  };
}
