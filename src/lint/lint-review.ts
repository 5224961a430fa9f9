/** Which findings hold for a config that a chart or the Operator has a hand in. */
import type { Setting } from '../config/setting.js';
import { supplierOf } from '../kubernetes/supplied.js';
import type { FoundConfig } from '../kubernetes/types.js';
import type { CheckableConfig } from './check-config.js';
import type { Rule } from './rule.js';

/** What a user did not write is worth a finding only where it stops the Collector or costs data. */
function mattersWhenSupplied({ id, category }: Rule): boolean {
  // A key that the target lacks means an older chart, whose defaults had none.
  if (id === 'unused-component' || id === 'unknown-key') return false;
  return category === 'invalid' || category === 'startup' || category === 'data-loss' || id === 'container-memory';
}

function supplierAt(setting: Setting | undefined): string | undefined {
  return setting?.node === undefined && setting?.parent ? supplierAt(setting.parent) : supplierOf(setting?.node);
}

export function reviewerOf({ extent, presetIds }: FoundConfig): NonNullable<CheckableConfig['review']> {
  return (rule, report) => {
    const { at } = report;
    if (extent === 'override' && (!at.isWritten || rule.id === 'missing-setting')) return undefined;
    if (rule.id === 'deprecated-component' && presetIds?.has(at.path.join('::'))) return undefined;
    const supplier = at.parent && supplierAt(at);
    if (supplier === undefined) return report;
    const detail = [report.detail, `${at.path.join('::')} comes from ${supplier}.`].filter(Boolean).join(' ');
    return mattersWhenSupplied(rule) ? { ...report, detail, fix: undefined } : undefined;
  };
}
