import type { Setting } from '../../config/setting.js';
import { defineCheck } from '../validation/check.js';
import { nameOf } from '../validation/context.js';

const mayBeInteger = ({ node }: Setting): boolean =>
  node?.kind === 'unknown' || (node?.kind === 'number' && !node.isFloat);

const mayBeMatcher = (value: Setting): boolean =>
  value.node?.kind === 'map'
    ? mayBeInteger(value.get('min')) && mayBeInteger(value.get('max'))
    : value.node?.kind === 'string' || mayBeInteger(value);

/** A severity `mapping`: for each level, the values that mean it. The Collector takes any name as a level. */
export default defineCheck(({ setting, report }) => {
  for (const level of setting.entries()) {
    if (level.node?.kind === 'null') continue;
    for (const at of level.node?.kind === 'list' ? level.items() : [level]) {
      if (mayBeMatcher(at)) continue;
      const message = `${nameOf(at)} must be a string, a whole number or a range`;
      report({ at, message, hint: 'a range is {min: 500, max: 599}, or 5xx' });
    }
  }
});
