import type { Component } from '../../../../config/component.js';
import type { Config } from '../../../../config/config.js';
import type { Setting } from '../../../../config/setting.js';
import { type Arrival, byComponent, type Flow, follow, type Way } from '../flow/follow.js';
import { reachOf } from '../flow/reach.js';
import { isOpaque } from '../flow/when.js';
import { type Cause, causesIn, causesInQueues, type Supply, supplyOf, switchesOf } from './causes.js';
import { type Need, needsOf, type Wanted } from './needs.js';

/** A reader does not get what it needs, because of what happens at `culprit`. */
export interface Loss {
  readonly need: Need;
  readonly cause: Cause;
  readonly culprit: Way;
  /** It ends at the reader. */
  readonly way: Way;
}

interface Passage {
  readonly supply: Supply;
  /** The receiver's entry is the start of the way. */
  readonly source?: Component;
  readonly drops: readonly { readonly cause: Cause; readonly culprit: Way }[];
}

const SILENT: Passage = { supply: 'unknown', drops: [] };
/** Further causes on one way show once these are mended. */
const MOST_CAUSES = 4;
const RANKS: Readonly<Record<Supply, number>> = { unknown: 0, withheld: 2, grpc: 4, given: 6 };

function flowOf(wanted: Wanted, config: Config): Flow<Passage> {
  return {
    start: (source) => ({ supply: supplyOf(source, wanted, config), source, drops: [] }),
    through(passage, component, culprit) {
      if (component === undefined || isOpaque(component) || passage.supply === 'unknown') return SILENT;
      // From here on, the address is in the resource.
      if (wanted.part === 'address' && component.facts.associatesByAddress && passage.drops.length === 0) return SILENT;

      const losesGrpc = passage.supply === 'grpc' && causesIn(component, { part: 'grpc', name: '' }, config).length > 0;
      const drops = [...passage.drops, ...causesIn(component, wanted, config).map((cause) => ({ cause, culprit }))];
      return { ...passage, supply: losesGrpc ? 'withheld' : passage.supply, drops: drops.slice(0, MOST_CAUSES) };
    },
    // One receiver that gives it shows that the others are not meant to.
    rank: ({ supply, drops }) => RANKS[supply] + Math.min(drops.length, 1),
  };
}

function startOf(way: Way): Way {
  let start = way;
  while (start.previous !== undefined) start = start.previous;
  return start;
}

function lossesAt(arrivals: readonly Arrival<Passage>[], need: Need, config: Config): Loss[] {
  const isEverGiven = arrivals.some(({ state }) => state.supply === 'given');
  return arrivals.flatMap(({ component, state: { supply, source, drops }, way }): Loss[] => {
    // With a fallback, a pipeline without the header beside one with it is how such a reader is shared.
    if (supply === 'unknown' || (supply === 'withheld' && need.hasFallback && isEverGiven)) return [];
    // Whoever wrote `include_metadata: false` has chosen the fallback.
    const isChosen = need.hasFallback && source !== undefined && switchesOf(source).every((each) => each.isWritten);
    if (supply === 'withheld' && isChosen) return [];
    const inOwnQueue = component.kind === 'exporter' ? causesInQueues(component, need, config) : [];
    const found = [...drops, ...inOwnQueue.map((cause) => ({ cause, culprit: way }))];
    if (supply === 'withheld' && source !== undefined) {
      const culprit = startOf(way);
      const others = culprit.pipeline.receivers.flatMap((use) =>
        use.component && use.component !== source && supplyOf(use.component, need, config) === 'withheld'
          ? use.component
          : [],
      );
      const cause: Cause = { kind: 'receiver', at: source.settings, mend: [source, ...others].flatMap(switchesOf) };
      found.push({ cause, culprit });
    }
    return found.map((drop) => ({ ...drop, need, way }));
  });
}

const keyOf = ({ part, name, orGrpc }: Wanted): string => `${part} ${orGrpc} ${name.toLowerCase()}`;

/** One loss for each cause and wanted part: that of the reader that can least do without. One pass for each part. */
export function lossesOf(config: Config, isOfInterest: (wanted: Wanted) => boolean): Loss[] {
  const readersByPart = new Map<string, { wanted: Wanted; readers: [Component, Need][] }>();
  for (const [reader, needs] of needsOf(config)) {
    for (const need of needs.filter(isOfInterest)) {
      const group = readersByPart.get(keyOf(need)) ?? { wanted: need, readers: [] };
      readersByPart.set(keyOf(need), group);
      group.readers.push([reader, need]);
    }
  }

  const losses = [...readersByPart.values()].flatMap(({ wanted, readers }) => {
    const ends = [...new Set(readers.map(([reader]) => reader))].flatMap((reader) => reader.pipelines);
    const arrivals = byComponent(follow(config, flowOf(wanted, config), reachOf(ends, 'before', config)));
    const isOptIn = readers.some(([, need]) => need.isOverride) && readers.every(([, need]) => need.hasFallback);
    return readers.flatMap(([reader, need]) => {
      const ways = (arrivals.get(reader) ?? []).filter(({ state }) => !(isOptIn && state.supply === 'withheld'));
      return lossesAt(ways, need, config);
    });
  });
  const weight = ({ need }: Loss): number => Number(need.hasFallback) + Number(need.survivesQueue === true);
  const seen = new Map<Setting, Set<string>>();
  return losses
    .sort((left, right) => weight(left) - weight(right))
    .filter(({ cause, need, way }) => {
      // One switch lets all headers in.
      const what = cause.kind === 'receiver' ? '' : keyOf({ part: need.part, name: need.name });
      // The address cannot be kept, so each reader has to move.
      const place = need.part === 'address' ? way.use.setting : cause.at;
      const reported = seen.get(place) ?? new Set();
      seen.set(place, reported);
      return !reported.has(what) && reported.add(what);
    });
}
