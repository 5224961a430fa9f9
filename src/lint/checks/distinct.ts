import { defineCheck } from '../validation/check.js';
import { nameOf } from '../validation/context.js';

/** A list may not repeat an item or, with `by`, that key of its items. `ignoreCase` makes "A" repeat "a". */
export default defineCheck(({ setting, options, report }) => {
  const seen = new Set<string>();
  for (const item of setting.items()) {
    const at = typeof options.by === 'string' ? item.get(options.by) : item;
    const value = at.string();
    if (value === undefined) continue;
    const folded = options.ignoreCase ? value.toLowerCase() : value;
    if (seen.has(folded)) {
      const hint = options.ignoreCase ? 'remove one: upper and lower case count as the same' : 'remove one';
      report({ at, message: `${nameOf(setting)} has ${at.show()} twice`, hint });
    }
    seen.add(folded);
  }
});
