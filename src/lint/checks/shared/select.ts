import type { CheckContext } from '../../validation/check.js';
import type { Setting } from '../../../config/setting.js';

const membersOf = (setting: Setting): Setting[] =>
  setting.schema.type === 'array' ? setting.items() : setting.entries();

/**
 * The settings that a check's `at` option names: an `a::b` path, or a list of them, in which `*` stands for every item
 * or entry. Without `at`, the setting that holds the check. A list stands for its items.
 */
export function selected({ setting, options }: Pick<CheckContext, 'setting' | 'options'>): Setting[] {
  const found: Setting[] = [];
  const follow = (from: Setting, keys: readonly string[], depth: number): void => {
    const key = keys[depth];
    if (key === '*') membersOf(from).forEach((member) => follow(member, keys, depth + 1));
    else if (key !== undefined) follow(from.get(key), keys, depth + 1);
    else if (from.schema.type === 'array') from.items().forEach((item) => found.push(item));
    else found.push(from);
  };
  const paths: readonly unknown[] = Array.isArray(options.at) ? options.at : [options.at ?? ''];
  for (const path of paths) follow(setting, path === '' ? [] : String(path).split('::'), 0);
  return found;
}
