import { listOf } from '../../text/suggest.js';
import { hasStrayKey } from '../ottl/layouts.js';
import { defineCheck } from '../validation/check.js';

/**
 * The shape of a list of plain OTTL strings or of groups, which can have the `contexts` given.
 * With `plainMayFollow`, strings can come after the groups.
 */
export default defineCheck(({ setting, options, report }) => {
  if (setting.node?.kind === 'null') {
    report({
      rule: 'wrong-type',
      at: setting,
      message: `${setting.key} is empty, and must be a list`,
      hint: 'remove it, or write []',
    });
  }
  const contexts = options.contexts as readonly string[];
  const seen = new Set<string | undefined>();
  let isMixed = false;
  for (const item of setting.items()) {
    const kind = hasStrayKey(item) ? undefined : item.node?.kind;
    if (kind === 'null') report({ at: item, message: `${setting.key} has an empty item`, hint: 'remove it' });
    if (
      !isMixed &&
      (kind === 'map' ? seen.has('string') : kind === 'string' && seen.has('map') && !options.plainMayFollow)
    ) {
      isMixed = true;
      const hint = 'move the strings into a group of their own';
      report({ at: item, message: `${setting.key} mixes plain strings with groups`, hint });
    }
    seen.add(kind);

    const context = item.get('context');
    const name = kind === 'map' ? context.string()?.toLowerCase() : undefined;
    if (name && !contexts.includes(name)) {
      const message = `${setting.key} cannot run in the context ${context.show()}`;
      report({ at: context, message, hint: `expected one of: ${listOf(contexts)}` });
    }
  }
});
