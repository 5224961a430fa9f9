import { isWithin } from './conditions.js';
import type { ListedComponent } from './components-file.js';
import type { Release } from './release.js';
import type { StoredComponent } from './stored.js';
import type { ComponentType, CustomComponent, Schema, Stability } from './types.js';

type Levels = Readonly<Record<string, Stability>>;

/** The names that a type has in a release, the one to write first. */
export function namesAt({ names }: StoredComponent, release: Release): string[] {
  const accepted = names.filter((name) => isWithin(name, release));
  // A name that may not have come yet is accepted, but not recommended.
  const isSure = ({ since }: (typeof names)[number]): boolean => isWithin({ since }, release);
  return [...accepted.filter(isSure), ...accepted.filter((name) => !isSure(name))].map(({ name }) => name);
}

export function catalogedType(
  stored: StoredComponent,
  release: Release,
  schema: Schema,
  listed?: ListedComponent,
): ComponentType {
  const names = [...new Set([...namesAt(stored, release), ...(listed ? [listed.name] : [])])];
  const [name = stored.id] = names;
  const { stability, mayHaveMoreSignals } = signalsAt(stored, release);
  const isDeprecated = stored.deprecated !== undefined && isWithin({ since: stored.deprecated.since }, release);
  return {
    kind: stored.kind,
    id: stored.id,
    name,
    names,
    renamedIn: names.length > 1 ? stored.names.find((each) => each.name === name)?.since : undefined,
    stability: listed?.stability ? taken({ ...stability, ...listed.stability }) : stability,
    mayHaveMoreSignals: mayHaveMoreSignals && !listed?.stability,
    module: stored.modules[0],
    deprecated: isDeprecated ? { ...stored.successor, ...stored.deprecated } : undefined,
    schema,
    facts: stored.facts ?? {},
  };
}

/** A type that the Collector has, and of which the catalog knows nothing. */
export function listedType({ kind, name, module, stability }: ListedComponent): ComponentType {
  return {
    ...uncheckedType(kind, name),
    module: module?.replace(/\s.*/s, ''),
    stability: stability && taken(stability),
    // The listing leaves out profiles.
    mayHaveMoreSignals:
      stability !== undefined && kind !== 'extension' && !Object.keys(stability).join().includes('profiles'),
  };
}

export function customType({ kind, type, signals }: CustomComponent): ComponentType {
  const levels = signals?.map((signal): [string, Stability] => [signal, 'undefined']);
  return { ...uncheckedType(kind, type), stability: levels && Object.fromEntries(levels) };
}

function uncheckedType(kind: ComponentType['kind'], name: string): ComponentType {
  return { kind, id: name, name, names: [name], schema: { open: true }, facts: {} };
}

function taken(levels: Levels): Levels {
  return Object.fromEntries(Object.entries(levels).filter(([, level]) => level !== 'undefined'));
}

/** Between two sightings it may take the signals of either, and after the last one, more. */
function signalsAt(stored: StoredComponent, release: Release): { stability?: Levels; mayHaveMoreSignals: boolean } {
  const seen = Object.entries(stored.stability ?? {});
  const before = seen.findLast(([at]) => Number(at) <= release)?.[1];
  const after = seen.find(([at]) => Number(at) >= release)?.[1];
  if (!before && !after) return { stability: stored.declaredStability, mayHaveMoreSignals: false };
  return { stability: { ...after, ...before, ...stored.declaredStability }, mayHaveMoreSignals: !after };
}
