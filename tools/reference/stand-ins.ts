import { KINDS, SIGNALS, type Catalog, type Kind } from '../../src/catalog/types.js';

const PAIRS = SIGNALS.flatMap((from) => SIGNALS.map((to) => `${from}_to_${to}`));

/** The signals of every type in the catalog, by kind and name. The Collector makes a stand-in of each that it lacks. */
export function standIns(catalog: Catalog): Record<string, Record<string, readonly string[]>> {
  const signalsOf = (kind: Kind, name: string): readonly string[] => {
    const possible = kind === 'connector' ? PAIRS : SIGNALS;
    const stability = catalog.find(kind, name)?.stability;
    return possible.filter((signal) => stability === undefined || signal in stability);
  };
  const byName = (kind: Kind) => Object.fromEntries(catalog.names(kind).map((name) => [name, signalsOf(kind, name)]));
  return Object.fromEntries(KINDS.map((kind) => [kind, byName(kind)]));
}
