import type { Component } from '../../../config/component.js';
import type { Config } from '../../../config/config.js';
import { type EndpointType, OBSERVER_ENDPOINTS } from '../../../discovery/endpoint-fields.js';
import { setValue } from '../../fix.js';
import type { Report } from '../../rule.js';

const emittedBy = ({ type }: Component): (typeof OBSERVER_ENDPOINTS)[string] | undefined =>
  OBSERVER_ENDPOINTS[type?.id ?? ''];

/** Why no observer of a `receiver_creator` reports any of the types. Undefined where one does, or may. */
export function neverEmitted(
  types: readonly EndpointType[],
  creator: Component,
  config: Config,
): Omit<Report, 'at'> | undefined {
  const ids = creator.settings.get('watch_observers').strings() ?? [];
  const observers = ids.flatMap((id) => config.component('extension', id) ?? []);
  if (config.isFragment || ids.length === 0 || observers.length < ids.length || !observers.every(emittedBy))
    return undefined;

  const switches = observers.flatMap((observer) =>
    (emittedBy(observer) ?? [])
      .filter(({ type }) => types.includes(type))
      .map(({ setting }) => (setting === undefined ? undefined : observer.settings.get(setting))),
  );
  if (switches.some((each) => each?.boolean() !== false)) return undefined;

  const message = `this rule never matches: ${observers.map(({ id }) => id).join(' and ')} ${ids.length > 1 ? 'report' : 'reports'} no ${types.join(' or ')}`;
  const [off] = switches;
  if (off)
    return {
      message,
      hint: `set ${off.key}: true on ${off.parent?.key}`,
      fix: setValue(true, { safe: false, on: off }),
    };
  const [able] =
    Object.entries(OBSERVER_ENDPOINTS).find(([, all]) => all.some(({ type }) => types.includes(type))) ?? [];
  const emitted = new Set(observers.flatMap((observer) => emittedBy(observer) ?? []).map(({ type }) => type));
  return { message, hint: `match the type ${[...emitted].join(' or ')}, or watch a ${able}` };
}
