import type { Component } from '../../../../config/component.js';
import type { Config } from '../../../../config/config.js';
import type { Setting } from '../../../../config/setting.js';

/** A tail-sampling policy whose type is known. */
export interface Policy {
  readonly setting: Setting;
  readonly type: string;
  /** The block that its type names, written or not. */
  readonly body: Setting;
  readonly name: Setting;
}

export function policiesIn(list: Setting): Policy[] {
  return (list.schema.type === 'array' ? list.items() : [list]).flatMap((setting) => {
    const type = setting.get('type').string();
    return type ? { setting, type, body: setting.get(type), name: setting.get('name') } : [];
  });
}

export function tailSamplers(config: Config): Component[] {
  return config.runningOfType('processor', 'tail_sampling');
}

/** A sampler's policies, with those inside `and`, `not`, `drop` and `composite`. */
export function allPolicies(sampler: Component): Policy[] {
  const found = policiesIn(sampler.settings.get('policies'));
  for (const { type, body } of found) {
    const inner = body.get(`${type}_sub_policy`);
    if (inner.isWritten) for (const policy of policiesIn(inner)) found.push(policy);
  }
  return found;
}
