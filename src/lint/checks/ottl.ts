import type { Setting } from '../../config/setting.js';
import type { Fault } from '../../languages/ottl/dialect.js';
import { groupsAt } from '../ottl/layouts.js';
import { judgeGroup } from '../ottl/verdicts.js';
import type { Report } from '../rule.js';
import { defineCheck } from '../validation/check.js';

const wordsOf = (text: string): string[] => text.match(/\w+/g) ?? [];

/** Faults name parts of the text, and must not name what came from a variable. */
function wordingOf(setting: Setting, { message, hint }: Fault): Pick<Report, 'message' | 'hint'> {
  const substitution = setting.node?.substitution;
  if (!substitution?.isPrivate) return { message, hint };
  const written = new Set(wordsOf(substitution.written));
  const hidden = new Set(wordsOf(setting.string() ?? '').filter((word) => !written.has(word)));
  const isSafe = !wordsOf(`${message} ${hint ?? ''}`).some((word) => hidden.has(word));
  return isSafe
    ? { message, hint }
    : { message: `${setting.show()} is not valid OTTL, once its variables are filled in` };
}

/** The setting holds OTTL. `OttlOptions` says how it is laid out and read. */
export default defineCheck(({ options, report, ...place }) => {
  for (const placed of groupsAt(place, options)) {
    const { readings, fault } = judgeGroup(placed, place.config.catalog);
    if (fault !== undefined) report({ rule: 'invalid-ottl', at: placed.at, ...fault });
    placed.settings.forEach((at, index) => {
      for (const each of readings[index]?.faults ?? []) {
        report({ rule: 'invalid-ottl', at, inside: { start: each.start, end: each.end }, ...wordingOf(at, each) });
      }
    });
  }
});
