import { isDeepStrictEqual } from 'node:util';
import { formatRelease, OLDEST_TARGET, type Release } from '../../../src/catalog/release.js';
import type { Span, StoredDistribution, StoredName } from '../../../src/catalog/stored.js';
import type { Stability } from '../../../src/catalog/types.js';
import type { Manifests } from './manifests.js';
import type { Sighting, Snapshots } from './snapshots.js';
import { hullOf, observe, spansOf, type Timeline } from './timeline.js';

export interface ComponentHistory extends Span {
  /** Newest first, as are the names. */
  modules: string[];
  names: StoredName[];
  distributions: Record<string, Span[]>;
  /** At the first and last sighting, and on both sides of each change. */
  stability: Record<string, Record<string, Stability>>;
  deprecatedSince?: string;
}

/** The sightings of one type, under all its names and modules, oldest first. */
export type Life = Map<Release, Sighting[]>;

/** By `kind/newest name`. */
export function livesOf(snapshots: Snapshots): Map<string, Life> {
  const lives = new Map<string, Life>();
  const keyByMark = new Map<string, string>();
  for (const [release, sightings] of [...snapshots].reverse()) {
    for (const sighting of sightings) {
      // Once one module for several types, which the source takes for a type.
      if (sighting.module.endsWith('/extension/storage')) continue;
      const name = `${sighting.kind}/${sighting.aliasOf ?? sighting.type}`;
      const module = `${sighting.kind} ${sighting.module}`;
      const key = keyByMark.get(module) ?? keyByMark.get(name) ?? name;
      keyByMark.set(module, key).set(`${sighting.kind}/${sighting.type}`, key);
      const life: Life = lives.get(key) ?? new Map();
      lives.set(key, life.set(release, [...(life.get(release) ?? []), sighting]));
    }
  }
  return new Map([...lives].map(([key, life]) => [key, new Map([...life].reverse())]));
}

export function componentHistory(life: Life, manifests: Manifests): ComponentHistory {
  const sightings = [...life.values()].flat().reverse();
  const modules = [...new Set(sightings.map(({ module }) => module))];
  const anywhere: Timeline = new Map();
  const distributions: Record<string, Span[]> = {};
  for (const [distribution, releases] of manifests) {
    const timeline: Timeline = new Map();
    for (const [release, manifest] of releases) {
      const has = manifest?.modules.some(
        ({ kind, module, path }) => kind === sightings[0]?.kind && (modules.includes(path) || modules.includes(module)),
      );
      for (const each of [timeline, anywhere]) observe(each, release, has === true);
    }
    const spans = spansOf(timeline).map(exact);
    if (spans.length > 0) distributions[distribution] = spans;
  }
  const deprecated = [...life].find(([, seen]) => seen.some(isDeprecated))?.[0];
  return {
    ...exact(hullOf(spansOf(anywhere)) ?? {}),
    modules,
    names: namesOf(life),
    distributions,
    stability: stabilityOf(life),
    deprecatedSince:
      deprecated !== undefined && sightings.slice(0, 2).some(isDeprecated) ? formatRelease(deprecated) : undefined,
  };
}

export function distributionHistory(releases: NonNullable<ReturnType<Manifests['get']>>): StoredDistribution {
  const timeline = (has: (schemes?: readonly string[]) => boolean): Span[] =>
    spansOf(new Map([...releases].map(([release, manifest]) => [release, has(manifest?.schemes)]))).map(exact);
  const schemes = new Set([...releases.values()].flatMap((manifest) => manifest?.schemes ?? []));
  const providers = [...schemes].map((scheme) => [scheme, timeline((all) => all?.includes(scheme) === true)]);
  return { ...timeline((all) => all !== undefined)[0], providers: Object.fromEntries(providers) };
}

/** The manifests have every release, so a gap in their numbers is a release that was skipped. */
function exact({ since, until }: Span): Span {
  return { since, until };
}

function isDeprecated({ stability = {} }: Sighting): boolean {
  const levels = Object.values(stability);
  return levels.length > 0 && levels.every((level) => level === 'deprecated');
}

function namesOf(life: Life): StoredName[] {
  // Before v0.100.0 the source often guesses a name from the module, so it counts only where there is nothing later.
  const from = Math.min(OLDEST_TARGET, Math.max(...life.keys()));
  const trusted = [...life].filter(([release]) => release >= from);
  const newestFirst = trusted
    .toReversed()
    .flatMap(([, seen]) => seen.toSorted((left, right) => Number(!!left.aliasOf) - Number(!!right.aliasOf)));
  return [...new Set(newestFirst.map(({ type }) => type))].map((name) => {
    const timeline = new Map(trusted.map(([release, seen]) => [release, seen.some(({ type }) => type === name)]));
    return { name, ...hullOf(spansOf(timeline)) };
  });
}

function stabilityOf(life: Life): ComponentHistory['stability'] {
  const seen = [...life].flatMap(([release, [sighting]]) =>
    release >= OLDEST_TARGET && sighting?.stability ? [{ release, levels: sighting.stability }] : [],
  );
  const telling = seen.filter(({ levels }, index) =>
    [seen[index - 1], seen[index + 1]].some((neighbour) => !isDeepStrictEqual(neighbour?.levels, levels)),
  );
  return Object.fromEntries(telling.map(({ release, levels }) => [formatRelease(release), levels]));
}
