import { SIGNALS } from '../../catalog/types.js';
import type { Setting } from '../../config/setting.js';
import { writtenChildren } from '../../config/walk.js';
import { FROM_REFERENCE } from '../../edit/refusal.js';
import { own } from '../../own.js';
import { writtenText } from '../../source/nodes.js';
import type { Json } from '../../source/types.js';
import { allOf, type FixRecipe, moveSetting, noFix, removeSetting, renameKey, setValue } from '../fix.js';
import type { Block } from './data.js';
import type { KeyChange } from './types.js';
import { setWritten, writtenValue } from './written.js';

export const settingAt = (block: Setting, path: string): Setting => block.get(...path.split('::'));

/** The written settings that a change is about. */
export function settingsFor({ key, when, without }: KeyChange, block: Setting): Setting[] {
  const below = (setting: Setting, step: string): Setting[] =>
    step === '*' ? writtenChildren(setting) : setting.writtenKeys().includes(step) ? [setting.get(step)] : [];
  const found = key.split('::').reduce((all, step) => all.flatMap((each) => below(each, step)), [block]);
  return found
    .filter(({ parent }) => without === undefined || !parent?.get(without.key).isWritten)
    .filter(({ node }) => when === undefined || (node && 'value' in node && node.value === when));
}

/** Where a setting's value goes, as paths from the block. */
export function destinationsOf(change: KeyChange, old: Setting, { setting, component }: Block): string[] {
  const starred = old.path[setting.path.length + change.key.split('::').indexOf('*')] ?? '';
  const signals = component?.signals.length ? component.signals : SIGNALS.filter((signal) => signal !== 'profiles');
  return [change.to ?? []]
    .flat()
    .flatMap((path) => (path.includes('{signal}') ? signals.map((signal) => path.replace('{signal}', signal)) : path))
    .map((path) => path.replace('*', () => starred));
}

/** The new value. Undefined where the old one stays. */
function converted({ values, endings, inList }: KeyChange, { node }: Setting): Json | undefined {
  if (node === undefined) return undefined;
  if (inList) return node.kind === 'null' ? undefined : [writtenValue(node)];
  if (values) return 'value' in node ? own(values, String(node.value).toLowerCase()) : undefined;
  const text = writtenText(node) ?? '';
  const ending = Object.entries(endings ?? {}).find(([old]) => text.endsWith(old));
  return ending && text.slice(0, -ending[0].length) + ending[1];
}

/** The parts of the fix for one setting. None where there is nothing to do. */
export function recipesFor(change: KeyChange, old: Setting, block: Block, safe: boolean): FixRecipe[] {
  if (change.without) return [setValue(change.without.value, { safe, on: old.parent?.get(change.without.key) })];
  const here = { safe, on: old };
  if (change.drop) return [removeSetting(here)];
  if (change.values && old.node?.substitution) return [noFix(FROM_REFERENCE)];

  const value = converted(change, old);
  if (change.to === undefined) return value === undefined ? [] : [setWritten(value, here)];

  // Where both are written, the new key is taken to be the one that is meant.
  const free = destinationsOf(change, old, block)
    .map((path) => settingAt(block.setting, path))
    .filter((destination) => !destination.isWritten);
  const [first, ...others] = free;
  if (first === undefined || old.node === undefined) return [removeSetting(here)];
  const copy = value ?? writtenValue(old.node);
  const write = (on: Setting): FixRecipe => setValue(copy, { safe, on });
  const moved =
    value === undefined
      ? moveSetting(first, here)
      : first.parent === old.parent
        ? allOf(renameKey(first.key, here), setWritten(value, here))
        : allOf(write(first), removeSetting(here));
  return [moved, ...others.map(write)];
}
