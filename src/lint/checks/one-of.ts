import type { Catalog } from '../../catalog/types.js';
import type { Setting } from '../../config/setting.js';
import { listOf, mayBeOtherName, nearMiss } from '../../text/suggest.js';
import { setValue } from '../fix.js';
import { type CheckContext, defineCheck } from '../validation/check.js';
import { nameOf } from '../validation/context.js';
import { selected } from './shared/select.js';

interface Leniency {
  readonly ignoreCase?: boolean;
  readonly trim?: boolean;
  /** The release that the values were read at, for a list that grows. */
  readonly readFrom?: string;
}

/** Whether a value that a list lacked at `readFrom` may have joined it by the target's release. */
export function mayBeNewer(
  value: string,
  values: readonly string[],
  readFrom: string | undefined,
  catalog: Catalog,
): boolean {
  if (readFrom === undefined || !catalog.isAtLeast(readFrom) || catalog.release === readFrom) return false;
  const near = nearMiss(value, values);
  return near === undefined || mayBeOtherName(value, near);
}

/** Reports a setting whose value is none of `values`. */
export function checkOneOf(
  setting: Setting,
  values: readonly string[],
  { config, report }: Pick<CheckContext, 'config' | 'report'>,
  { ignoreCase = false, trim = false, readFrom }: Leniency = {},
): void {
  const value = trim ? setting.string()?.trim() : setting.string();
  const fold = (text: string): string => (ignoreCase ? text.toLowerCase() : text);
  if (value === undefined || values.some((allowed) => fold(allowed) === fold(value))) return;

  const named = values.filter((allowed) => allowed !== '');
  const choice = named.length === 1 ? listOf(named) : `one of ${listOf(named)}`;
  if (setting.isWritten) {
    const meant = nearMiss(value, named);
    const message = `${nameOf(setting)} ${setting.show()} is not ${choice}`;
    const hint = meant && `did you mean "${meant}"?`;
    if (mayBeNewer(value, named, readFrom, config.catalog)) {
      return report({ rule: 'unverified-key', at: setting, message: `${message}, as of ${readFrom}`, hint });
    }
    const fix = meant === undefined ? undefined : setValue(meant, { safe: true });
    report({ at: setting, message, hint, fix });
  } else if (!config.isFragment && setting.parent !== undefined && !setting.parent.isIncomplete) {
    const message = `${nameOf(setting.parent)} needs ${setting.key}`;
    report({ rule: 'missing-setting', at: setting, message, hint: `set it to ${choice}` });
  }
}

/** Allowed values that `Validate` or a factory checks. Those that the decoder checks are an `enum`. */
export default defineCheck((context) => {
  const { values, ignoreCase, trim, readFrom } = context.options;
  const leniency = { ignoreCase: ignoreCase === true, trim: trim === true, readFrom: readFrom?.toString() };
  for (const setting of selected(context)) checkOneOf(setting, [values].flat().map(String), context, leniency);
});
