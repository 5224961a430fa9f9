import { defineCheck } from '../validation/check.js';
import { isZero } from '../validation/expr-view.js';

/** Of each list in `groups`, at most one setting may be set. */
export default defineCheck(({ setting, options, report }) => {
  if (setting.writtenKeys().length < 2) return;
  const reported = new Set<string>();
  for (const group of Array.isArray(options.groups) ? options.groups : []) {
    const isSet = (key: string): boolean => group.includes(key) && isZero(setting.get(key)) === false;
    const [first, second] = setting.writtenKeys().filter(isSet);
    if (second === undefined || reported.size === reported.add(second).size) continue;
    const message = `${second} cannot be used with ${first}`;
    report({ at: setting.get(second), part: 'key', message, hint: 'remove one of them' });
  }
});
