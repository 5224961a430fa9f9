import { UserError } from '../errors.js';
import { own } from '../own.js';
import { didYouMean } from '../text/suggest.js';
import { type Manifest, stemOf } from './builder-config.js';
import type { ListedComponent, Listing } from './components-file.js';
import { inOtherDistributions, isWithin, whyOutside } from './conditions.js';
import { formatRelease, type Release } from './release.js';
import type { Span, Store, StoredComponent } from './stored.js';
import { isUpstream } from './target-file.js';
import type { Kind } from './types.js';

/** Which components and providers a Collector was built with. */
export interface Selection {
  /** It may have been built round a vendor's own `main`, which can read more than upstream's does. */
  readonly mayBeVendors: boolean;
  /** Why it lacks a type of the catalog, in words that follow the name. Undefined if it has it. */
  whyNot(component: StoredComponent): string | undefined;
  /** What it says itself about a name that it has. */
  listed(kind: Kind, name: string): ListedComponent | undefined;
  listedNames(kind: Kind): readonly string[];
  hasProvider(scheme: string): boolean | undefined;
  /** What to do about a type that only this build lacks. */
  hint?(component: StoredComponent): string | undefined;
}

/** `name` is undefined for `any`. */
export function ofDistribution(store: Store, name: string | undefined, release: Release): Selection {
  const { distributions } = store.summary;
  const isNow = (spans: readonly Span[] = []): boolean => spans.some((span) => isWithin(span, release));
  const chosen = name === undefined ? undefined : own(distributions, name);
  if (name !== undefined && !chosen) {
    throw new UserError(
      `there is no distribution ${JSON.stringify(name)}: ${didYouMean(name, ['any', ...Object.keys(distributions)])}`,
    );
  }
  const tooEarlyOrLate = chosen && whyOutside(chosen, release);
  if (tooEarlyOrLate)
    throw new UserError(`the ${name} distribution has no ${formatRelease(release)}: it ${tooEarlyOrLate}`);

  return {
    mayBeVendors: true,
    whyNot(component) {
      const outside = whyOutside(component, release);
      if (name === undefined || outside !== undefined) return outside;
      const spans = own(component.distributions, name) ?? [];
      if (isNow(spans)) return undefined;
      const next = spans.find(({ since }) => !isWithin({ since }, release));
      if (next) return `was added to ${name} in ${next.since}`;
      if (spans.length > 0) return `was removed from ${name} in ${spans.at(-1)?.until}`;
      const others = Object.keys(component.distributions).filter((other) => isNow(component.distributions[other]));
      // Nearly every other distribution is a part of contrib.
      return inOtherDistributions(others.includes('contrib') ? ['contrib'] : others, name);
    },
    listed: () => undefined,
    listedNames: () => [],
    hasProvider(scheme) {
      if (chosen) return chosen.providers && isNow(own(chosen.providers, scheme));
      return Object.values(distributions).some(({ providers }) => isNow(own(providers, scheme))) || undefined;
    },
  };
}

export function ofManifest(store: Store, manifest: Manifest, file: string, release: Release): Selection {
  const known = store.modules();
  const linked = manifest.modules.map(({ kind, module, path }) => {
    const type = [path, module].map((each) => own(known, each)).find((each) => each?.startsWith(`${kind}/`));
    return { kind, path, type, stem: stemOf(path, kind) };
  });
  const others = linked.filter(({ type }) => type === undefined);
  // A manifest does not say what a module calls its type. For modules that the catalog lacks, custom has to tell.
  const moduleNamed = (kind: Kind, name: string) =>
    others.find((other) => other.kind === kind && other.stem === stemOf(name, kind));
  const isLinked = ({ kind, id }: StoredComponent): boolean => linked.some(({ type }) => type === `${kind}/${id}`);

  return {
    mayBeVendors: false,
    whyNot: (component) => (isLinked(component) ? undefined : (whyOutside(component, release) ?? `is not in ${file}`)),
    listed(kind, name) {
      const module = moduleNamed(kind, name)?.path;
      return module === undefined ? undefined : { kind, name, module };
    },
    listedNames: (kind) => others.filter((other) => other.kind === kind).map(({ stem }) => stem),
    hasProvider: (scheme) => manifest.schemes.includes(scheme) || (manifest.hasOtherProviders ? undefined : false),
    hint({ kind, modules: [module] }) {
      if (module === undefined || !isUpstream(module)) return undefined;
      return `add "gomod: ${module} ${formatRelease(release)}" to its ${kind}s`;
    },
  };
}

export function ofListing(listing: Listing, file: string, release: Release): Selection {
  const byName = new Map(listing.components.map((component) => [`${component.kind}/${component.name}`, component]));
  return {
    mayBeVendors: listing.components.some(({ module }) => module === undefined || !isUpstream(module)),
    whyNot(component) {
      const isListed = component.names.some(({ name }) => byName.has(`${component.kind}/${name}`));
      return isListed ? undefined : (whyOutside(component, release) ?? `is not in ${file}`);
    },
    listed: (kind, name) => byName.get(`${kind}/${name}`),
    listedNames: (kind) => listing.components.filter((each) => each.kind === kind).map(({ name }) => name),
    hasProvider: (scheme) => listing.schemes?.includes(scheme),
  };
}
