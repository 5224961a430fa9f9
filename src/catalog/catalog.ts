import { UserError } from '../errors.js';
import type { Scope } from './conditions.js';
import { formatRelease, nearest, parseRelease, releaseOf } from './release.js';
import { Resolver } from './resolve.js';
import { own, type Store } from './stored.js';
import type { Catalog, ComponentType, Kind, Target } from './types.js';

export function createCatalog(store: Store, target: Target): Catalog {
  const wanted = target.collectorVersion ?? 'latest';
  const release = wanted === 'latest' ? store.summary.releases.at(-1) : parseRelease(wanted);
  if (release === undefined) throw new UserError(`${JSON.stringify(wanted)} is no Collector release`);
  const distribution = target.distribution ?? 'any';
  const isGateOn = (id: string): boolean => {
    const flag = target.featureGates?.findLast((gate) => gate.replace(/^[-+]/, '') === id);
    const onSince = own(store.gates(), id)?.onSince;
    return flag === undefined ? onSince !== undefined && release >= releaseOf(onSince) : !flag.startsWith('-');
  };
  const scope: Scope = { release, distribution: distribution === 'any' ? undefined : distribution, isGateOn };
  const resolver = new Resolver(store, scope);
  const types = new Map<string, ComponentType>();

  const find = (kind: Kind, name: string): ComponentType | undefined => {
    const id = own(store.summary.names[kind], name)?.[0];
    const stored = id === undefined ? undefined : store.component(kind, id);
    if (!stored) return undefined;
    const seenAt = nearest(Object.keys(stored.stability ?? {}).map(Number), release) ?? release;
    const type = types.get(`${kind}/${id}`) ?? {
      kind,
      id: stored.id,
      name: stored.id,
      names: stored.names.map((each) => each.name),
      stability: stored.declaredStability ?? stored.stability?.[seenAt],
      mayHaveMoreSignals: seenAt < release,
      module: stored.module,
      deprecated: stored.deprecated,
      schema: resolver.root(stored),
      facts: stored.facts ?? {},
    };
    types.set(`${kind}/${id}`, type);
    return type;
  };
  return {
    release: formatRelease(release),
    distribution,
    isAtLeast: (other) => release >= releaseOf(other),
    isGateOn,
    find,
    absence: () => undefined,
    names: (kind) => Object.keys(store.summary.names[kind]),
    telemetry: () => resolver.root(store.summary.telemetry),
    hasProvider: () => undefined,
  };
}
