import type { Component } from '../../../../config/component.js';
import type { Config } from '../../../../config/config.js';
import type { Setting } from '../../../../config/setting.js';
import { applies, isOpaque } from '../flow/when.js';
import { serversOf } from '../network/destinations.js';
import { needsOf, type Wanted, withExtensions } from './needs.js';

/** Why a part of a request's context goes no further than a component. */
export interface Cause {
  readonly kind: 'receiver' | 'component' | 'queue-batch' | 'queue-storage';
  /** The component's settings, or its queue's `batch` or `storage`. */
  readonly at: Setting;
  /** For a receiver, its `include_metadata` switches. Else the list that would keep a header, if there is one. */
  readonly mend: readonly Setting[];
}

/**
 * What a receiver gives of a wanted part. `grpc`: only gRPC's own metadata, which no list can keep. `withheld`: it
 * would, with a switch. `unknown`: nothing can be said, as for a receiver that takes no requests.
 */
export type Supply = 'given' | 'grpc' | 'withheld' | 'unknown';

export function switchesOf(receiver: Component): Setting[] {
  return serversOf(receiver).map(({ setting }) => setting.get('include_metadata'));
}

export function supplyOf(receiver: Component | undefined, wanted: Wanted, config: Config): Supply {
  if (receiver === undefined) return 'unknown';
  if (receiver.facts.suppliesContext?.some((part) => part === wanted.part)) return 'given';
  const servers = serversOf(receiver);
  const hasGrpc = servers.some(({ protocol }) => protocol === 'grpc');
  if (servers.length === 0 || (wanted.part === 'grpc' && !hasGrpc)) return 'unknown';
  if (wanted.part === 'auth') return servers.some(({ setting }) => setting.get('auth').isSet) ? 'given' : 'unknown';
  if (wanted.part !== 'metadata') return 'given';

  const switches = switchesOf(receiver);
  if (switches.some((each) => each.isUnknown || each.boolean())) return 'given';
  // An authenticator or a middleware can add metadata of its own.
  if (withExtensions(receiver, config).some(isOpaque)) return 'given';
  return wanted.orGrpc && hasGrpc ? 'grpc' : 'withheld';
}

const isSameHeader = (left: string, right: string): boolean => left.toLowerCase() === right.toLowerCase();

function mayKeep(list: Setting, { part, name }: Wanted): boolean {
  return part === 'metadata' && (list.strings()?.some((key) => isSameHeader(key, name)) ?? true);
}

/** The list in which a block names the headers that it keeps, where the target has it and it would help. */
function listIn(block: Setting, key: string | undefined, wanted: Wanted): Setting[] {
  return key !== undefined && wanted.part === 'metadata' && block.schemaOf(key) ? [block.get(key)] : [];
}

function causesInQueue(queue: Setting, wanted: Wanted, config: Config): Cause[] {
  if (queue.isUnknown || queue.get('enabled').boolean() === false) return [];
  const causes: Cause[] = [];
  const storage = queue.get('storage');
  const isStored =
    wanted.part !== 'auth' && wanted.part !== 'grpc' && config.catalog.isGateOn('exporter.PersistRequestContext');
  if (storage.isSet && !isStored) causes.push({ kind: 'queue-storage', at: storage, mend: [] });

  const batch = queue.get('batch');
  const mend = listIn(batch.get('partition'), 'metadata_keys', wanted);
  const merges = (batch.get('min_size').number() ?? 0) > 1;
  if (merges && !mend.some((list) => mayKeep(list, wanted))) causes.push({ kind: 'queue-batch', at: batch, mend });
  return causes;
}

/** Where a component's own queues drop a wanted part, before it sends. */
export function causesInQueues(component: Component, wanted: Wanted, config: Config): Cause[] {
  const isSpared = (needsOf(config).get(component) ?? []).some(
    (need) => need.survivesQueue && wanted.part === 'metadata' && isSameHeader(need.name, wanted.name),
  );
  return component
    .withFact('queue')
    .flatMap((queue) => causesInQueue(queue, wanted, config))
    .filter(({ kind }) => !(isSpared && kind === 'queue-batch'));
}

/** Why a processor or a connector does not pass a wanted part on. */
export function causesIn(component: Component, wanted: Wanted, config: Config): Cause[] {
  const fact = component.facts.dropsContext;
  if (fact === undefined || !applies(fact.when, component, config)) return causesInQueues(component, wanted, config);
  const mend = listIn(component.settings, fact.keeps, wanted);
  return mend.some((list) => mayKeep(list, wanted)) ? [] : [{ kind: 'component', at: component.settings, mend }];
}
