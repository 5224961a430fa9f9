import { inspectRegexp, RegexpError } from '../../go/regexp.js';
import { defineCheck } from '../validation/check.js';
import { selected } from './shared/select.js';

/** A pattern whose groups become attributes: it needs a group, and every group needs a name. */
export default defineCheck((context) => {
  for (const setting of selected(context)) {
    const pattern = setting.string();
    const groups = pattern ? inspectRegexp(pattern) : undefined;
    if (groups === undefined || groups instanceof RegexpError) continue;
    if (groups.count === 0) {
      const hint = 'write (?P<name>…) round each part that is to become an attribute';
      context.report({
        at: setting,
        message: `${setting.key} has no named group, so there is nothing to extract`,
        hint,
      });
    } else if (groups.names.length < groups.count) {
      const hint = 'write (?P<name>…), or (?:…) for a group that is not to be extracted';
      context.report({ at: setting, message: `${setting.key} has a group without a name`, hint });
    }
  }
});
