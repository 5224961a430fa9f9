import { defineCheck } from '../validation/check.js';
import { nameOf } from '../validation/context.js';
import { isSettled } from './strings/faults.js';

/** The strings and lists named in `keys` may not be empty. Unlike `required`, it runs at any stage. */
export default defineCheck((context) => {
  const { setting, options, report } = context;
  // A YAML library runs none of a block's own code for a null.
  if (setting.isYamlDecoded && setting.node?.kind === 'null') return;
  for (const key of Array.isArray(options.keys) ? options.keys.map(String) : []) {
    const at = setting.get(key);
    // A field that is written as a map decodes to no field.
    const isEmpty = at.schema.type === 'array' ? at.length() === 0 : !at.string();
    if (!isEmpty || !isSettled(at, context)) continue;
    const message = at.isWritten ? `${key} cannot be empty` : `${nameOf(setting)} needs ${key}`;
    report({ rule: 'missing-setting', at, message, hint: at.isWritten ? undefined : `set ${key}` });
  }
});
