import { releaseOf } from '../../src/catalog/release.js';
import { type Contents, modulesOf } from '../../src/catalog/store.js';
import type { GateStage, Store, StoredDefinition } from '../../src/catalog/stored.js';
import { own } from '../../src/own.js';
import { ComponentTable } from './component-table.js';
import { type Generated, readGenerated } from './generated.js';
import { type History, readHistory } from './history/index.js';
import { type Mutable, type Overlay, patched, readOverlays } from './overlays.js';
import { relateReadings } from './readings.js';
import { isInPackage, rereadPatch } from './reread.js';
import { definitionsOf } from './shapes.js';

/** All that schemas/ holds. */
export interface Sources {
  generated: Generated[];
  history: History;
  overlays: Overlay[];
}

export function readSources(schemas: string): Sources {
  return { generated: readGenerated(schemas), history: readHistory(schemas), overlays: readOverlays(schemas) };
}

/** Joins readings, history and overlays. What depends on the target is left for src/catalog to resolve. */
export function compose({ generated, history, overlays }: Sources): Contents {
  const definitions: Record<string, Mutable<StoredDefinition>> = definitionsOf(generated);
  const table = new ComponentTable(history);
  for (const reading of generated) table.addReading(reading);

  const releases = generated.map(({ release }) => release);
  const telemetry = {
    readings: Object.fromEntries(generated.map(({ release, telemetry: schema }) => [release, { release, schema }])),
  };
  relateReadings(definitions, [...table.components(), telemetry], releases);

  for (const [name, keys] of Object.entries(history.keys)) if (definitions[name]) definitions[name].history = keys;
  for (const [name, patches] of overlays.flatMap((overlay) => Object.entries(overlay.definitions ?? {}))) {
    const definition = (definitions[name] ??= {});
    definition.patches = patched(definition.patches, patches);
  }
  for (const [goPackage, release] of overlays.flatMap((overlay) => Object.entries(overlay.reread ?? {}))) {
    for (const [name, definition] of Object.entries(definitions)) {
      if (isInPackage(name, goPackage))
        definition.patches = patched(definition.patches, rereadPatch(definition, release));
    }
  }
  table.addOverlays(overlays);

  const summary = { releases, names: table.names(), distributions: table.distributions, telemetry };
  return { summary, components: table.components(), definitions, gates: gatesOf(generated, history, overlays) };
}

/** A catalog that has not been through the build. */
export function storeOf({ summary, components, definitions, gates }: Contents): Store {
  return {
    summary,
    component: (kind, id) => components.find((each) => each.kind === kind && each.id === id),
    definition: (name) => own(definitions, name),
    modules: () => modulesOf(components),
    gates: () => gates,
  };
}

function gatesOf(generated: Generated[], history: History, overlays: Overlay[]): Contents['gates'] {
  const gates: Record<string, Record<number, GateStage>> = {};
  const addStages = (known: History['gates'] = {}): void => {
    for (const [id, stages] of Object.entries(known)) {
      for (const [release, stage] of Object.entries(stages)) (gates[id] ??= {})[releaseOf(release)] = stage;
    }
  };
  addStages(history.gates);
  for (const { release, gates: read } of generated) {
    for (const [id, { stage, from }] of Object.entries(read)) {
      // With no earlier sight of it, it is taken to have been in this stage from its start.
      const since = id in gates || from === undefined ? release : Math.min(releaseOf(from), release);
      (gates[id] ??= {})[since] = stage;
    }
  }
  for (const overlay of overlays) addStages(overlay.gates);
  return gates;
}
