import { deepMerge } from '../../src/catalog/draft.js';
import { formatRelease } from '../../src/catalog/release.js';
import type { Contents } from '../../src/catalog/store.js';
import type { RawSchema, StoredComponent, StoredDefinition, StoredGate } from '../../src/catalog/stored.js';
import { type Kind, KINDS } from '../../src/catalog/types.js';
import type { Generated } from './generated.js';
import { relateReadings } from './readings.js';
import type { Overlay, Patches } from './overlays.js';

type Mutable<Type> = { -readonly [Key in keyof Type]: Type[Key] };

function patched(before: readonly RawSchema[] = [], patches: Patches = []): RawSchema[] {
  return [...before, ...[patches].flat()].sort((left, right) => Number(!left.replace) - Number(!right.replace));
}

export function compose(generated: Generated[], overlays: Overlay[]): Contents {
  const definitions: Record<string, Mutable<StoredDefinition>> = {};
  const byName = new Map<string, Mutable<StoredComponent>>();
  const telemetry: Mutable<StoredDefinition> = {};
  const gates: Record<string, StoredGate> = {};
  const declare = (key: string, aliases: string[] = []): Mutable<StoredComponent> => {
    const [kind, id] = key.split('/') as [Kind, string];
    const component = { kind, id, names: [id, ...aliases].map((name) => ({ name })), distributions: {} };
    for (const { name } of component.names) byName.set(`${kind}/${name}`, component);
    return component;
  };
  for (const { release, ...read } of generated.toReversed()) {
    const add = (to: Mutable<StoredDefinition>, schema: RawSchema) =>
      (to.readings = { ...to.readings, [release]: { release, schema } });
    add(telemetry, read.telemetry);
    for (const [name, schema] of Object.entries(read.definitions)) add((definitions[name] ??= {}), schema);
    for (const [key, { aliases, module, stability, schema }] of Object.entries(read.components)) {
      const component = byName.get(key) ?? declare(key, aliases);
      component.module ??= module;
      component.stability = { ...component.stability, [release]: stability };
      add(component, schema);
    }
    for (const [id, { stage }] of Object.entries(read.gates)) {
      if (stage === 'beta' || stage === 'stable') gates[id] = { onSince: formatRelease(release) };
    }
  }
  relateReadings(
    definitions,
    [...new Set(byName.values()), telemetry],
    generated.map(({ release }) => release),
  );
  gates['configoptional.AddEnabledField'] = { onSince: 'v0.140.0' };
  for (const overlay of overlays) {
    for (const [name, patches] of Object.entries(overlay.definitions ?? {})) {
      const definition = (definitions[name] ??= {});
      definition.patches = patched(definition.patches, patches ?? []);
    }
    for (const [key, patch] of Object.entries(overlay.components ?? {})) {
      const component = byName.get(key) ?? (patch?.distributions && declare(key, patch.names));
      if (!component || !patch) continue;
      component.patches = patched(component.patches, patch.schema);
      component.facts = deepMerge(component.facts, patch.facts) as StoredComponent['facts'];
      component.deprecated = patch.deprecated ?? component.deprecated;
      component.declaredStability = patch.stability ?? component.declaredStability;
    }
  }
  const names = Object.fromEntries(KINDS.map((kind) => [kind, {}])) as Record<Kind, Record<string, string[]>>;
  const components = [...new Set(byName.values())];
  for (const { kind, id, names: all } of components) for (const { name } of all) names[kind][name] = [id];
  const summary = { releases: generated.map(({ release }) => release), names, distributions: {}, telemetry };
  return { summary, components, definitions, gates };
}
