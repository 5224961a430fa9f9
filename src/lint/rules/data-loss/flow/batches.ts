import type { Component } from '../../../../config/component.js';
import type { Config } from '../../../../config/config.js';
import type { Setting } from '../../../../config/setting.js';
import { type Arrival, follow, type Way } from './follow.js';
import { applies } from './when.js';

/** A processor that gathers data in memory. */
export interface Batcher {
  readonly way: Way;
  readonly size: Setting;
  readonly maxSize: Setting;
  readonly timeout: Setting;
}

export function batcherAt(way: Way, config: Config): Batcher | undefined {
  const { component } = way.use;
  const fact = component?.facts.batches;
  if (!component || !fact || !applies(fact.when, component, config)) return undefined;
  const { settings } = component;
  return {
    way,
    size: settings.get(fact.size),
    maxSize: settings.get(fact.maxSize),
    timeout: settings.get(fact.timeout),
  };
}

/** Whether what leaves a component is the data that came in, and not something that it made of it. */
export function passesDataOn(component: Component | undefined, { pipeline }: Way): boolean {
  if (component?.kind !== 'connector') return component !== undefined;
  const { facts, outputs } = component;
  return facts.emits === undefined && outputs.every(({ signal }) => signal === pipeline.signal);
}

/** The exporters that data reaches after a batcher that `isOfInterest`. */
export function exportersAfterBatchers(
  config: Config,
  isOfInterest: (batcher: Batcher) => boolean,
): (Arrival<unknown> & { batcher: Batcher })[] {
  if (!config.running.some(({ facts }) => facts.batches)) return [];
  const arrivals = follow<Batcher | undefined>(config, {
    start: () => undefined,
    through(earlier, component, way) {
      const batcher = batcherAt(way, config);
      if (batcher !== undefined && isOfInterest(batcher)) return batcher;
      return passesDataOn(component, way) ? earlier : undefined;
    },
    rank: (batcher) => Number(batcher !== undefined),
  });
  return arrivals.flatMap((arrival) =>
    arrival.state && arrival.component.kind === 'exporter' ? { ...arrival, batcher: arrival.state } : [],
  );
}

/** A component's sending queues that are on. */
export function queuesOf(component: Component): Setting[] {
  return component.withFact('queue').filter((queue) => !queue.isUnknown && queue.get('enabled').boolean() !== false);
}
