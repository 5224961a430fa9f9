import { isWithin } from '../../src/catalog/conditions.js';
import { deepMerge } from '../../src/catalog/draft.js';
import { formatRelease, type Release, releaseOf } from '../../src/catalog/release.js';
import type { Span, StoredComponent, StoredDistribution, Summary } from '../../src/catalog/stored.js';
import { type Kind, KINDS } from '../../src/catalog/types.js';
import type { Generated } from './generated.js';
import type { History } from './history/index.js';
import { type ComponentOverlay, type DistributionOverlay, type Mutable, type Overlay, patched } from './overlays.js';

type Component = Mutable<StoredComponent>;

/** Gathers what the history, the readings and the overlays say of each type, under whichever name they use. */
export class ComponentTable {
  readonly distributions: Record<string, StoredDistribution>;
  private readonly byName = new Map<string, Component>();

  constructor(history: History) {
    this.distributions = { ...history.distributions };
    for (const [key, { stability, deprecatedSince, ...rest }] of Object.entries(history.components)) {
      const levels = Object.entries(stability).map(([release, each]) => [releaseOf(release), each]);
      const deprecated = deprecatedSince === undefined ? undefined : { since: deprecatedSince };
      this.index({ ...blank(key), ...rest, stability: Object.fromEntries(levels), deprecated });
    }
  }

  components(): Component[] {
    return [...new Set(this.byName.values())];
  }

  names(): Summary['names'] {
    const ofKind = (kind: Kind) =>
      [...this.byName]
        .filter(([, each]) => each.kind === kind)
        .map(([key, { id }]) => [key.slice(kind.length + 1), id]);
    return Object.fromEntries(KINDS.map((kind) => [kind, Object.fromEntries(ofKind(kind))])) as Summary['names'];
  }

  /** Oldest release first. */
  addReading({ release, components }: Generated): void {
    for (const [key, { aliases = [], module, stability, schema }] of Object.entries(components)) {
      const fresh = blank(key);
      const names = [fresh.id, ...aliases];
      const isSame = (other: Component) =>
        other.kind === fresh.kind && module !== undefined && other.modules.includes(module);
      const component = this.named(fresh.kind, names) ?? this.components().find(isSame) ?? fresh;
      addNames(component, names, release);
      if (!isWithin(component, release)) Object.assign(component, { since: undefined, until: undefined });
      if (module !== undefined && !component.modules.includes(module))
        component.modules = [module, ...component.modules];
      component.stability = { ...component.stability, [release]: stability };
      component.readings = { ...component.readings, [release]: { release, schema } };
      this.index(component);
    }
  }

  addOverlays(overlays: Overlay[]): void {
    const patches = overlays.flatMap((overlay) => Object.entries(overlay.components ?? {}));
    // Declarations first, so that any file can patch a type that any other declares.
    for (const [key, patch] of patches) if (patch?.distributions) this.declare(key, patch);
    for (const [key, patch] of patches) {
      const component = this.byName.get(key);
      if (component && patch) this.patch(component, patch);
    }
    for (const [name, distribution] of overlays.flatMap((overlay) => Object.entries(overlay.distributions ?? {}))) {
      this.addDistribution(name, distribution ?? {});
    }
  }

  private declare(key: string, { names = [], distributions = [] }: ComponentOverlay): void {
    const fresh = blank(key);
    const component = this.named(fresh.kind, [fresh.id, ...names]) ?? fresh;
    for (const distribution of distributions) {
      this.distributions[distribution] ??= {};
      join(component, distribution, [{}]);
    }
    this.index(component);
  }

  private patch(component: Component, patch: ComponentOverlay): void {
    for (const name of patch.names ?? []) {
      const known = component.names.find((each) => each.name === name);
      // An overlay that names it knows that the name has not gone.
      const kept = { name, since: known?.since, maybeSince: known?.maybeSince };
      component.names = known
        ? component.names.map((each) => (each === known ? kept : each))
        : [...component.names, kept];
    }
    if (patch.module !== undefined && !component.modules.includes(patch.module))
      component.modules = [...component.modules, patch.module];
    for (const end of ['since', 'until'] as const) if (end in patch) component[end] = patch[end] ?? undefined;
    if (patch.schema) component.patches = patched(component.patches, patch.schema);
    if (patch.stability) component.declaredStability = { ...component.declaredStability, ...patch.stability };
    if (patch.deprecated) component.deprecated = { ...component.deprecated, ...patch.deprecated };
    component.successor = patch.successor ?? component.successor;
    component.facts = deepMerge(component.facts, patch.facts) as StoredComponent['facts'];
    this.index(component);
  }

  private addDistribution(
    name: string,
    { extends: base, components = [], providers, ...span }: DistributionOverlay,
  ): void {
    const inherited = base === undefined ? undefined : this.distributions[base]?.providers;
    const added = providers && Object.fromEntries(providers.map((scheme) => [scheme, [{}]]));
    const before = this.distributions[name];
    const all = (inherited ?? added ?? before?.providers) && { ...inherited, ...before?.providers, ...added };
    this.distributions[name] = { ...before, ...span, providers: all };

    for (const component of this.components()) {
      const spans = base === undefined ? undefined : component.distributions[base];
      if (spans) join(component, name, spans);
    }
    for (const component of components.flatMap((key) => this.byName.get(key) ?? [])) join(component, name, [{}]);
  }

  private named(kind: Kind, names: string[]): Component | undefined {
    return names.map((name) => this.byName.get(`${kind}/${name}`)).find(Boolean);
  }

  private index(component: Component): void {
    for (const { name } of component.names) this.byName.set(`${component.kind}/${name}`, component);
  }
}

function blank(key: string): Component {
  const [kind, id] = key.split('/') as [Kind, string];
  return { kind, id, names: [{ name: id }], modules: [], distributions: {} };
}

function join(component: Component, distribution: string, spans: readonly Span[]): void {
  component.distributions = {
    ...component.distributions,
    [distribution]: [...(component.distributions[distribution] ?? []), ...spans],
  };
}

/** A reading that is newer than the history may show a name that has come or gone since. */
function addNames(component: Component, names: string[], release: Release): void {
  const lastSeen = Math.max(...Object.keys(component.stability ?? {}).map(Number));
  if (lastSeen >= release) return;
  const isNew = lastSeen === -Infinity;
  const now = formatRelease(release);
  const earliest = lastSeen + 1 < release && !isNew ? formatRelease(lastSeen + 1) : undefined;

  const unknown = names.filter((name) => !component.names.some((each) => each.name === name));
  const added = unknown.map((name) => (isNew ? { name } : { name, since: now, maybeSince: earliest }));
  const known = component.names.map((each) =>
    names.includes(each.name) || each.until !== undefined ? each : { ...each, until: now, maybeUntil: earliest },
  );
  component.names = [...known, ...added].sort(
    (left, right) => Number(right.name === names[0]) - Number(left.name === names[0]),
  );
  component.id = names[0] ?? component.id;
}
