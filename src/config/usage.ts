import type { Usage } from '../catalog/facts/startup.js';
import type { Component } from './component.js';
import type { Setting } from './setting.js';

function holds({ signals, written, settings = {}, unless = [] }: Usage, at: Setting, component?: Component): boolean {
  if (written && !at.isWritten) return false;
  if (signals && !component?.signals.some((signal) => signals.includes(signal))) return false;
  if (unless.some((key) => component?.settings.get(key).isWritten)) return false;
  return Object.entries(settings).every(
    ([path, value]) => component?.settings.get(...path.split('::')).scalar() === value,
  );
}

/** Whether the component is known to act on a setting: a webhook for traces is idle in a metrics pipeline. */
export function isUsed(setting: Setting, component: Component | undefined): boolean {
  for (let at: Setting | undefined = setting; at !== undefined; at = at.parent) {
    const used = at.schema.facts?.used;
    if (used === false || (used !== undefined && !holds(used, at, component))) return false;
  }
  return true;
}

/** Whether the Collector exits when what this setting asks for cannot be had. */
export function isNeededToStart(setting: Setting | undefined): boolean {
  return setting === undefined || (!setting.schema.facts?.tolerant && isNeededToStart(setting.parent));
}
