import { UserError } from '../errors.js';
import { own } from '../own.js';
import { nearMiss } from '../text/suggest.js';
import { formatRelease, type Release } from './release.js';
import type { GateStage, Store, StoredGate } from './stored.js';

/** Answers whether a gate is on, given flags as the Collector's `--feature-gates` takes them. */
export function featureGates(store: Store, release: Release, flags: readonly string[]): (id: string) => boolean {
  const switched = new Map<string, boolean>();
  for (const flag of flags.flatMap((list) => list.split(',')).map((each) => each.trim())) {
    if (flag === '') continue;
    const id = flag.replace(/^[-+]/, '');
    const isOn = !flag.startsWith('-');
    checkSwitch(store, release, id, isOn);
    switched.set(id, isOn);
  }
  return (id) => {
    const stage = stageAt(own(store.gates(), id), release);
    return switched.get(id) ?? (stage === 'beta' || stage === 'stable');
  };
}

function stageAt(gate: StoredGate = {}, release: Release): GateStage | undefined {
  return Object.entries(gate).findLast(([since]) => Number(since) <= release)?.[1];
}

/** A gate that the catalog lacks may be one of a component that it has not read, so only a plain slip is refused. */
function checkSwitch(store: Store, release: Release, id: string, isOn: boolean): void {
  if (!/^[\da-z.]+$/i.test(id))
    throw new UserError(`${JSON.stringify(id)} is no feature gate: ids have only letters, digits and dots`);
  const gate = own(store.gates(), id);
  const meant = gate ? undefined : nearMiss(id, Object.keys(store.gates()));
  if (meant !== undefined) throw new UserError(`there is no feature gate "${id}": did you mean "${meant}"?`);

  if (stageAt(gate, release) === (isOn ? 'deprecated' : 'stable')) {
    throw new UserError(
      `the feature gate ${id} can no longer be switched ${isOn ? 'on' : 'off'} in ${formatRelease(release)}`,
    );
  }
}
