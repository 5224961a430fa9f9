import type { Config } from '../../../config/config.js';
import { Setting } from '../../../config/setting.js';
import { writtenSettings } from '../../../config/walk.js';

/** The `distributed_cache` block of every tail sampler that runs with one. */
export function distributedCaches(config: Config): Setting[] {
  return config
    .runningOfType('processor', 'tail_sampling')
    .map(({ settings }) => settings.get('distributed_cache'))
    .filter((cache) => cache.isWritten && cache.isSet && cache.schema.properties !== undefined);
}

/** The same blocks with their defaults, which are unknown in a fragment. For rules that also ask `atLeast`. */
export function cachesWithDefaults(config: Config): Setting[] {
  return distributedCaches(config).map((cache) => {
    if (!config.isFragment) return cache;
    const copy = new Setting(cache.schema, cache.node, cache.parent, cache.key, [cache.defaults[0] ?? {}]);
    const refused = writtenSettings(cache).filter(({ isUnknown }) => isUnknown);
    for (const { path } of refused) copy.get(...path.slice(cache.path.length)).distrust();
    return copy;
  });
}

/** `in_flight_timeout`, or the window that it defaults to. */
export function effectiveInFlightTimeout(cache: Setting): Setting {
  const timeout = cache.get('in_flight_timeout');
  return timeout.duration() === 0 ? cache.get('trace_window_expiration') : timeout;
}

/** The Redis nodes in the address: more than one make a cluster. */
export function redisNodeCount(cache: Setting): number | undefined {
  const address = cache.get('connection', 'address').string();
  return address ? address.split(',').length : undefined;
}

/** The first that the user wrote, which is where a finding about all of them is best shown. */
export function firstWritten(first: Setting, ...others: readonly Setting[]): Setting {
  return [first, ...others].find((setting) => setting.isWritten) ?? first;
}

/** The numbers, if every one of them is known. */
export function known<Key extends string>(settings: Record<Key, Setting>): Record<Key, number> | undefined {
  const entries = Object.entries<Setting>(settings).map(([key, setting]) => [key, setting.number()]);
  return entries.some(([, value]) => value === undefined)
    ? undefined
    : (Object.fromEntries(entries) as Record<Key, number>);
}

/**
 * The terms of a sum, with 0 for each that a fragment leaves to another file. What is too much even so is too much in
 * the merged config.
 */
export function atLeast<Key extends string>(settings: Record<Key, Setting>, config: Config): Record<Key, number> {
  const least = (setting: Setting): number => (config.isFragment && !setting.isWritten ? 0 : (setting.number() ?? 0));
  const entries = Object.entries<Setting>(settings).map(([key, setting]) => [key, least(setting)]);
  return Object.fromEntries(entries) as Record<Key, number>;
}
