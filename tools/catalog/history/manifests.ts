import { parse } from 'yaml';
import { type Manifest, manifestOf } from '../../../src/catalog/builder-config.js';
import type { Release } from '../../../src/catalog/release.js';
import { filesWith, git, releaseTags } from './git.js';

const FOLDERS = { core: 'otelcol', contrib: 'otelcol-contrib', k8s: 'otelcol-k8s', otlp: 'otelcol-otlp' };

/** By distribution, then by release. Undefined in the releases before a distribution began. */
export type Manifests = Map<string, Map<Release, Manifest | undefined>>;

/** Reads every release from a clone of opentelemetry-collector-releases. */
export function readManifests(repository: string): Manifests {
  const manifests: Manifests = new Map(Object.keys(FOLDERS).map((name) => [name, new Map()]));
  for (const [release, tag] of releaseTags(repository)) {
    const files = filesWith(repository, tag, 'gomod', 'distributions/*/manifest.yaml');
    for (const [name, folder] of Object.entries(FOLDERS)) {
      const file = files.find((path) => path.endsWith(`/${folder}/manifest.yaml`));
      manifests.get(name)?.set(release, file ? manifestOf(parse(git(repository, 'show', file)), file) : undefined);
    }
  }
  return manifests;
}
