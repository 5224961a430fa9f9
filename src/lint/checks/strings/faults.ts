import type { Setting } from '../../../config/setting.js';
import type { Fault } from '../../../go/fault.js';
import type { Report } from '../../rule.js';
import { type Check, type CheckContext, defineCheck } from '../../validation/check.js';
import { nameOf } from '../../validation/context.js';

/** The finding for a fault inside a setting's string. A fault may quote the string, so a private one gets no reason. */
export function reportOf(at: Setting, { message, hint, start, end }: Fault, what: string): Report {
  const lead = `${nameOf(at)} is not ${what}`;
  if (at.isSecret || at.node?.substitution?.isPrivate) return { at, message: lead };
  return { at, inside: start < end ? { start, end } : undefined, message: `${lead}: ${message}`, hint };
}

/** A check that `judge`s the setting's string, or each string of its list or map. */
export function stringCheck(
  judge: (text: string, at: Setting, context: CheckContext) => Report | readonly Report[] | undefined,
): Check {
  return defineCheck((context) => {
    const { setting, report } = context;
    const { type } = setting.schema;
    for (const at of type === 'array' ? setting.items() : type === 'object' ? setting.entries() : [setting]) {
      const text = at.node?.kind === 'string' ? at.string() : undefined;
      if (text !== undefined) for (const found of [judge(text, at, context) ?? []].flat()) report(found);
    }
  });
}

/** Whether a setting that is not written is really left out: in a fragment, another file may give it. */
export function isSettled(setting: Setting, { config }: CheckContext): boolean {
  return !setting.isUnknown && (setting.isWritten || !(config.isFragment || setting.parent?.isIncomplete));
}
