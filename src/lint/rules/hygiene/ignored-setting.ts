import type { Setting } from '../../../config/setting.js';
import { nearMiss } from '../../../text/suggest.js';
import { removeSetting, renameKey } from '../../fix.js';
import { defineRule, type Report } from '../../rule.js';
import { holds } from '../../validation/expr-view.js';

/** Some blocks skip the keys that they do not know, so a slip of the hand passes `validate`. */
function misspeltKeysIn(block: Setting): Report[] {
  const { properties, additionalProperties, open, keyedByType } = block.schema;
  if (!properties || !additionalProperties || open || keyedByType || block.isUnknown) return [];
  if (additionalProperties.type ?? additionalProperties.anyOf) return [];
  return block.writtenKeys().flatMap((key) => {
    const meant = properties[key] ? undefined : nearMiss(key, Object.keys(properties));
    if (meant === undefined || block.get(meant).isWritten) return [];
    return {
      at: block.get(key),
      part: 'key',
      message: `${key} has no effect: this block skips the keys that it does not know`,
      hint: `did you mean "${meant}"?`,
      fix: renameKey(meant, { safe: false }),
    };
  });
}

export const ignoredSetting = defineRule({
  id: 'ignored-setting',
  category: 'data-loss',
  summary: 'A setting has no effect if another one switches it off, or if its block skips it.',
  check({ config, report }) {
    for (const component of config.running) {
      const blocks = component.settingsInEffect().filter(({ node }) => node?.kind === 'map');
      for (const block of blocks) misspeltKeysIn(block).forEach((misspelt) => report(misspelt));
      for (const setting of component.withFact('ignored')) {
        const { parent, schema, key } = setting;
        const ignored = schema.facts?.ignored;
        if (ignored === undefined || parent === undefined || !setting.isWritten || setting.isMisfit) continue;
        if (!holds(ignored.when, { setting: parent, component, config })) continue;
        report({
          at: setting,
          part: 'key',
          message: `${key} has no effect: ${ignored.reason}`,
          hint: ignored.hint ?? 'remove it',
          fix: removeSetting({ safe: false }),
        });
      }
    }
  },
});
