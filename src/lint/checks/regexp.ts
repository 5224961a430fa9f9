import type { Setting } from '../../config/setting.js';
import { inspectRegexp, RegexpError } from '../../go/regexp.js';
import type { Report } from '../rule.js';
import { defineCheck } from '../validation/check.js';
import { nameOf } from '../validation/context.js';
import { selected } from './shared/select.js';

function hintFor({ fragment }: RegexpError, pattern: string): string | undefined {
  if (/^\(\?<?[=!]/.test(pattern.slice(pattern.indexOf(fragment)))) {
    return "Go's regular expressions have no look-ahead or look-behind: match the opposite, and invert the result";
  }
  if (/^\\[1-9k]/.test(fragment)) return "Go's regular expressions have no back-references";
  return pattern.startsWith('*') ? 'this is a regular expression, not a glob: "anything" is .*' : undefined;
}

/** The finding for a setting whose pattern Go refuses, at the fault inside it. */
export function regexpFault(setting: Setting): Report | undefined {
  const pattern = setting.string();
  const error = pattern ? inspectRegexp(pattern) : undefined;
  if (pattern === undefined || !(error instanceof RegexpError)) return undefined;
  const start = error.fragment === '' ? -1 : pattern.indexOf(error.fragment);
  return {
    at: setting,
    inside: start < 0 ? undefined : { start, end: start + error.fragment.length },
    message: `${nameOf(setting)} is not a regular expression that Go takes: ${error.reason}`,
    hint: hintFor(error, pattern),
  };
}

/** Each setting that `at` selects is a pattern. */
export default defineCheck((context) => {
  for (const pattern of selected(context)) {
    const fault = regexpFault(pattern);
    if (fault !== undefined) context.report(fault);
  }
});
