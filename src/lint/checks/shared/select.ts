import type { CheckContext } from '../../validation/check.js';
import type { Setting } from '../../../config/setting.js';

const membersOf = (setting: Setting): Setting[] =>
  setting.schema.type === 'array' ? setting.items() : setting.entries();

/**
 * The settings that a check's `at` option names: an `a::b` path, or a list of them, in which `*` stands for every item
 * or entry. Without `at`, the setting that holds the check. A list stands for its items.
 */
export function selected({ setting, options }: Pick<CheckContext, 'setting' | 'options'>): Setting[] {
  const paths = [options.at ?? ''].flat().filter((path) => typeof path === 'string');
  const follow = (settings: Setting[], key: string): Setting[] =>
    settings.flatMap((each) => (key === '*' ? membersOf(each) : each.get(key)));
  return paths
    .flatMap((path) => (path === '' ? [setting] : path.split('::').reduce(follow, [setting])))
    .flatMap((each) => (each.schema.type === 'array' ? each.items() : each));
}
