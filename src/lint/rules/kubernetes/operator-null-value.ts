import { KINDS } from '../../../catalog/types.js';
import { Config } from '../../../config/config.js';
import { sectionOf } from '../../../config/layout.js';
import type { Setting } from '../../../config/setting.js';
import { writtenChildren } from '../../../config/walk.js';
import { deploymentOf } from '../../../kubernetes/deployment.js';
import { setValue } from '../../fix.js';
import { defineRule } from '../../rule.js';

/** Whether the key alone turns something on: a component, a protocol, a scraper. Any other null means nothing. */
function isSwitch({ schema, parent, key }: Setting): boolean {
  if (schema.type !== 'object' && schema.type !== undefined) return false;
  const holder = parent?.schema;
  if (holder?.keyedByType === true || schema.optional !== undefined) return true;
  return schema.type === 'object' && holder?.properties?.[key] === undefined;
}

/** A list is passed on whole, so the nulls inside one are safe. */
function nullsIn(block: Setting): Setting[] {
  if (block.node?.kind === 'null') return isSwitch(block) ? [block] : [];
  return block.node?.kind === 'map' ? writtenChildren(block).flatMap(nullsIn) : [];
}

export const operatorNullValue = defineRule({
  id: 'operator-null-value',
  category: 'data-loss',
  summary: 'In a v1beta1 resource, a key that turns something on needs {} as its value.',
  check({ config, report }) {
    const written = deploymentOf(config)?.operatorSpec;
    if (written === undefined) return;
    // The config that is checked has the Operator's defaults in place of some of these nulls.
    const { root } = new Config(written, config.catalog, true);
    for (const at of KINDS.flatMap((kind) => writtenChildren(root.get(sectionOf(kind)))).flatMap(nullsIn)) {
      report({
        at,
        part: 'key',
        message: `${at.key} has no value, and kubectl or kustomize can drop such a key before the Collector sees it`,
        hint: `write ${at.key}: {}`,
        fix: setValue({}, { safe: true }),
      });
    }
  },
});
