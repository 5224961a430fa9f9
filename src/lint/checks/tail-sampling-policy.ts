import type { Config } from '../../config/config.js';
import type { Setting } from '../../config/setting.js';
import { type CheckContext, defineCheck } from '../validation/check.js';
import { checkOneOf } from './one-of.js';
import { regexpFault } from './regexp.js';
import { policyBlocks, policyTypes } from './shared/policy-types.js';

const NESTING = ['and', 'composite', 'drop', 'not'];

/** An extension can add a policy type, which is then named by the extension's id. */
function mayBeExtension(type: string, config: Config): boolean {
  return config.root.get('extensions').isUnknown || config.component('extension', type) !== undefined;
}

function checkPolicy(policy: Setting, context: CheckContext): void {
  const type = policy.get('type').string();
  if (type === undefined || mayBeExtension(type, context.config)) return;
  checkOneOf(policy.get('type'), policyTypes(policy.schema), context);
  if (!policyBlocks(policy.schema).includes(type)) return;

  const body = policy.get(type);
  const isEmpty = (key: string): boolean => body.get(key).length() === 0;
  const needs = (what: string): void =>
    context.report({ at: body, part: 'key', message: `the ${type} policy ${policy.get('name').show()} needs ${what}` });
  if (type === 'status_code') {
    if (isEmpty('status_codes')) needs('status_code::status_codes');
    for (const code of body.get('status_codes').items()) checkOneOf(code, ['OK', 'ERROR', 'UNSET'], context);
  } else if (type === 'ottl_condition') {
    if (isEmpty('span') && isEmpty('spanevent')) needs('a condition under ottl_condition::span or spanevent');
  } else if (type === 'string_attribute' && body.get('enabled_regex_matching').boolean()) {
    for (const fault of body.get('values').items().map(regexpFault)) if (fault !== undefined) context.report(fault);
  } else if (NESTING.includes(type)) {
    const inner = body.get(`${type}_sub_policy`);
    for (const sub of inner.schema.type === 'array' ? inner.items() : [inner]) checkPolicy(sub, context);
  }
}

/** What `tail_sampling` refuses when it builds a policy. It looks only at the block that the policy's type names. */
export default defineCheck((context) => checkPolicy(context.setting, context));
