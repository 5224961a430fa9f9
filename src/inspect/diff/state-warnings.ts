import type { Component } from '../../config/component.js';
import { extensionReferencesOf } from '../../config/extensions.js';
import type { Setting } from '../../config/setting.js';
import { isAbsent } from './effective.js';
import { pathOf, type Rollout } from './rollout.js';
import type { RolloutWarning } from './types.js';

/** A component's setting, by its keys from the component's own block. */
const keysOf = (setting: Setting): string[] => setting.path.slice(2);

/** What a kind of component keeps in a storage extension, and what follows if it cannot find that again. */
function stakeOf({ kind }: Component): { loss: string; hint: string } {
  if (kind === 'exporter') {
    return { loss: 'what is still in its persistent queue is never sent', hint: 'let the queue drain first' };
  }
  const hint = 'keep the id and the storage as they are, or move the stored data while the Collector is stopped';
  return kind === 'receiver'
    ? { loss: 'it forgets how far it has read, and skips data or reads it again', hint }
    : { loss: 'it starts without the state that it has stored', hint };
}

/** Why a storage extension of the later config does not hold what one of the earlier config did. */
function relocation(before: Component, after: Component, { prints }: Rollout): string | undefined {
  if (before.type?.id !== after.type?.id) return `moves from the storage ${before.id} to ${after.id}`;
  const locators = before.withFact('locatesStorage');
  if (locators.length === 0 && before.id !== after.id) return `moves from the storage ${before.id} to ${after.id}`;
  const moved = locators.find((each) => prints.of(each) !== prints.of(after.settings.get(...keysOf(each))));
  return moved && `gets another ${moved.key} from ${after.id}`;
}

/** Why a component does not find what it has stored, in words that follow its name. */
function strandingOf(
  component: Component,
  storage: Setting,
  extension: Component,
  rollout: Rollout,
): string | undefined {
  const successor = rollout.successorOf(component);
  // Nothing waits in a receiver's storage.
  if (successor === undefined) return component.kind === 'receiver' ? undefined : 'goes away';
  // Storage is found by the id as it is written, so a type's other name is another id.
  if (successor.id !== component.id) return `becomes ${successor.id}, and its storage is found by its id`;

  const later = successor.settings.get(...keysOf(storage));
  if (later.isUnknown) return undefined;
  const id = later.string();
  if (!id) return `no longer uses the storage ${extension.id}`;
  const laterExtension = rollout.after.component('extension', id);
  const moved = laterExtension && relocation(extension, laterExtension, rollout);
  if (moved !== undefined || component.kind !== 'exporter' || !rollout.after.areUsesKnown('exporter')) return moved;
  const dropped = component.signals.filter((signal) => !successor.signals.includes(signal));
  return dropped.length === 0
    ? undefined
    : `no longer takes ${dropped.join(' or ')}, and each signal has its own queue`;
}

function storageWarnings(rollout: Rollout): RolloutWarning[] {
  return extensionReferencesOf(rollout.before).flatMap(({ component, setting, extension, roles }): RolloutWarning[] => {
    const isStorage = roles.includes('storage') || roles.includes('tail-storage');
    const cause = isStorage && extension ? strandingOf(component, setting, extension, rollout) : undefined;
    if (cause === undefined) return [];
    const { loss, hint } = stakeOf(component);
    const path = pathOf(rollout.successorOf(component) ?? component);
    return [
      { id: 'stranded-state', path, message: `the ${component.kind} ${component.id} ${cause}, so ${loss}`, hint },
    ];
  });
}

function settingWarnings(before: Component, after: Component | undefined, { prints }: Rollout): RolloutWarning[] {
  const settings = new Set([...before.withFact('lostOnChange'), ...before.withFact('lostOnRemoval')]);
  return [...settings].flatMap((setting): RolloutWarning[] => {
    const { lostOnChange, lostOnRemoval } = setting.schema.facts ?? {};
    const later = after?.settings.get(...keysOf(setting));
    const path = [pathOf(after ?? before), ...keysOf(setting)].join('::');
    if (later === undefined || isAbsent(later)) {
      const message = `${setting.key} of ${before.id} goes away, so ${lostOnRemoval}`;
      return lostOnRemoval === undefined ? [] : [{ id: 'stranded-state', path, message }];
    }
    if (lostOnChange === undefined || prints.of(setting) === prints.of(later)) return [];
    const message = `${setting.key} of ${before.id} changes from ${setting.show()} to ${later.show()}, so ${lostOnChange}`;
    return [{ id: 'stranded-state', path, message }];
  });
}

/** Data that the earlier Collector has put by, and the later one does not find. */
export function stateWarnings(rollout: Rollout): RolloutWarning[] {
  const ofSettings = rollout.components.flatMap(({ before, after }) =>
    before === undefined ? [] : settingWarnings(before, after, rollout),
  );
  return [...ofSettings, ...storageWarnings(rollout)];
}
