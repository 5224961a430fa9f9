import type { Setting } from '../../config/setting.js';
import { defineCheck } from '../validation/check.js';
import { nameOf } from '../validation/context.js';
import { selected } from './shared/select.js';

/** That key is reported, and may stand for the one that is left out. */
const hasStrayKey = (block: Setting | undefined): boolean =>
  block?.writtenKeys().some((key) => block.schemaOf(key) === undefined) === true;

/** No two of the settings that `at` selects have the same value, and none has a `reserved` one. */
export default defineCheck((context) => {
  const reserved = new Set([context.options.reserved ?? []].flat());
  const hint = context.options.ignoreCase ? 'remove one: upper and lower case count as the same' : undefined;
  const seen = new Set<string>();
  for (const setting of selected(context)) {
    const value = context.options.ignoreCase ? setting.string()?.toLowerCase() : setting.string();
    if (value === undefined || (value === '' && context.options.skipsEmpty)) continue;
    if (!setting.isWritten && hasStrayKey(setting.parent)) continue;
    const subject = (): string => `${nameOf(setting)} ${setting.show()}`;
    if (reserved.has(value))
      context.report({ at: setting, message: `${subject()} is always there`, hint: 'remove it' });
    else if (seen.has(value))
      context.report({ at: setting, message: `${subject()} stands twice, and must be unique`, hint });
    seen.add(value);
  }
});
