import { basename } from 'node:path';
import { UserError } from '../errors.js';
import { manifestOf } from './builder-config.js';
import { listingOf } from './components-file.js';
import type { Scope } from './conditions.js';
import { featureGates } from './gates.js';
import { formatRelease, OLDEST_TARGET, parseRelease, type Release } from './release.js';
import { ofDistribution, ofListing, ofManifest, type Selection } from './selection.js';
import type { Store } from './stored.js';
import { readTargetFile } from './target-file.js';
import type { Target } from './types.js';

/** Checks a target, reads the files that it names, and fills in what it leaves open. */
export function settleTarget(store: Store, target: Target): { scope: Scope; selection: Selection } {
  const { builderConfig, componentsFile, collectorVersion } = target;
  if (builderConfig !== undefined && componentsFile !== undefined) {
    throw new UserError('a builder manifest and a components file both say what the Collector has: give only one');
  }
  const manifest = builderConfig === undefined ? undefined : manifestOf(readTargetFile(builderConfig), builderConfig);
  const listing = componentsFile === undefined ? undefined : listingOf(readTargetFile(componentsFile), componentsFile);
  const file = basename(builderConfig ?? componentsFile ?? '');

  const newest = Math.max(...store.summary.releases);
  const release =
    collectorVersion === undefined
      ? (manifest?.release ?? listing?.release ?? newest)
      : asked(collectorVersion, newest);
  if (release < OLDEST_TARGET) {
    const subject =
      collectorVersion === undefined ? `${file} is for ${formatRelease(release)}, which` : formatRelease(release);
    throw new UserError(`${subject} is too old: otelcfg knows the Collector from ${formatRelease(OLDEST_TARGET)} on`);
  }

  const distribution = target.distribution === 'any' ? undefined : target.distribution;
  const distributed = ofDistribution(store, distribution, release);
  const { featureGates: flags = [] } = target;
  const isNewest = release === newest && flags.length === 0;
  return {
    scope: { release, distribution, isGateOn: featureGates(store, release, flags), isNewest },
    selection: manifest
      ? ofManifest(store, manifest, file, release)
      : listing
        ? ofListing(listing, file, release)
        : distributed,
  };
}

function asked(version: string, newest: Release): Release {
  const release = version === 'latest' ? newest : parseRelease(version);
  // `v1.45.0` is the version of the stable modules in v0.139.0, not of a Collector.
  const isLikely =
    release !== undefined && formatRelease(release).startsWith(formatRelease(newest).replace(/\..*/, '.'));
  if (!isLikely) {
    throw new UserError(
      `${JSON.stringify(version)} is no Collector release: write it as ${formatRelease(newest)}, or as "latest"`,
    );
  }
  return release;
}
