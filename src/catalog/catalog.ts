import { own } from '../own.js';
import { catalogedType, customType, listedType, namesAt } from './component-type.js';
import { isWithin, type Scope, whyOutside } from './conditions.js';
import { formatRelease, releaseOf } from './release.js';
import { Resolver } from './resolve.js';
import { ResolvedSchemas } from './resolved.js';
import type { Selection } from './selection.js';
import { type Store, type StoredComponent, type StoredDefinition, VENDOR_SECTIONS } from './stored.js';
import { isUpstream } from './target-file.js';
import { settleTarget } from './target.js';
import type { Absence, Catalog, ComponentType, CustomComponent, Kind, Schema, Target } from './types.js';

export function createCatalog(store: Store, target: Target): Catalog {
  const { scope, selection } = settleTarget(store, target);
  return new TargetCatalog(store, scope, selection, target.customComponents ?? []);
}

class TargetCatalog implements Catalog {
  readonly release: string;
  readonly distribution: string;
  private resolver: Resolver | undefined;
  private readonly resolved: ResolvedSchemas | undefined;
  /** By `kind/name`. All names of a type lead to one object. */
  private readonly types = new Map<string, ComponentType | undefined>();
  private readonly namesByKind = new Map<Kind, readonly string[]>();

  constructor(
    private readonly store: Store,
    private readonly scope: Scope,
    private readonly selection: Selection,
    private readonly custom: readonly CustomComponent[],
  ) {
    this.release = formatRelease(scope.release);
    this.distribution = scope.distribution ?? 'any';
    this.resolved = store.resolvedLine && scope.isNewest ? new ResolvedSchemas(store.resolvedLine) : undefined;
    for (const component of custom) this.types.set(`${component.kind}/${component.type}`, customType(component));
  }

  // Arrow functions, so that they can be passed on.
  readonly isAtLeast = (release: string): boolean => this.scope.release >= releaseOf(release);
  readonly isGateOn = (id: string): boolean => this.scope.isGateOn(id);

  find(kind: Kind, name: string): ComponentType | undefined {
    const key = `${kind}/${name}`;
    if (!this.types.has(key)) {
      const type = this.lookUp(kind, name);
      this.types.set(key, type);
      for (const alias of type?.names ?? [])
        if (!this.types.has(`${kind}/${alias}`)) this.types.set(`${kind}/${alias}`, type);
    }
    return this.types.get(key);
  }

  absence(kind: Kind, name: string): Absence | undefined {
    const stored = this.stored(kind, name);
    if (!stored || this.find(kind, name)) return undefined;
    const { release } = this.scope;

    const reason = this.selection.whyNot(stored);
    if (reason === undefined) {
      const span = stored.names.find((each) => each.name === name) ?? {};
      return { reason: whyOutside(span, release) ?? `is not in ${this.release}`, use: namesAt(stored, release)[0] };
    }
    if (isWithin({ until: stored.until }, release)) {
      return { reason, hint: isWithin(stored, release) ? this.selection.hint?.(stored) : undefined };
    }
    const { use, note } = { ...stored.successor, ...stored.deprecated };
    const successor = use === undefined ? undefined : this.stored(kind, use);
    return { reason, use: successor ? namesAt(successor, release)[0] : use, hint: note };
  }

  names(kind: Kind): readonly string[] {
    let names = this.namesByKind.get(kind);
    if (!names) {
      const cataloged = Object.keys(this.store.summary.names[kind]).filter((name) => this.available(kind, name));
      const declared = this.custom.filter((component) => component.kind === kind).map(({ type }) => type);
      names = [...new Set([...cataloged, ...this.selection.listedNames(kind), ...declared])].sort();
      this.namesByKind.set(kind, names);
    }
    return names;
  }

  telemetry(): Schema {
    return this.schemaOf(this.store.summary.telemetry);
  }

  vendorSections(): Schema {
    const stored = this.selection.mayBeVendors ? this.store.definition(VENDOR_SECTIONS) : undefined;
    return stored ? this.schemaOf(stored) : {};
  }

  hasProvider(scheme: string): boolean | undefined {
    return this.selection.hasProvider(scheme);
  }

  private schemaOf(stored: StoredDefinition): Schema {
    const varies = stored.variesByDistribution && this.scope.distribution !== undefined;
    if (stored.resolved && this.resolved && !varies) return this.resolved.at(stored.resolved);
    return (this.resolver ??= new Resolver(this.store, this.scope)).root(stored);
  }

  private stored(kind: Kind, name: string): StoredComponent | undefined {
    const id = own(this.store.summary.names[kind], name);
    return id === undefined ? undefined : this.store.component(kind, id);
  }

  private available(kind: Kind, name: string): StoredComponent | undefined {
    const stored = this.stored(kind, name);
    if (!stored || this.selection.whyNot(stored) !== undefined) return undefined;
    return namesAt(stored, this.scope.release).includes(name) || this.selection.listed(kind, name) ? stored : undefined;
  }

  private lookUp(kind: Kind, name: string): ComponentType | undefined {
    const stored = this.available(kind, name);
    const names = [name, ...(stored?.names ?? []).map((each) => each.name)];
    const listed = names.map((each) => this.selection.listed(kind, each)).find(Boolean);
    if (!stored) return listed && listedType(listed);
    // A vendor's own module under the name of an upstream one has settings of its own.
    const isNamesake = listed?.module !== undefined && !isUpstream(listed.module) && stored.modules.some(isUpstream);
    if (isNamesake) return listed.name === name ? listedType(listed) : undefined;
    return catalogedType(stored, this.scope.release, this.schemaOf(stored), listed);
  }
}
